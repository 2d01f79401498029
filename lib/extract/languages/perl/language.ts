import { catalogError } from "../../../catalog/diagnostic.ts";
import type { Reader } from "../../core/reader.ts";

export const perlReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Perl is not supported", { file });
};
