import type { Renaming } from "../../core/aliases.ts";

const IN_PARENTHESES = /\([^()#]*(?:#.*\n[^()#]*)*/.source;
const ON_ITS_LINE = /[^\n\\#;]*(?:\\\r?\n[^\n\\#;]*)*/.source;
/** Long strings are matched to pass over them, since a docstring's example imports nothing. */
const IMPORT = new RegExp(
  `"""[^]*?"""|'''[^]*?'''|^[ \\t]*from[ \\t]+[\\w.]+[ \\t]+import\\b[ \\t]*(${IN_PARENTHESES}|${ON_ITS_LINE})`,
  "gm",
);
const RENAMED = /#.*|\b(\w+)[\s\\]+as[\s\\]+(\w+)/g;

/** Those of `from a import b as c`, wherever in the file it stands. */
export function findRenamings(text: string): Renaming[] {
  const found: Renaming[] = [], last = text.lastIndexOf("import");
  if (last < 0 || !text.includes(" as ")) return found;
  for (const { 1: list = "", index } of text.matchAll(IMPORT)) {
    if (index > last) break;
    if (!list.includes("as")) continue;
    for (const { 1: original, 2: name } of list.matchAll(RENAMED)) {
      if (original) found.push({ original, name });
    }
  }
  return found;
}
