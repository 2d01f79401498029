import { asBytes } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { catalogError, quote, type ReadOptions } from "../../catalog/diagnostic.ts";
import { declaredCharset } from "../../catalog/header.ts";
import { createMessage, type Message, stringsMatch } from "../../catalog/message.ts";
import { asOptions, READ_OPTION_KINDS } from "../../catalog/option_kinds.ts";
import { headerCharset } from "../../charset/catalog_charset.ts";
import { type Charset, RAW_BYTE } from "../../charset/charset.ts";
import { isUnsupportedCharset, OPAQUE } from "../../charset/registry.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { formatLanguage } from "../../format/registry.ts";
import { hashKey, probeStep } from "./hash.ts";
import { MoReader, stringAt } from "./reader.ts";
import { readSystemStrings } from "./system_strings.ts";

/**
 * Reads an MO file of either byte order back into a catalog, in the file's order.
 *
 * @throws {CatalogError} When the file is not an MO file, or is damaged.
 *
 * @example
 * ```ts
 * import { decodeMo, encodeMo, parsePo, stringifyPo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const po = 'msgid "Open"\nmsgstr "Ouvrir"\n';
 * assertEquals(stringifyPo(decodeMo(encodeMo(parsePo(po)))), po);
 * ```
 */
export function decodeMo(bytes: Uint8Array | ArrayBuffer, options: ReadOptions = {}): Catalog {
  const { file, onWarning } = asOptions(options, READ_OPTION_KINDS);
  const reader = new MoReader(asBytes(bytes), file);
  const { count, originalsAt, translationsAt } = reader.tables();
  const originals = Array.from({ length: count }, (_, i) => stringAt(reader, originalsAt + 8 * i));
  verifyOrder(reader, originals);
  verifyHashTable(reader, originals);

  const hasHeader = count > 0 && originals[0].length === 0;
  const header = hasHeader ? UTF_8.decode(stringAt(reader, translationsAt)) : undefined;
  const name = declaredCharset(header);
  if (name !== undefined && isUnsupportedCharset(name)) {
    throw catalogError("unsupported-charset", `the charset ${quote(name)} is not supported`, {
      file,
    });
  }
  const charset = headerCharset(header) ?? UTF_8;
  const messages = originals.map((original, i) =>
    toMessage(charset.decode(original), charset.decode(stringAt(reader, translationsAt + 8 * i)))
  ).concat(readSystemMessages(reader, charset));

  const invalid = charset !== OPAQUE && onWarning &&
    messages.find((message) => stringsMatch(message, RAW_BYTE));
  if (invalid) {
    const message = `the entry ${quote(invalid.msgid)} holds bytes that are not ${charset.name}`;
    onWarning?.({ severity: "warning", code: "invalid-bytes", message, file });
  }
  return { messages, file };
}

function toMessage(original: string, translation: string): Message {
  const [key, msgidPlural] = original.split("\0", 2);
  const separator = key.indexOf("\x04");
  const forms = translation.split("\0");
  return createMessage({
    msgctxt: separator < 0 ? undefined : key.slice(0, separator),
    msgid: key.slice(separator + 1),
    msgidPlural,
    msgstr: msgidPlural === undefined ? [forms[0]] : forms,
  });
}

/** gettext compares each key with the first one only, and so accepts some disorder. */
function verifyOrder(reader: MoReader, originals: Uint8Array[]): void {
  const first = originals[0];
  for (let i = 1; i < originals.length; i++) {
    const key = originals[i];
    let at = 0;
    while (first[at] && first[at] === key[at]) at++;
    if ((key[at] ?? 0) <= (first[at] ?? 0)) reader.fail(`entry ${i + 1} is out of order`);
  }
}

function verifyHashTable(reader: MoReader, originals: Uint8Array[]): void {
  const size = reader.word(20), tableAt = reader.word(24);
  if (size === 0) return;
  if (size <= 2) reader.fail(`a hash table cannot have ${size} slots`);
  reader.require(tableAt, 4 * size, "the hash table");
  let used = 0;
  for (let slot = 0; slot < size; slot++) if (reader.word(tableAt + 4 * slot) !== 0) used++;
  originals.forEach((original, i) => {
    const hash = hashKey(original, 0), step = probeStep(hash, size);
    for (let slot = hash % size, probes = 0;; slot = (slot + step) % size) {
      const entry = reader.word(tableAt + 4 * slot);
      if (entry === i + 1) return;
      if (entry === 0 || ++probes > size) reader.fail(`the hash table lacks entry ${i + 1}`);
      reader.spend(0.25);
    }
  });
  if (used > originals.length) reader.fail("the hash table lists entries that do not exist");
}

function readSystemMessages(reader: MoReader, charset: Charset): Message[] {
  return readSystemStrings(reader, (bytes) => charset.decode(bytes)).map(
    ([original, translation]) => {
      const message = toMessage(original, translation);
      return { ...message, flags: formatFlags(message) };
    },
  );
}

/** The flag that makes `msgfmt` treat the entry as system-dependent again. */
function formatFlags({ msgid, msgidPlural, msgstr }: Message): string[] {
  const name = (["c", "objc"] as const).find((name) => {
    const language = formatLanguage(name);
    return !language.parse(msgid, "source").problem &&
      !language.parse(msgidPlural ?? "", "source").problem &&
      msgstr.every((form) => !language.parse(form, "translation").problem);
  });
  return name ? [name + "-format"] : [];
}
