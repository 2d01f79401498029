// The patterns of .gitignore. Not from a package, since `deno run jsr:…` cannot load one beside a
// package.json, and every project command needs this.

import { escapeForRegExp } from "../glob.ts";

/** True if a path is ignored, false if it is taken back with `!`, undefined if no pattern fits. */
export type IgnoreTest = (path: string) => boolean | undefined;

const TOKEN = /(?<=^|\/)\*\*+(?:\/|$)|\*+|\?|\[[!^]?\]?(?:\[:\w+:\]|\\[^]|[^\]\\])*\]|\\?[^]/g;

const CLASSES: Record<string, string> = {
  alnum: "a-zA-Z\\d",
  alpha: "a-zA-Z",
  blank: " \\t",
  digit: "\\d",
  lower: "a-z",
  punct: "!-/:-@\\[-`{-~",
  space: "\\s",
  upper: "A-Z",
  xdigit: "\\da-fA-F",
};

/** Paths start from the file's folder, and a folder's ends in a slash. The last pattern that fits decides. */
export function ignoreTest(text: string): IgnoreTest {
  const rules = text.replace(/^\ufeff/, "").split(/\r?\n/).flatMap(readRule).reverse();
  return (path) => {
    const isFolder = path.endsWith("/"), whole = isFolder ? path.slice(0, -1) : path;
    const name = whole.slice(whole.lastIndexOf("/") + 1);
    return rules.find(({ pattern, isAnchored, needsFolder }) =>
      (isFolder || !needsFolder) && pattern.test(isAnchored ? whole : name)
    )?.ignores;
  };
}

interface Rule {
  pattern: RegExp;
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
    const pattern = new RegExp(`^${body.replace(/^\//, "").replace(TOKEN, tokenSource)}$`, "s");
    return [{
      pattern,
      ignores: !negation,
      isAnchored: body.includes("/"),
      needsFolder: slash !== "",
    }];
  } catch {
    // A range such as [z-a] fits nothing.
    return [];
  }
}

function tokenSource(token: string, at: number, all: string): string {
  if (token[0] === "*") {
    const isWholeName = token[1] === "*" && (at === 0 || all[at - 1] === "/");
    if (token.endsWith("/")) return "(?:[^/]+/)*";
    return isWholeName && at + token.length === all.length ? ".+" : "[^/]*";
  }
  if (token === "?") return "[^/]";
  if (token[0] !== "[" || token.length < 3) return escapeForRegExp(token.at(-1)!);
  const [, negation, members] = /^\[([!^]?)(.*)\]$/s.exec(token)!;
  const source = members.replace(
    /\[:(\w+):\]|\\?([^])/g,
    (written, name?: string, char?: string) =>
      name ? CLASSES[name] ?? "" : written === "\\-" ? written : escapeForRegExp(char!),
  );
  return `(?!/)[${negation && "^"}${source}]`;
}
