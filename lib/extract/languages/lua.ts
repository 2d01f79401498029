import { catalogError } from "../../catalog/diagnostic.ts";
import type { Reader } from "../core/reader.ts";

export const luaReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Lua is not supported", { file });
};
