import type { Scan, SourceLanguage } from "../../core/language.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { decodeSource } from "../../core/source.ts";
import { findRenamings } from "./imports.ts";
import { Problems } from "./problems.ts";
import { quietJavaScript } from "./quiet.ts";
import { TokenReader } from "./read_tokens.ts";
import { runtimeRules } from "./runtime/rules.ts";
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

export function readByTokens(
  text: string,
  hasJsx: boolean,
  problems: Problems,
  plainScan: Scan,
): void {
  const scan = plainScan.withAliases(text, findRenamings);
  const reader = new TokenReader(text, scan);
  tokenize(text, hasJsx, reader, problems, scan.landmarks?.inCode(text, quietJavaScript, scan));
  reader.finish();
}

/** JavaScript, with JSX and Flow's annotations. */
export const javascript: SourceLanguage = {
  keywords: KEYWORDS,
  flags: FLAGS,
  formats: ["javascript"],
  spelling: { isWhole: true },
  runtime: runtimeRules,
  extract(source, scan) {
    const text = decodeSource(source);
    readByTokens(text, true, new Problems(text, "JavaScript", source.file, scan), scan);
  },
};

export const javascriptReader: Reader = codeReader(javascript);
