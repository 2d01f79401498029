const TOKEN = /\*\*\/|\*\*|[*?]|\[!?[^\]/]+\]|\{[^{}]*,[^{}]*\}|\\?[^]/g;

export function isGlob(path: string): boolean {
  return /[*?]|\[.+\]|\{.*,.*\}/.test(path);
}

/**
 * Tests paths against globs with `*`, `?`, `**`, `[a-z]` and `{a,b}`. A glob that fits a folder fits
 * all that is in it. Not from @std/path, for the reason in paths.ts.
 */
export function globTest(globs: readonly string[]): (path: string) => boolean {
  const plain = globs.map((glob) => glob.replace(/^(?:\.\/)+|\/+$/g, ""));
  if (plain.some((glob) => glob === "." || glob === "")) return () => true;
  if (plain.length === 0) return () => false;
  // A name such as pages/[id].vue also means itself.
  const sources = plain.flatMap((glob) => [globSource(glob), escapeForRegExp(glob)]);
  const pattern = new RegExp(`^(?:${sources.join("|")})(?:/|$)`, "s");
  return (path) => pattern.test(path);
}

/** The folders at the start of a glob that have no wildcard, or `.`. */
export function fixedFolder(glob: string): string {
  const names = glob.split("/"), first = names.findIndex((name) => /[*?[{]/.test(name));
  return names.slice(0, first < 0 ? names.length : first).join("/") || ".";
}

export function escapeForRegExp(text: string): string {
  return text.replace(/[.*+?^$(){}|[\]\\]/g, "\\$&");
}

function globSource(glob: string): string {
  return glob.replace(TOKEN, (token) => {
    if (token === "**/") return "(?:[^/]+/)*";
    if (token === "**") return ".*";
    if (token === "*" || token === "?") return token === "*" ? "[^/]*" : "[^/]";
    if (token.length < 3) return escapeForRegExp(token.at(-1)!);
    const inner = token.slice(1, -1);
    if (token[0] === "{") return `(?:${inner.split(",").map(globSource).join("|")})`;
    const members = escapeForRegExp(inner.replace(/^!/, ""))
      .replace(/(.)-(.)/g, (range, first, last) => first <= last ? range : first + last);
    return `[${inner[0] === "!" ? "^/" : ""}${members}]`;
  });
}
