import { catalogError } from "../../../catalog/diagnostic.ts";
import type { Reader } from "../../core/reader.ts";

export const phpReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from PHP is not supported", { file });
};
