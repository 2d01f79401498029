import type { FormatName } from "../../catalog/flags.ts";
import type { FormatLanguage } from "../language.ts";

export function printfLanguage(_name: FormatName): FormatLanguage | undefined {
  return undefined;
}
