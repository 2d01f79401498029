import { isOperatorWord, plainKind, type Token, type TokenKind } from "./token.ts";

const BLANK = /\s*/y;
const WORD = /[\w$\x80-\uffff]*/y;
const REST_OF_LINE = /.*/y;

/**
 * Splits text that does not parse, such as a script with a web framework's template tags in it.
 * Without a grammar, the token before a slash decides whether it starts a regular expression. A
 * stray quote or slash spoils no more than the rest of its line.
 */
export function guessTokens(text: string): Token[] {
  const tokens: Token[] = [];
  // For each open brace, whether it is the `${` of a template.
  const braces: boolean[] = [];
  let expectsValue = true, noRegExpBefore = 0;
  for (let start = skip(BLANK, text, 0); start < text.length;) {
    const first = text[start], pair = text.slice(start, start + 2);
    let kind: TokenKind = plainKind(first), end = start + 1;
    if (pair === "//") {
      [kind, end] = ["comment", skip(REST_OF_LINE, text, start)];
    } else if (pair === "/*") {
      const close = text.indexOf("*/", start + 2);
      [kind, end] = ["comment", close < 0 ? text.length : close + 2];
    } else if (first === '"' || first === "'") {
      const stop = stringStop(text, start);
      [kind, end] = text[stop] === first ? ["string", stop + 1] : ["other", stop];
    } else if (first === "`" || first === "}" && braces.pop()) {
      [kind, end] = ["template", templateEnd(text, start)];
      if (text[end - 1] === "{") braces.push(true);
    } else if (first === "/" && expectsValue && start >= noRegExpBefore) {
      const stop = regExpStop(text, start);
      if (text[stop] === "/") end = skip(WORD, text, stop + 1);
      else noRegExpBefore = stop;
    } else if (kind === "word" || first >= "0" && first <= "9") end = skip(WORD, text, end);
    else if (pair === "++" || pair === "--" || pair === "?." || pair === "</") end++;
    else if (first === "{") braces.push(false);
    tokens.push({ kind, start, end });
    if (kind !== "comment") expectsValue = precedesValue(kind, text.slice(start, end));
    start = skip(BLANK, text, end);
  }
  return tokens;
}

function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

function precedesValue(kind: TokenKind, token: string): boolean {
  if (kind === "word") return isOperatorWord(token);
  if (kind === "template") return token.endsWith("{");
  return kind === "open" || kind === "other" && token.length === 1 && !/\d/.test(token);
}

/** The offset of the closing quote, or else of the line's end. */
function stringStop(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start] && text[at] !== "\n") {
    at += text[at] !== "\\" ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
  }
  return Math.min(at, text.length);
}

function templateEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "`") return at + 1;
    if (text.startsWith("${", at)) return at + 2;
    if (text[at] === "\\") at++;
  }
  return text.length;
}

/** The offset of the closing slash, or else of the line's end. */
function regExpStop(text: string, start: number): number {
  let at = start + 1;
  for (let inClass = false; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === "/" && !inClass) break;
    if (text[at] === "\\") at++;
    else if (text[at] === "[" || text[at] === "]") inClass = text[at] === "[";
  }
  return at;
}
