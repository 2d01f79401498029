import { catalogError } from "../../catalog/diagnostic.ts";
import type { Reader } from "../core/reader.ts";

export const svelteReader: Reader = () => ({ file }) => {
  throw catalogError("unsupported-language", "extraction from Svelte is not supported", { file });
};
