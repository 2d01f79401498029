// POSIX bracket expressions, which regular expressions and wildcards share.

import { quote } from "../catalog/diagnostic.ts";

const ALNUM = "\\p{Alphabetic}\\p{Nd}";
const SPACE = "\\t-\\r \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000";
const CONTROL = "\\p{Cc}\\u2028\\u2029";

/** Each class as a JavaScript pattern for one character. */
export const CLASSES: ReadonlyMap<string, string> = new Map([
  ["alnum", `[${ALNUM}]`],
  ["alpha", `(?![0-9])[${ALNUM}]`],
  ["blank", `(?![\\n-\\r\\u2028\\u2029])[${SPACE}]`],
  ["cntrl", `[${CONTROL}]`],
  ["digit", "[0-9]"],
  ["graph", `[^${CONTROL}${SPACE}]`],
  ["lower", "\\p{Lowercase}"],
  ["print", `[^${CONTROL}]`],
  ["punct", `[^${CONTROL}${SPACE}${ALNUM}]`],
  ["space", `[${SPACE}]`],
  ["upper", "\\p{Uppercase}"],
  ["xdigit", "[0-9A-Fa-f]"],
]);

/** A JavaScript pattern for exactly this text, inside brackets or out. It needs the `u` flag. */
export function literal(text: string): string {
  return text.replace(/\W/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
}

/**
 * Reads from just after a `[` to a JavaScript pattern for one character. In a wildcard, `!` negates
 * too and a backslash quotes. Throws a `SyntaxError` that names the cause.
 */
export function readBracket(
  chars: readonly string[],
  start: number,
  isWildcard = false,
): { source: string; end: number } {
  const negated = chars[start] === "^" || isWildcard && chars[start] === "!";
  const first = negated ? start + 1 : start, choices: string[] = [];
  let at = first;

  /** One member. Only a `char` can be the end of a range. */
  function member(): { source: string; char?: string } {
    if (isWildcard && chars[at] === "\\") at++;
    else if (chars[at] === "[" && /[:=.]/.test(chars[at + 1] ?? "")) return namedMember();
    if (at >= chars.length) throw new SyntaxError("a [ is never closed");
    const char = chars[at++];
    return { source: literal(char), char };
  }

  function namedMember(): { source: string; char?: string } {
    const mark = chars[at + 1], from = at + 2;
    for (at = from; chars[at] !== mark || chars[at + 1] !== "]"; at++) {
      if (at >= chars.length) throw new SyntaxError(`a [${mark} is never closed`);
    }
    const name = chars.slice(from, at).join(""), isSingle = at === from + 1;
    at += 2;
    const source = mark === ":" ? CLASSES.get(name) : isSingle ? literal(name) : undefined;
    if (source === undefined) {
      throw new SyntaxError(`there is no ${quote(`[${mark + name + mark}]`)}`);
    }
    return mark === "." ? { source, char: name } : { source };
  }

  const rangeFollows = () => chars[at] === "-" && chars[at + 1] !== "]";
  while (at === first || chars[at] !== "]") {
    const low = member();
    if (!rangeFollows()) {
      choices.push(low.source);
      continue;
    }
    at++;
    const high = member();
    const [from, to] = [low, high].map(({ char }) => char?.codePointAt(0) ?? NaN);
    if (!isWildcard && (!(from <= to) || rangeFollows())) {
      throw new SyntaxError("a range must go from one character up to another");
    }
    choices.push(from <= to ? `[${low.source}-${high.source}]` : "[]");
  }
  // The lookahead keeps members that overlap from being tried one after the other.
  return { source: `(?:(?${negated ? "!" : "="}${choices.join("|")})[^])`, end: at + 1 };
}
