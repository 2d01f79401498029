// PHP files that do nothing but return data. They are read, and never run.

import { UTF_8 } from "../../charset/utf8.ts";

/** Numbers are held as their text. An item without a key has its position as one. */
export type PhpValue = string | null | Map<string, PhpValue>;

const ESCAPED: Record<string, string | undefined> = { "\n": "n", "\\": "\\", '"': '"', $: "$" };
const CONTROLS: Record<string, string | undefined> = {
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  e: "\x1b",
  f: "\f",
};

/** In double quotes, so that no control character is there for git or an editor to change. */
export function phpString(text: string): string {
  const escape = (char: string) =>
    "\\" + (ESCAPED[char] ?? "x" + char.charCodeAt(0).toString(16).padStart(2, "0"));
  return `"${text.replace(/[\\"$]|[^ -~\x80-\uffff]/g, escape)}"`;
}

const TOKEN =
  /(\s+|\/\/.*|#.*|\/\*[^]*?\*\/)|'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\$]*(?:\\[^][^"\\$]*)*"|<\?php|\?>|=>|-?\w+|[[\](),.;]/y;

/** The file's array holds the messages, which hold the forms. */
const MOST_NESTED = 3;

/** Undefined if the file holds anything but `return` and a literal. */
export function returnedValue(bytes: Uint8Array): PhpValue | undefined {
  const tokens = tokensOf(UTF_8.decode(bytes)) ?? [];
  let at = 0;
  const take = (word: string) => tokens[at]?.toLowerCase() === word && ++at > 0;

  function value(depth: number): PhpValue | undefined {
    if (take("[")) return items("]", depth);
    if (take("array")) return take("(") ? items(")", depth) : undefined;
    if (take("null")) return null;
    if (/^-?\d+$/.test(tokens[at] ?? "")) return tokens[at++];
    let text = "";
    do {
      if (!/^['"]/.test(tokens[at] ?? "")) return undefined;
      text += unquote(tokens[at++]);
    } while (take("."));
    return text;
  }

  function items(closer: string, depth: number): PhpValue | undefined {
    if (depth === MOST_NESTED) return undefined;
    const all = new Map<string, PhpValue>();
    while (!take(closer)) {
      const first = value(depth + 1);
      const [key, item] = take("=>") ? [first, value(depth + 1)] : [String(all.size), first];
      if (typeof key !== "string" || item === undefined) return undefined;
      all.set(key, item);
      if (!take(",") && tokens[at] !== closer) return undefined;
    }
    return all;
  }

  const returned = take("<?php") && take("return") ? value(0) : undefined;
  return /^(?:;|;?\?>)$/.test(tokens.slice(at).join("")) ? returned : undefined;
}

function tokensOf(text: string): string[] | undefined {
  const tokens: string[] = [], token = new RegExp(TOKEN);
  while (token.lastIndex < text.length) {
    const match = token.exec(text);
    if (!match) return undefined;
    if (match[1] === undefined) tokens.push(match[0]);
  }
  return tokens;
}

function unquote(token: string): string {
  const body = token.slice(1, -1);
  if (token[0] === "'") return body.replace(/\\([\\'])/g, "$1");
  return body.replace(
    /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|([nrtvef\\"$]))/g,
    (_, hex: string | undefined, octal: string, char: string | undefined) =>
      char === undefined
        ? String.fromCharCode(hex === undefined ? parseInt(octal, 8) : parseInt(hex, 16))
        : CONTROLS[char] ?? char,
  );
}
