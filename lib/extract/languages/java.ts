import { catalogError } from "../../catalog/diagnostic.ts";
import type { Reader } from "../core/reader.ts";

export const javaReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Java is not supported", { file });
};
