/** A token of JavaScript or TypeScript, as far as the brackets and strings of code need them. */
export interface CodeToken {
  /** A `template` is a piece of one, from `` ` `` or `}` to `` ` `` or `${`. */
  kind: "comment" | "string" | "template" | "word" | "other";
  text: string;
  at: number;
  /** How many brackets and templates are open around it. A closer that fits none has -1. */
  depth: number;
}

const BLANK = /\s*/y;
const WORD = /[\p{ID_Continue}$]*/uy;
const REST_OF_LINE = /[^\n]*/y;
const OPERATOR_WORD = /^(?:await|case|delete|do|else|in|instanceof|of|return|typeof|void|yield)$/;

function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

/** Where a string or regular expression has its closer, or else where its line ends. */
function literalStop(text: string, start: number): number {
  const closer = text[start];
  let at = start + 1;
  for (let isInClass = false; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === closer && !isInClass) break;
    if (text[at] === "\\") at++;
    else if (closer === "/" && "[]".includes(text[at])) isInClass = text[at] === "[";
  }
  return at;
}

/** Where a piece of a template ends, and whether code follows it. */
function templateEnd(text: string, start: number): [end: number, opensCode: boolean] {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "`") return [at + 1, false];
    if (text.startsWith("${", at)) return [at + 2, true];
    if (text[at] === "\\") at++;
  }
  return [text.length, false];
}

/**
 * Splits code from `start` on, for as long as the caller asks: only its tokens tell where the code
 * in markup ends. A stray quote or slash spoils no more than the rest of its line.
 */
export function* codeTokens(text: string, start = 0): Generator<CodeToken> {
  const open: string[] = [];
  let expectsValue = true, noRegExpBefore = 0;
  for (let at = start; (at = skip(BLANK, text, at)) < text.length;) {
    const first = text[at], pair = text.slice(at, at + 2);
    let kind: CodeToken["kind"] = "other", end = at + 1, depth = open.length, isValue = true;
    if (pair === "//") [kind, end] = ["comment", skip(REST_OF_LINE, text, at)];
    else if (pair === "/*") {
      const close = text.indexOf("*/", at + 2);
      [kind, end] = ["comment", close < 0 ? text.length : close + 2];
    } else if (first === '"' || first === "'") {
      end = literalStop(text, at);
      if (text[end] === first) [kind, end] = ["string", end + 1];
    } else if (first === "`" || first === "}" && open.at(-1) === "`") {
      if (first === "}") open.length = --depth;
      const [stop, opensCode] = templateEnd(text, at);
      [kind, end, isValue] = ["template", stop, !opensCode];
      if (opensCode) open.push("`");
    } else if (first === "/" && expectsValue && at >= noRegExpBefore) {
      const stop = literalStop(text, at);
      if (text[stop] === "/") end = skip(WORD, text, stop + 1);
      else noRegExpBefore = stop;
    } else if ("([{".includes(first)) {
      open.push(first);
      isValue = false;
    } else if (")]}".includes(first)) {
      if (open.at(-1) === "([{"[")]}".indexOf(first)]) open.length = --depth;
      else depth = -1;
    } else if (pair === "++" || pair === "--" || pair === "</") end++;
    else if (skip(WORD, text, at) > at) {
      [kind, end] = ["word", WORD.lastIndex];
      isValue = !OPERATOR_WORD.test(text.slice(at, end));
    } else isValue = first === "!" && !expectsValue; // TypeScript's `a! / 2` divides.
    yield { kind, text: text.slice(at, end), at, depth };
    if (kind !== "comment") expectsValue = !isValue;
    at = end;
  }
}
