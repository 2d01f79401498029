import { splitDomains } from "../catalog/catalog.ts";
import { catalogError, quote } from "../catalog/diagnostic.ts";
import {
  declaredCharset,
  editHeader,
  findHeader,
  headerText,
  replaceCharset,
} from "../catalog/header.ts";
import { mapText, type Message } from "../catalog/message.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { charsetOf } from "./catalog_charset.ts";
import { type Charset, RAW_BYTE } from "./charset.ts";
import { fromUnicode, OPAQUE } from "./registry.ts";
import { explainRunOnHeader } from "./run_on_header.ts";
import { UTF_8 } from "./utf8.ts";

/** The same bytes, read in another charset. */
export function reinterpret(text: string, from: Charset, to: Charset): string {
  return from !== to && NON_ASCII.test(text) && from.canEncode(text)
    ? to.decode(from.encode(text))
    : text;
}

/**
 * Converts every domain to `target`, and says so in each header that names a charset. Where nothing
 * changes, the result may be the same array.
 */
export function convertMessages(
  messages: Message[],
  target: Charset,
  file: string | undefined,
): Message[] {
  let source = UTF_8;
  const domains = splitDomains(messages).map((domain) => {
    source = charsetOf(domain.messages, source);
    if (source === OPAQUE) throw unknownCharsetError(domain.messages, file);
    const converted = source === target
      ? domain.messages
      : domain.messages.map((message) => convertMessage(message, source, target, file));
    if (declaredCharset(headerText(converted)) === target.name) return converted;
    return editHeader(converted, (header) => replaceCharset(header, target.name));
  });
  return domains.length === 1 ? domains[0] : domains.flat();
}

/** Converts one message, whatever its catalog's header says. */
export function convertMessage(
  message: Message,
  source: Charset,
  target: Charset,
  file: string | undefined,
): Message {
  const place = { file, line: message.line };
  const converted = mapText(message, (text) => {
    if (RAW_BYTE.test(text)) {
      const cause = `${quote(text)} holds bytes that are not valid ${source.name}`;
      throw catalogError("invalid-bytes", cause, { ...place, hint: "type the text again" });
    }
    const unicode = source.toUnicode?.(text) ?? text;
    const result = target === UTF_8 ? unicode : fromUnicode(unicode, target);
    if (result !== undefined) return result;
    const lacking = [...unicode].find((char) => fromUnicode(char, target) === undefined) ?? unicode;
    throw catalogError("unencodable-character", `${target.name} cannot hold ${quote(lacking)}`, {
      ...place,
      hint: "UTF-8 can hold every character",
    });
  });
  // File names are bytes to the file system, so they are not converted.
  converted.references = message.references.map((name) => reinterpret(name, source, target));
  return converted;
}

export function unknownCharsetError(messages: readonly Message[], file: string | undefined): Error {
  const name = declaredCharset(headerText(messages)) ?? "";
  const { message, hint } = explainRunOnHeader(name) ?? {
    message: `cannot convert from the unknown charset ${quote(name)}`,
    hint: "name the file's real charset in the header, such as charset=UTF-8",
  };
  return catalogError("unknown-charset", message, { file, line: findHeader(messages)?.line, hint });
}
