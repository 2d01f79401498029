import { asCatalog } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { CatalogError, catalogError, quote } from "../../catalog/diagnostic.ts";
import { duplicateError } from "../../catalog/duplicate.ts";
import { flagReader } from "../../catalog/flags.ts";
import { editHeader, headerText, removeHeaderField } from "../../catalog/header.ts";
import {
  createMessage,
  isCompiled,
  type Message,
  messageKey,
  stringsMatch,
} from "../../catalog/message.ts";
import { asOptions, type OptionKinds } from "../../catalog/option_kinds.ts";
import { charsetOf, headerCharset } from "../../charset/catalog_charset.ts";
import { type Charset, RAW_BYTE } from "../../charset/charset.ts";
import { convertMessages } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { type KeyOrder, keyOrder } from "./key_order.ts";
import { layOutMo } from "./structure.ts";
import { type Entry, preExpand, segmentMessage, type SystemEntry } from "./system_dependent.ts";

/** How an MO file is made. The defaults are those of `msgfmt`. */
export interface EncodeMoOptions {
  /** Includes fuzzy translations, like `--use-fuzzy`. */
  useFuzzy?: boolean | undefined;
  /** The byte order. The default is `"little"`. */
  endianness?: "little" | "big" | undefined;
  /** Starts each string at a multiple of this power of two. The default is 1. */
  alignment?: number | undefined;
  /** Whether there is a hash table. The default is true; false is `--no-hash`. */
  hashTable?: boolean | undefined;
  /** Whether text is converted to UTF-8. The default is true; false is `--no-convert`. */
  convert?: boolean | undefined;
  /**
   * Whether entries with `<PRIu64>` and its kin are also stored expanded. The default is true;
   * false is `--no-redundancy`.
   */
  preExpand?: boolean | undefined;
}

const OPTION_KINDS: OptionKinds<EncodeMoOptions> = {
  useFuzzy: "boolean",
  endianness: ["little", "big"],
  alignment: "number",
  hashTable: "boolean",
  convert: "boolean",
  preExpand: "boolean",
};

/**
 * Compiles a catalog to an MO file, leaving out obsolete, untranslated and fuzzy entries. All its
 * domains go into the one file. This runs no checks: see {@link check}.
 *
 * @throws {CatalogError} For a duplicate message, or text that cannot be converted.
 *
 * @example
 * ```ts
 * import { decodeMo, encodeMo, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const bytes = encodeMo(parsePo('msgid "Open"\nmsgstr "Ouvrir"\n'));
 * assertEquals(decodeMo(bytes).messages[0].msgstr, ["Ouvrir"]);
 * ```
 */
export function encodeMo(catalog: Catalog, options: EncodeMoOptions = {}): Uint8Array {
  options = asOptions(options, OPTION_KINDS);
  return compileMessages(compiledPart(asCatalog(catalog), options.useFuzzy), options).slice();
}

/** The entries that a compiled catalog holds. */
export function compiledPart(catalog: Catalog, useFuzzy: boolean | undefined): Catalog {
  const messages = catalog.messages.filter((message) => isCompiled(message, useFuzzy));
  const damaged = messages.find((message) => stringsMatch(message, NUL));
  if (damaged) {
    const place = { file: catalog.file, line: damaged.line };
    throw catalogError("nul-in-string", `${quote(damaged.msgid)} holds a NUL character`, place);
  }
  return { messages, file: catalog.file };
}

const NUL = /\0/;

/**
 * Compiles exactly these messages, which hold no NUL. Without a header they are in `undeclared`.
 * The result is a view of a larger buffer: copy it before it is kept, or sent to another thread.
 */
export function compileMessages(
  catalog: Catalog,
  options: EncodeMoOptions,
  undeclared: Charset = UTF_8,
): Uint8Array {
  const { alignment = 1, convert = true, endianness = "little", hashTable = true } = options;
  if (!isValidAlignment(alignment)) throw new RangeError("alignment must be a power of two");
  if (endianness !== "little" && endianness !== "big") {
    throw new RangeError('endianness must be "little" or "big"');
  }
  const charset = convert ? UTF_8 : charsetOf(catalog.messages, undeclared);
  const messages = editHeader(
    convert ? toUtf8(catalog) : catalog.messages,
    // Without its date, an unchanged catalog compiles to the same bytes.
    (header) => removeHeaderField(header, "POT-Creation-Date"),
  );
  const { entries, system } = toEntries(messages);
  const copies = new Set(options.preExpand === false ? [] : preExpand(system));
  for (const copy of copies) entries.push(copy);
  const sorted = sortWithoutRepeats(entries, keyOrder(entries, charset), copies, catalog);
  const littleEndian = endianness === "little";
  return layOutMo(sorted, system, { charset, alignment, littleEndian, hashTable });
}

export function isValidAlignment(alignment: number): boolean {
  return alignment >= 1 && alignment === 2 ** Math.round(Math.log2(alignment)) &&
    Number.isFinite(alignment);
}

export function toUtf8({ messages, file }: Catalog): Message[] {
  const declared = headerCharset(headerText(messages));
  const invalid = declared ? undefined : messages.find((one) => stringsMatch(one, RAW_BYTE));
  if (invalid) {
    const cause = `${quote(invalid.msgid)} is not valid UTF-8, and no header declares a charset`;
    const hint = "add a header that names the charset";
    throw catalogError("invalid-bytes", cause, { file, line: invalid.line, hint });
  }
  // One MO file has one header, which speaks for every domain; comments do not reach the file.
  const isPlain = (declared ?? UTF_8) === UTF_8 &&
    messages.every(({ domain }) => domain === undefined);
  const bare = isPlain
    ? messages
    : messages.map(({ msgctxt, msgid, msgidPlural, msgstr, flags, line }) =>
      createMessage({ msgctxt, msgid, msgidPlural, msgstr, flags, line })
    );
  return convertMessages(bare, UTF_8, file);
}

function toEntries(messages: Message[]): { entries: Entry[]; system: SystemEntry[] } {
  const entries: Entry[] = [];
  const system: SystemEntry[] = [];
  const meaningOf = flagReader();
  for (let i = 0; i < messages.length; i++) {
    const message = messages[i];
    const first = meaningOf(message.flags).formats[0];
    const segmented = first === "c" || first === "objc" ? segmentMessage(message) : undefined;
    if (segmented) system.push(segmented);
    else entries.push(message);
  }
  return { entries, system };
}

/** A pre-expanded copy gives way to the entry before it. Any other repeat is an error. */
function sortWithoutRepeats(
  entries: Entry[],
  compare: KeyOrder,
  copies: Set<Entry>,
  catalog: Catalog,
): Entry[] {
  entries.sort(compare);
  let count = Math.min(entries.length, 1);
  for (let i = 1; i < entries.length; i++) {
    const entry = entries[i], last = entries[count - 1];
    // Within one context a test for equality will do, which is far quicker than one for order.
    const isNew = last.msgctxt === entry.msgctxt
      ? last.msgid !== entry.msgid
      : compare(last, entry) !== 0;
    if (isNew) entries[count++] = entry;
    else if (!copies.has(entry)) rejectDuplicate(messageKey(entry), catalog);
  }
  entries.length = count;
  return entries;
}

export function rejectDuplicate(key: string, { messages, file }: Catalog): never {
  const [first, second] = messages.filter((message) => messageKey(message) === key);
  if (second) {
    throw new CatalogError([duplicateError(second, first, { file, line: second.line }, file)]);
  }
  const cause = `two messages become ${quote(key)} when converted to UTF-8`;
  throw catalogError("duplicate-message", cause, { file });
}
