// What the readers of tokens and of trees both know beyond gettext's rules.

import type { Alias } from "../../core/aliases.ts";
import type { Scan } from "../../core/language.ts";
import { ELEMENT_END, ELEMENT_START } from "../../core/wrapped_statement.ts";
import { knownName, type Token } from "./token.ts";

const INDIRECT =
  /(?<=(?:\(\s*0\s*,|\bObject\()\s*[\w$.]*(?:(?<![\w$])([\w$]+)|\[["']([\w$]+)["']\])\s*\)\s*)/y;
const TAG_START = /(?<![\w$)\]])<[A-Za-z>]/y;

/** The function in a bundler's `(0, a.b)`, `Object(a.b)` or `Object(a["b"])` that ends at `end`. */
export function indirectCallee(text: string, end: number): string | undefined {
  INDIRECT.lastIndex = end;
  const match = INDIRECT.exec(text);
  return match?.[1] ?? match?.[2];
}

/** For a template that is not extracted, though its tag may be a keyword. */
export function warnOfTag(scan: Scan, tag: string, alias: Alias | undefined, line: number): void {
  const { calls, readsIdioms, outerTags } = scan;
  if (!readsIdioms || outerTags.includes(tag)) return;
  const name = knownName(tag, (word) => calls.isKeyword(word));
  if (alias ? alias.isGuessed : !calls.isSureKeyword(name)) return;
  scan.report({
    severity: "warning",
    code: "keyword-as-tag",
    message: `${tag} is used as the tag of a template, so its text is not extracted`,
    hint: `call it with a string, as in ${tag}("text")`,
    line,
  });
}

/** Shows the pending comments a token that may wrap a statement or end it. */
export function passMark({ comments }: Scan, text: string, { kind, start, end }: Token): void {
  if (kind !== "open" && kind !== "close" && kind !== "other") return;
  let mark = text.slice(start, end);
  if (mark === "<") {
    TAG_START.lastIndex = start;
    if (TAG_START.test(text)) mark = ELEMENT_START;
  } else if (mark === ">" && (kind === "close" || text[start - 1] === "/")) mark = ELEMENT_END;
  // The braces round a comment in JSX are part of it, and what it is about is still to come.
  else if (mark === "}" && text.startsWith("*/", start - 2)) mark = "=";
  comments.mark(mark);
}
