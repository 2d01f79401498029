import { quote } from "../../../catalog/diagnostic.ts";
import type { Scanner } from "./scanner.ts";

type Explanation = [code: string, offset: number, message: string, hint?: string];

const CURLY_QUOTE = /^[\u201c\u201d\u201e\u201f\u00ab\u00bb\u2018\u2019\u2033\uff02]$/;

/** Names the likely cause of a token that the grammar did not expect. */
export function explainUnexpected(
  scanner: Scanner,
  expected: string,
  lastStringLine: number,
): Explanation {
  const { token, value, start, line } = scanner;
  const isStray = token === "junk" || token === "number" || token === "[" || token === "]";
  if (isStray && line === lastStringLine) {
    const hint = 'write \\" for a quote inside the text';
    return ["unescaped-quote", start, `${quote(value)} follows the string's closing quote`, hint];
  }
  if (isStray && CURLY_QUOTE.test(value)) {
    const hint = 'enclose the text in straight quotes (")';
    return ["curly-quote", start, `a string cannot open with the curly quote ${value}`, hint];
  }
  const found = describeToken(scanner);
  return ["syntax", start, `expected ${expected}, found ${found}`, hintFor(scanner, expected)];
}

function describeToken({ token, value, previous }: Scanner): string {
  if (token === "end") return "the end of the file";
  if (token === "comment") return "a comment";
  if (token === "string") return previous ? "a #| string" : "a string";
  if (token === "junk" || token === "number") return nameInvisible(value) ?? quote(value);
  return previous ? "#| " + token : token;
}

function nameInvisible(char: string): string | undefined {
  if (char === "\ufeff") return "a byte order mark";
  if (char === "\u00a0") return "a no-break space";
  return undefined;
}

function hintFor({ token, obsolete, previous }: Scanner, expected: string): string | undefined {
  if (token === "comment") return "comments and flags go before the entry and its #| lines";
  if (token === "[") return "numbered forms need a msgid_plural line before them";
  if (token !== "junk") return undefined;
  if (obsolete || previous) return "#~ and #| lines hold entries; start a comment with '# '";
  if (expected.startsWith("a quoted")) return 'enclose the text in straight quotes (")';
  return "a line holds a keyword (msgctxt, msgid, msgid_plural, msgstr), a string or a # comment";
}
