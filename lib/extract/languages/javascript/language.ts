import { catalogError } from "../../../catalog/diagnostic.ts";
import { findCharset } from "../../../charset/registry.ts";
import type { Scan, SourceLanguage } from "../../core/language.ts";
import { Places } from "../../core/places.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { decodeSource, type Source } from "../../core/source.ts";
import { parseSource } from "./parse.ts";
import { Problems } from "./problems.ts";
import { TokenReader } from "./read_tokens.ts";
import { readTree } from "./read_tree.ts";
import { CLOSERS, type Dialect, OPENERS, type Token } from "./token.ts";
import { tokenize } from "./tokenizer.ts";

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

/** TypeScript is UTF-8 whatever the user named, as in gettext. */
function decodeTypeScript(source: Source): string {
  const text = decodeSource(source, findCharset("UTF-8"));
  if (text.isWellFormed()) return text;
  throw catalogError("invalid-bytes", "the file is not in UTF-8, as TypeScript must be", {
    file: source.file,
    ...new Places(text).at(text.search(/[\ud800-\udfff]/u)),
    hint: "save it as UTF-8",
  });
}

function checkDepth(text: string, tokens: readonly Token[], problems: Problems): void {
  const depths = [0, 0, 0, 0];
  for (const { kind, start, end } of tokens) {
    if (kind === "open") problems.nested(depths[OPENERS.indexOf(text[end - 1])]++, start);
    else if (kind === "close") depths[CLOSERS.indexOf(text[end - 1])]--;
  }
}

function extract(dialect: Dialect, source: Source, scan: Scan): void {
  const text = dialect === "JavaScript" ? decodeSource(source) : decodeTypeScript(source);
  const problems = new Problems(text, dialect, source.file, scan);
  if (dialect !== "JavaScript") {
    const parsed = parseSource(text, dialect);
    if ("program" in parsed) {
      checkDepth(text, parsed.tokens, problems);
      return readTree(text, parsed, scan);
    }
    problems.malformed(parsed.reason, parsed.offset);
  }
  const reader = new TokenReader(text, scan);
  tokenize(text, dialect !== "TypeScript", reader, problems);
  reader.finish();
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
