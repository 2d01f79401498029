// Not from @std/path, which reads globs otherwise. In its `globToRegExp`, `?` and `[!a]` fit a slash,
// braces cannot hold one, and `[^a]` is no negation. Its `isGlob` takes `{name}` and `!name` for globs.

import { ACROSS_NAMES, FOLDERS, type Part, partsTest, WITHIN_NAME } from "./wildcard_parts.ts";

const SET = /\[[!^]?\]?(?:\[:\w+:\]|\\[^]|[^\]\\])*\]/g;
const TOKEN = new RegExp(String.raw`\*\*/|\*\*|${SET.source}|\{[^{}]*,[^{}]*\}|\\?[^]`, "g");

const WILDCARDS = new Map<string, Part>([
  ["**/", FOLDERS],
  ["**", ACROSS_NAMES],
  ["*", WITHIN_NAME],
  ["?", "[^/]"],
]);

const CLASSES = new Map([
  ["alnum", "a-zA-Z\\d"],
  ["alpha", "a-zA-Z"],
  ["blank", " \\t"],
  ["digit", "\\d"],
  ["lower", "a-z"],
  ["punct", "!-/:-@\\[-`{-~"],
  ["space", "\\s"],
  ["upper", "A-Z"],
  ["xdigit", "\\da-fA-F"],
]);

export function isGlob(path: string): boolean {
  return /[*?]|\[.+\]|\{.*,.*\}/.test(path);
}

/**
 * Tests paths against globs with `*`, `?`, `**`, `[a-z]` and `{a,b}`. A glob that fits a folder fits
 * all that is in it.
 */
export function globTest(globs: readonly string[]): (path: string) => boolean {
  const plain = globs.map((glob) => glob.replace(/^(?:\.\/)+|\/+$/g, ""));
  if (plain.some((glob) => glob === "." || glob === "")) return () => true;
  if (plain.length === 0) return () => false;
  // A name such as pages/[id].vue also means itself.
  const choices = plain.flatMap((
    glob,
  ) => [globParts(withoutBackwardRanges(glob)), [escapeForRegExp(glob)]]);
  return partsTest([choices, "(?:/|$)"]);
}

/** The folders at the start of a glob that have no wildcard, or `.`. */
export function fixedFolder(glob: string): string {
  const names = glob.split("/"), first = names.findIndex((name) => /[*?[{]/.test(name));
  return names.slice(0, first < 0 ? names.length : first).join("/") || ".";
}

export function escapeForRegExp(text: string): string {
  return text.replace(/[.*+?^$(){}|[\]\\]/g, "\\$&");
}

/** A range that runs backwards gives an invalid part. */
export function globParts(glob: string): Part[] {
  return (glob.match(TOKEN) ?? []).map((token) => {
    if (token.length < 3 || token === "**/") {
      return WILDCARDS.get(token) ?? escapeForRegExp(token.at(-1)!);
    }
    const inner = token.slice(1, -1);
    return token[0] === "{" ? inner.split(",").map(globParts) : setSource(inner);
  });
}

function setSource(set: string): string {
  const members = set.replace(/^[!^]/, "").replace(
    /\[:(\w+):\]|\\?([^])/g,
    (written, name?: string, char?: string) =>
      name ? CLASSES.get(name) ?? "" : written === "\\-" ? written : escapeForRegExp(char!),
  );
  return `(?!/)[${/^[!^]/.test(set) ? "^" : ""}${members}]`;
}

/** A name such as `[post-id].vue` holds one by chance. It stands for its two ends. */
function withoutBackwardRanges(glob: string): string {
  return glob.replace(
    SET,
    (set) => set.replace(/(.)-(?=\\?(.))/g, (range, first, last) => first <= last ? range : first),
  );
}
