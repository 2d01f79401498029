import { catalogError } from "../../../catalog/diagnostic.ts";
import type { Reader } from "../../core/reader.ts";

export const rustReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Rust is not supported", { file });
};
