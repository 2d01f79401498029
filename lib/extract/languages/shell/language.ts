import { catalogError } from "../../../catalog/diagnostic.ts";
import type { Reader } from "../../core/reader.ts";

export const shellReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Shell is not supported", { file });
};
