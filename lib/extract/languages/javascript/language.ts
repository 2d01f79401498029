import { catalogError, type Diagnostic, escapeControls } from "../../../catalog/diagnostic.ts";
import { findCharset } from "../../../charset/registry.ts";
import type { Scan, SourceLanguage } from "../../core/language.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { decodeSource, type Source } from "../../core/source.ts";
import { guessTokens } from "./guess_tokens.ts";
import { type Dialect, parseSource } from "./parse.ts";
import { readTokens } from "./read_tokens.ts";
import { readTree } from "./read_tree.ts";
import { CLOSERS, LineCounter, OPENERS, type Token } from "./token.ts";

const KEYWORDS = [
  "_",
  "gettext",
  "dgettext:2",
  "dcgettext:2",
  "ngettext:1,2",
  "dngettext:2,3",
  "pgettext:1c,2",
  "dpgettext:2c,3",
];

const FLAGS = [
  "_:1:pass-javascript-format",
  "gettext:1:pass-javascript-format",
  "dgettext:2:pass-javascript-format",
  "dcgettext:2:pass-javascript-format",
  "ngettext:1:pass-javascript-format",
  "ngettext:2:pass-javascript-format",
  "dngettext:2:pass-javascript-format",
  "dngettext:3:pass-javascript-format",
  "pgettext:2:pass-javascript-format",
  "dpgettext:3:pass-javascript-format",
];

/** gettext refuses more open brackets of one kind than this. */
const MAX_DEPTH = 1000;

function placeOf(text: string, offset: number): Pick<Diagnostic, "line" | "column"> {
  const before = text.slice(0, offset);
  const column = Array.from(before.slice(before.lastIndexOf("\n") + 1)).length + 1;
  return { line: new LineCounter(text).lineAt(offset), column };
}

/** TypeScript is UTF-8 whatever the user named, as in gettext. */
function decodeTypeScript(source: Source): string {
  const text = decodeSource(source, findCharset("UTF-8"));
  if (text.isWellFormed()) return text;
  throw catalogError("invalid-bytes", "the file is not in UTF-8, as TypeScript must be", {
    file: source.file,
    ...placeOf(text, text.search(/[\ud800-\udfff]/u)),
    hint: "save it as UTF-8",
  });
}

function checkDepth(text: string, tokens: readonly Token[], file: string): void {
  const depths = [0, 0, 0, 0];
  for (const { kind, start, end } of tokens) {
    if (kind !== "open" && kind !== "close") continue;
    const pair = (kind === "open" ? OPENERS : CLOSERS).indexOf(text[end - 1]);
    depths[pair] = Math.max(0, depths[pair] + (kind === "open" ? 1 : -1));
    if (depths[pair] <= MAX_DEPTH) continue;
    throw catalogError(
      "too-large",
      `more than ${MAX_DEPTH} brackets or elements are open at once`,
      {
        file,
        ...placeOf(text, start),
        hint: "close those before it, or leave this file out",
      },
    );
  }
}

function extract(dialect: Dialect, source: Source, scan: Scan): void {
  const text = dialect === "JavaScript" ? decodeSource(source) : decodeTypeScript(source);
  const parsed = parseSource(text, dialect);
  const tokens = "tokens" in parsed ? parsed.tokens : guessTokens(text);
  checkDepth(text, tokens, source.file);
  if ("reason" in parsed) {
    scan.report({
      severity: "warning",
      code: "unparsed-source",
      message: `cannot parse this as ${dialect}: ${escapeControls(parsed.reason)}`,
      hint: "the file was searched token by token instead; check that no message is missing",
      ...parsed.offset !== undefined && placeOf(text, parsed.offset),
    });
  } else if (dialect !== "JavaScript") return readTree(text, parsed, scan);
  readTokens(text, tokens, scan);
}

function language(dialect: Dialect): SourceLanguage {
  return {
    keywords: KEYWORDS,
    flags: FLAGS,
    formats: ["javascript"],
    extract: (source, scan) => extract(dialect, source, scan),
  };
}

/** JavaScript, with JSX and Flow's annotations. */
export const javascript: SourceLanguage = language("JavaScript");

export const typescript: SourceLanguage = language("TypeScript");

/** TypeScript with JSX, in which `<T>value` is no cast. */
export const tsx: SourceLanguage = language("TSX");

export const javascriptReader: Reader = codeReader(javascript);
export const typescriptReader: Reader = codeReader(typescript);
export const tsxReader: Reader = codeReader(tsx);
