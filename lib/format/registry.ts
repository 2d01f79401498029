import type { FormatName } from "../catalog/flags.ts";
import { braceLanguage } from "./brace/languages.ts";
import type { FormatLanguage } from "./language.ts";
import { listLanguage } from "./list/languages.ts";
import { printfLanguage } from "./printf/languages.ts";

/** Each family builds the languages that belong to it. */
const FAMILIES: ((name: FormatName) => FormatLanguage | undefined)[] = [
  printfLanguage,
  braceLanguage,
  listLanguage,
];

const built = new Map<FormatName, FormatLanguage>();

function build(name: FormatName): FormatLanguage {
  for (const family of FAMILIES) {
    const language = family(name);
    if (!language) continue;
    built.set(name, language);
    return language;
  }
  throw new TypeError(`unknown format language: ${name}`);
}

/** The language behind a `NAME-format` flag, built on first use. */
export function formatLanguage(name: FormatName): FormatLanguage {
  return built.get(name) ?? build(name);
}
