import { replaceMatches } from "../../catalog/replace.ts";

const ESCAPE = /\\(?:([0-7]{1,3})|[uU]([\da-fA-F]{0,4})|([^]))/g;
const LETTER_ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** The offset of the quote that closes the one at `open`, or -1. */
export function findClosingQuote(text: string, open: number): number {
  for (let i = open + 1; i < text.length; i += text[i] === "\\" ? 2 : 1) {
    if (text[i] === '"') return i;
  }
  return -1;
}

/** Resolves the escapes in what stands between two quotes. Numbers are UTF-16 code units. */
export function resolveEscapes(written: string): string {
  return replaceMatches(written, ESCAPE, (_, octal?: string, hex?: string, other?: string) => {
    if (other !== undefined) return LETTER_ESCAPES[other] ?? other;
    return String.fromCharCode(octal ? parseInt(octal, 8) : parseInt("0" + hex, 16));
  });
}
