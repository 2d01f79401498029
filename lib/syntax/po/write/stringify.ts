import { type Catalog, splitDomains } from "../../../catalog/catalog.ts";
import type { Diagnostic } from "../../../catalog/diagnostic.ts";
import type { Message } from "../../../catalog/message.ts";
import { ByteSink } from "../../../charset/byte_sink.ts";
import { charsetOf } from "../../../charset/catalog_charset.ts";
import type { Charset } from "../../../charset/charset.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import type { StringifyOptions } from "./options.ts";
import { EntryWriter } from "./entry.ts";

// The commands call these. The public functions, in lib/api, check their arguments first.

export function stringifyPo(catalog: Catalog, options: StringifyOptions = {}): string {
  const pieces: string[] = [];
  writeCatalog(catalog, options, (text) => pieces.push(text));
  return pieces.join("");
}

/** In the charset that the header declares, or else UTF-8. */
export function encodePo(catalog: Catalog, options: StringifyOptions = {}): Uint8Array {
  return encodePoBriefly(catalog, options).slice();
}

/** Far more bytes than most entries take. */
const ENTRY_ROOM = 512;

/** {@link encodePo} without its last copy, for bytes that are written at once and then dropped. */
export function encodePoBriefly(catalog: Catalog, options: StringifyOptions): Uint8Array {
  const sink = new ByteSink(ENTRY_ROOM * catalog.messages.length);
  writeCatalog(catalog, options, (text, charset) => sink.write(text, charset));
  return sink.view();
}

/** Text is handed on in pieces of about this length, so that its many parts are soon garbage. */
const PIECE_LENGTH = 16384;

/** Gives `emit` the text piece by piece, with the charset in which a reader will take each. */
function writeCatalog(
  { messages, file }: Catalog,
  options: StringifyOptions,
  emit: (text: string, charset: Charset) => void,
): void {
  const { onWarning, strict = false } = options;
  const placeWarning = onWarning && ((warning: Diagnostic) => onWarning({ ...warning, file }));
  const separatorLine = strict ? "#\n" : "\n";
  let charset = UTF_8, separator = "";
  for (const domain of splitDomains(messages)) {
    if (domain.name !== undefined) {
      emit(`${separator}domain "${domain.name}"\n`, charset);
      separator = separatorLine;
    }
    charset = charsetOf(domain.messages, charset);
    const writer = new EntryWriter(charset, { ...options, onWarning: placeWarning });
    let text = "";
    const write = (message: Message) => {
      const entry = writer.write(message);
      // In the strict style, an empty first comment serves as the separator.
      const isSeparated = strict && !message.obsolete && message.comments[0] === "";
      text += entry === "" || isSeparated ? entry : separator + entry;
      // GNU counts even an entry that it leaves out, so a file can start with a blank line.
      separator = separatorLine;
      if (text.length < PIECE_LENGTH) return;
      emit(text, charset);
      text = "";
    };
    const obsolete: Message[] = [];
    domain.messages.forEach((message) =>
      message.obsolete ? obsolete.push(message) : write(message)
    );
    obsolete.forEach(write);
    emit(text, charset);
  }
}
