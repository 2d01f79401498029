import { catalogError } from "../../catalog/diagnostic.ts";
import type { Reader } from "../core/reader.ts";

export const valaReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Vala is not supported", { file });
};
