// The patterns of .gitignore. Not from a package, since `deno run jsr:…` cannot load one beside a
// package.json, and every project command needs this.

import { globParts } from "../glob.ts";
import { lastName } from "../paths.ts";
import { partsTest } from "../wildcard_parts.ts";

/** True if a path is ignored, false if it is taken back with `!`, undefined if no pattern fits. */
export type IgnoreTest = (path: string) => boolean | undefined;

/** Paths start from the file's folder, and a folder's ends in a slash. The last pattern that fits decides. */
export function ignoreTest(text: string): IgnoreTest {
  const rules = text.replace(/^\ufeff/, "").split(/\r?\n/).flatMap(readRule).reverse();
  return (path) => {
    const isFolder = path.endsWith("/"), whole = isFolder ? path.slice(0, -1) : path;
    const name = lastName(whole);
    return rules.find(({ fits, isAnchored, needsFolder }) =>
      (isFolder || !needsFolder) && fits(isAnchored ? whole : name)
    )?.ignores;
  };
}

interface Rule {
  fits(path: string): boolean;
  ignores: boolean;
  /** Whether it is for the whole path, and not for a name at any depth. */
  isAnchored: boolean;
  needsFolder: boolean;
}

function readRule(line: string): Rule[] {
  const trimmed = line.trimEnd() + (/(?<!\\)(?:\\\\)*\\ +$/.test(line) ? " " : "");
  const [, negation, body, slash] = /^(!?)(.*?)(\/?)$/s.exec(trimmed)!;
  if (body === "" || line[0] === "#") return [];
  try {
    return [{
      fits: partsTest([...globParts(asGlob(body.replace(/^\//, ""))), "$"]),
      ignores: !negation,
      isAnchored: body.includes("/"),
      needsFolder: slash !== "",
    }];
  } catch {
    // A range such as [z-a] fits nothing.
    return [];
  }
}

/** For git, braces are plain, and several stars cross folders only if they are a whole name. */
function asGlob(pattern: string): string {
  return pattern.replace(/\\[^]|([{}])|(\*\*+)/g, (token, brace, stars, at: number) => {
    if (!stars) return brace ? "\\" + brace : token;
    const isWholeName = (pattern[at - 1] ?? "/") === "/" &&
      (pattern[at + token.length] ?? "/") === "/";
    return isWholeName ? "**" : "*";
  });
}
