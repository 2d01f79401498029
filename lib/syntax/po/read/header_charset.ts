import { type Diagnostic, quote, type ReadOptions } from "../../../catalog/diagnostic.ts";
import {
  CHARSET_PLACEHOLDER,
  declareCharset,
  declaredCharset,
  replaceCharset,
} from "../../../catalog/header.ts";
import { mapText, type Message, stringsMatch } from "../../../catalog/message.ts";
import { NON_ASCII } from "../../../catalog/text.ts";
import { headerCharset } from "../../../charset/catalog_charset.ts";
import type { Charset } from "../../../charset/charset.ts";
import {
  findCharset,
  isUnsupportedCharset,
  standardCharsetName,
} from "../../../charset/registry.ts";
import { explainRunOnHeader } from "../../../charset/run_on_header.ts";
import type { ParsedText } from "./parser.ts";

export interface CharsetOptions {
  /** Leaves the header's text alone, even where its charset is misspelled or missing. */
  keepHeader?: boolean | undefined;
  /** Accepts any bytes in a file that declares no charset, for callers that only copy them. */
  allowUndeclaredBytes?: boolean | undefined;
}

type Options = ReadOptions & CharsetOptions;

const DECLARE_HINT = 'the header needs "Content-Type: text/plain; charset=UTF-8\\n"';

/**
 * Makes the headers tell the truth about the text, so that an untidy file gives the result of a
 * clean one. `wasMarked` says that a byte order mark, not the header, chose the decoding.
 * Returns the errors; warnings go to the handler.
 */
export function settleCharset(
  parsed: ParsedText,
  wasMarked: boolean,
  options: Options,
): Diagnostic[] {
  const { file } = options;
  const errors: Diagnostic[] = [];
  for (const { message: header } of parsed.headers) {
    const name = declaredCharset(header.msgstr[0]);
    if (name === undefined || name === CHARSET_PLACEHOLDER) continue;
    if (wasMarked && !holdsAll(headerCharset(header.msgstr[0])!, parsed.messages, name)) {
      const cause = `the file's byte order mark overrules charset ${quote(name)}; using UTF-8`;
      warn(options, header, "charset-overruled", cause);
      header.msgstr[0] = replaceCharset(header.msgstr[0], "UTF-8");
    } else if (isUnsupportedCharset(name)) {
      const message = `the charset ${quote(name)} is not supported`;
      const hint = "convert the file to UTF-8 with iconv, and change the header to match";
      const place = { file, line: header.line };
      errors.push({ severity: "error", code: "unsupported-charset", message, hint, ...place });
    } else if (!findCharset(name)) respell(header, name, options);
  }
  for (const invalid of parsed.invalidComments) {
    options.onWarning?.({
      ...invalid,
      severity: "warning",
      message: "in a comment, " + invalid.message,
    });
  }
  const declaring = parsed.headers.find(({ message }) => headerCharset(message.msgstr[0]));
  if (!declaring) return errors.concat(settleUndeclared(parsed, options));
  for (const invalid of parsed.invalidBytes) {
    // A charset governs only what follows its header, so gettext lets earlier bytes pass.
    if (invalid.line! > declaring.span.last) errors.push(invalid);
    else options.onWarning?.({ ...invalid, severity: "warning" });
  }
  return errors;
}

function holdsAll(charset: Charset, messages: Message[], name: string): boolean {
  if (charset.name === "UTF-8") return true;
  let holds = !/^(?:utf-?16|ucs-?2|unicode)/i.test(name);
  for (const message of messages) {
    mapText(message, (text) => (holds &&= charset.canEncode(text), text));
    holds &&= message.references.every((reference) => charset.canEncode(reference));
  }
  return holds;
}

function respell(header: Message, name: string, options: Options): void {
  const standard = standardCharsetName(name);
  if (standard === undefined) {
    const { message, hint } = explainRunOnHeader(name) ?? {
      message: `the charset ${quote(name)} is unknown, so the text is kept as plain bytes`,
      hint: "name the real charset, such as UTF-8",
    };
    warn(options, header, "unknown-charset", message, hint);
    return;
  }
  const cause = `reading charset ${quote(name)} as ${standard}`;
  warn(options, header, "charset-spelling", cause, `other tools need charset=${standard}`);
  if (!options.keepHeader) header.msgstr[0] = replaceCharset(header.msgstr[0], standard);
}

function settleUndeclared(parsed: ParsedText, options: Options): Diagnostic[] {
  if (parsed.invalidBytes.length > 0) {
    if (options.allowUndeclaredBytes) return [];
    return [{
      ...parsed.invalidBytes[0],
      message: `${parsed.invalidBytes[0].message}, and the file declares no charset`,
      hint: "save the file as UTF-8, or name its charset in the header's Content-Type",
    }];
  }
  const header: Message | undefined = parsed.headers[0]?.message;
  const nonAscii = parsed.messages.find((message) => stringsMatch(message, NON_ASCII));
  if (nonAscii) {
    const cause = "the file declares no charset; reading it as UTF-8";
    warn(options, header ?? nonAscii, "missing-charset", cause, DECLARE_HINT);
    // An empty header counts as none, and filling it would put one into the MO file.
    if (header?.msgstr[0] && !options.keepHeader) {
      header.msgstr[0] = declareCharset(header.msgstr[0], "UTF-8");
    }
  } else if (header && !options.file?.endsWith(".pot")) {
    warn(options, header, "missing-charset", "the header declares no charset", DECLARE_HINT);
  }
  return [];
}

function warn(options: Options, at: Message, code: string, message: string, hint?: string): void {
  const { file, onWarning } = options;
  onWarning?.({ severity: "warning", code, message, hint, file, line: at.line });
}
