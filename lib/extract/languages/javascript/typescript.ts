// Apart from JavaScript's reader, which must not wait for the parser to load.

import { catalogError } from "../../../catalog/diagnostic.ts";
import { findCharset } from "../../../charset/registry.ts";
import type { Scan, SourceLanguage } from "../../core/language.ts";
import { Places } from "../../core/places.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { decodeSource, type Source } from "../../core/source.ts";
import { findRenamings } from "./imports.ts";
import { javascript, readByTokens } from "./language.ts";
import { parseSource } from "./parse.ts";
import { Problems } from "./problems.ts";
import { readTree } from "./read_tree.ts";
import { CLOSERS, OPENERS, type Token } from "./token.ts";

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

function extract(dialect: "TypeScript" | "TSX", source: Source, scan: Scan): void {
  const text = decodeTypeScript(source), problems = new Problems(text, dialect, source.file, scan);
  const parsed = parseSource(text, dialect);
  if ("program" in parsed) {
    checkDepth(text, parsed.tokens, problems);
    return readTree(text, parsed, scan.withAliases(text, findRenamings));
  }
  problems.malformed(parsed.reason, parsed.offset);
  readByTokens(text, dialect === "TSX", problems, scan);
}

export const typescript: SourceLanguage = {
  ...javascript,
  extract: (source, scan) => extract("TypeScript", source, scan),
};

/** TypeScript with JSX, in which `<T>value` is no cast. */
export const tsx: SourceLanguage = {
  ...javascript,
  extract: (source, scan) => extract("TSX", source, scan),
};

export const typescriptReader: Reader = codeReader(typescript);
export const tsxReader: Reader = codeReader(tsx);
