// Brings the parts of a concatenation to one charset.

import { catalogError, type Diagnostic, quote } from "../catalog/diagnostic.ts";
import { editHeader, headerText, replaceCharset } from "../catalog/header.ts";
import { type Message, messageKey, textMatches } from "../catalog/message.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { headerCharset } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { convertMessage, unknownCharsetError } from "../charset/convert.ts";
import { findCharset, OPAQUE } from "../charset/registry.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { type DecodedDomain, reinterpretNotes } from "./domains.ts";
import { spacedReference } from "./recode.ts";

/** One domain of one input. */
export interface Part extends DecodedDomain {
  file: string | undefined;
  /** What its text needs: `charset`, or ASCII if it declares none and holds nothing else. */
  needs: Charset;
}

export function toPart(domain: DecodedDomain, file: string | undefined): Part {
  const { messages, charset } = domain;
  if (charset === OPAQUE) throw unknownCharsetError(messages, file);
  const isPlain = !headerCharset(headerText(messages)) &&
    !messages.some((message) => textMatches(message, NON_ASCII));
  return { ...domain, file, needs: isPlain ? findCharset("ASCII")! : charset };
}

/** These give some of ASCII's bytes another meaning. */
const UNLIKE_ASCII = ["SHIFT_JIS", "JOHAB", "VISCII"];

/** The parts' own charset if they agree or the others are ASCII, and otherwise UTF-8. */
export function commonCharset(parts: Part[], report: (warning: Diagnostic) => void): Charset {
  const used = parts.filter(({ messages }) => messages.length > 0);
  const all = [...new Set(used.map(({ needs }) => needs))];
  const wide = all.filter(({ name }) => name !== "ASCII");
  const mixed = wide.length > 1 || all.length > 1 && UNLIKE_ASCII.includes(wide[0].name);
  const shared = wide[0] ?? all[0] ?? UTF_8;
  if (!mixed && !used.some(({ messages }) => messages.some(spacedReference))) return shared;
  if (mixed || shared !== UTF_8) {
    const cause = mixed
      ? `the inputs are in ${all.map(({ name }) => name).join(" and ")}`
      : "a file name holds a space";
    report({
      severity: "warning",
      code: "charset-changed",
      message: `${cause}, so the output is in UTF-8`,
      hint: "--to-code chooses the charset",
    });
  }
  return UTF_8;
}

/** The part's messages in `target`. The header is respelled if they change, or if `respell`. */
export function convertPart(part: Part, target: Charset, respell: boolean): Message[] {
  const { charset, needs, file } = part;
  const messages = part.messages.map((message) => {
    if (needs === target) return reinterpretNotes(message, charset, target);
    requireAsciiKey(message, part, target);
    return convertMessage(message, charset, target, file);
  });
  if (needs === target && !respell) return messages;
  return editHeader(messages, (header) => replaceCharset(header, target.name));
}

/** A program finds a translation by the bytes of its key, so those must not change. */
function requireAsciiKey(message: Message, { charset, file }: Part, target: Charset): void {
  const key = messageKey(message);
  if (!NON_ASCII.test(key)) return;
  const cause = `converting from ${charset.name} to ${target.name} would change ${quote(key)}`;
  throw catalogError("non-ascii-msgid", cause, {
    file,
    line: message.line,
    hint: "keep msgids and contexts in ASCII, or use UTF-8 in the source code and every catalog",
  });
}
