import type { Renaming } from "../../core/aliases.ts";

/** At the start of a statement, which one in a comment is not. */
const USE_FUNCTION = /use\s+function\s(?<=(?:\n|;|<\?php)[ \t]*use\s+function\s)([^;]*)/g;
const RENAMED = /\b(\w+)\s+as\s+(\w+)/g;

/** Those of `use function A\b as c`, alone or in a list. */
export function findRenamings(text: string): Renaming[] {
  return [...text.matchAll(USE_FUNCTION)].flatMap(({ 1: list }) =>
    Array.from(list.matchAll(RENAMED), ({ 1: original, 2: name }) => ({ original, name }))
  );
}
