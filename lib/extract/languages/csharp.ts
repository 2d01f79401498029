import { catalogError } from "../../catalog/diagnostic.ts";
import type { Reader } from "../core/reader.ts";

export const csharpReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from C# is not supported", { file });
};
