import type { FormatName } from "../catalog/flags.ts";
import { braceLanguage } from "./brace/languages.ts";
import { pythonBrace } from "./brace/python_brace.ts";
import type { FormatLanguage } from "./language.ts";
import { listLanguage } from "./list/languages.ts";
import { c, objc } from "./printf/c.ts";
import { printfLanguage } from "./printf/languages.ts";
import { languageOf } from "./printf/parser.ts";
import { python } from "./printf/python.ts";

/** The commonest languages stand apart, so that the launchers can load the families on demand. */
function commonLanguage(name: FormatName): FormatLanguage | undefined {
  if (name === "c" || name === "objc") return languageOf(name === "c" ? c() : objc());
  if (name === "python") return languageOf(python());
  return name === "python-brace" ? pythonBrace() : undefined;
}

/** Each family builds the languages that belong to it. */
const FAMILIES: ((name: FormatName) => FormatLanguage | undefined)[] = [
  commonLanguage,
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
