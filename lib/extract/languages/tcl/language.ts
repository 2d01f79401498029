import { catalogError } from "../../../catalog/diagnostic.ts";
import type { Reader } from "../../core/reader.ts";

export const tclReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Tcl is not supported", { file });
};
