import { catalogError } from "../../catalog/diagnostic.ts";
import type { Reader } from "../core/reader.ts";

export const vueReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Vue is not supported", { file });
};
