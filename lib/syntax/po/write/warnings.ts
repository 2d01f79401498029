import { type Diagnostic, quote } from "../../../catalog/diagnostic.ts";
import { type Message, stringsMatch } from "../../../catalog/message.ts";
import { NON_ASCII } from "../../../catalog/text.ts";
import type { Charset } from "../../../charset/charset.ts";

// deno-lint-ignore no-control-regex
const UNUSUAL_CONTROL = /[\x07\b\f\r\v]/;

/** For an entry that holds `\a`, `\b`, `\f`, `\r` or `\v`. */
export function controlWarning(message: Message): Diagnostic | undefined {
  if (!stringsMatch(message, UNUSUAL_CONTROL)) return undefined;
  return {
    severity: "warning",
    code: "unusual-escape",
    message: `the entry for ${quote(message.msgid)} holds one of \\a, \\b, \\f, \\r and \\v`,
    hint: "keep terminal controls out of translatable text, and end lines with \\n alone",
    line: message.line,
  };
}

/** For a catalog that is not in UTF-8: gettext finds a translation by the bytes of its key. */
export function keyWarning(message: Message, charset: Charset): Diagnostic | undefined {
  const key = NON_ASCII.test(message.msgid) ? message.msgid : message.msgctxt ?? "";
  if (!NON_ASCII.test(key)) return undefined;
  return {
    severity: "warning",
    code: "non-ascii-msgid",
    message: `${quote(key)} is not ASCII, so it is found only by programs that use this charset`,
    hint: `convert the catalog from ${charset.name} to UTF-8`,
    line: message.line,
  };
}
