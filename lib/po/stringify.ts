import { type Catalog, splitDomains } from "../catalog/catalog.ts";
import type { Diagnostic } from "../catalog/diagnostic.ts";
import type { Message } from "../catalog/message.ts";
import { charsetOf } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { UTF_8 } from "../charset/utf8.ts";
import type { StringifyOptions } from "./layout.ts";
import { EntryWriter } from "./write_entry.ts";

/**
 * Writes a catalog as PO text, laid out as GNU gettext would. Entries keep their order, except
 * that obsolete ones come last in their domain, and those without a translation are left out.
 *
 * @example
 * ```ts
 * import { createMessage, stringifyPo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const messages = [createMessage({ msgid: "Save all open files" })];
 * assertEquals(
 *   stringifyPo({ messages }, { width: 20 }),
 *   'msgid ""\n"Save all open "\n"files"\nmsgstr ""\n',
 * );
 * ```
 */
export function stringifyPo(catalog: Catalog, options: StringifyOptions = {}): string {
  return writeDomains(catalog, options).reduce((all, { text }) => all + text, "");
}

/**
 * Like {@link stringifyPo}, but gives the bytes of the file, in the charset that the header
 * declares, or else UTF-8. Throws a `CatalogError` if that charset lacks a character of the text.
 *
 * @example
 * ```ts
 * import { createMessage, encodePo } from "@msgkit/gettext";
 * import { assert } from "@std/assert";
 *
 * const messages = [
 *   createMessage({ msgid: "", msgstr: ["Content-Type: text/plain; charset=ISO-8859-1\n"] }),
 *   createMessage({ msgid: "summer", msgstr: ["été"] }),
 * ];
 * assert(encodePo({ messages }).includes(0xe9));
 * ```
 */
export function encodePo(catalog: Catalog, options: StringifyOptions = {}): Uint8Array {
  const parts = writeDomains(catalog, options).map(({ text, charset }) => charset.encode(text));
  if (parts.length === 1) return parts[0];
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** A stretch of the file, and the charset in which a reader will take it to be. */
interface Part {
  text: string;
  charset: Charset;
}

function writeDomains({ messages, file }: Catalog, options: StringifyOptions): Part[] {
  const { onWarning, strict = false } = options;
  const placeWarning = onWarning && ((warning: Diagnostic) => onWarning({ ...warning, file }));
  const parts: Part[] = [];
  let charset = UTF_8;
  for (const domain of splitDomains(messages)) {
    if (domain.name !== undefined) {
      const separator = parts.length > 0 ? separatorLine(strict) : "";
      parts.push({ text: `${separator}domain "${domain.name}"\n`, charset });
    }
    if (domain.messages.length === 0) continue;
    charset = charsetOf(domain.messages, charset);
    const writer = new EntryWriter(charset, { ...options, onWarning: placeWarning });
    parts.push({ text: writeEntries(domain.messages, writer, strict, parts.length > 0), charset });
  }
  return parts;
}

function separatorLine(strict: boolean): string {
  return strict ? "#\n" : "\n";
}

function writeEntries(
  messages: Message[],
  writer: EntryWriter,
  strict: boolean,
  needsSeparator: boolean,
): string {
  const separator = separatorLine(strict), obsolete: Message[] = [];
  let text = "";
  for (let i = 0; i < messages.length; i++) {
    const message = messages[i];
    if (message.obsolete) {
      obsolete.push(message);
      continue;
    }
    // In the strict style, an empty first comment serves as the separator.
    if (needsSeparator && !(strict && message.comments[0] === "")) text += separator;
    text += writer.write(message);
    needsSeparator = true;
  }
  for (const message of obsolete) {
    const entry = writer.write(message);
    if (needsSeparator && entry !== "") text += separator;
    text += entry;
    // GNU counts an entry that it leaves out, so a file can start with a blank line.
    needsSeparator = true;
  }
  return text;
}
