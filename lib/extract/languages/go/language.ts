import { catalogError } from "../../../catalog/diagnostic.ts";
import type { Reader } from "../../core/reader.ts";

export const goReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Go is not supported", { file });
};
