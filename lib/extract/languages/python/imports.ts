import type { Renaming } from "../../core/aliases.ts";

const IN_PARENTHESES = /\([^()#]*(?:#[^\n]*\n[^()#]*)*/.source;
const ON_ITS_LINE = /[^\n\\#;]*(?:\\\r?\n[^\n\\#;]*)*/.source;
/** Long strings are matched to pass over them, since a docstring's example imports nothing. */
const LONG_STRING = /"{3}[^]*?(?:"{3}|$)|'{3}[^]*?(?:'{3}|$)/.source;
const FROM = /from(?<=(?:^|\n)[ \t]*from)[ \t]+[\w.]+[ \t]+import\b[ \t]*/.source;
const IMPORT = new RegExp(`${LONG_STRING}|${FROM}(${IN_PARENTHESES}|${ON_ITS_LINE})`, "g");
const RENAMED = /#.*|\b(\w+)[\s\\]+as[\s\\]+(\w+)/g;

/** Those of `from a import b as c`, wherever in the file it stands. */
export function findRenamings(text: string, end: number): Renaming[] {
  const found: Renaming[] = [];
  for (const { 1: list = "" } of text.slice(0, end).matchAll(IMPORT)) {
    if (!list.includes("as")) continue;
    for (const { 1: original, 2: name } of list.matchAll(RENAMED)) {
      if (original) found.push({ original, name });
    }
  }
  return found;
}
