import { asCatalog } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { flagReader } from "../../catalog/flags.ts";
import { hasTranslation, mapText, type Message, textMatches } from "../../catalog/message.ts";
import { asOptions } from "../../catalog/option_kinds.ts";
import { RAW_BYTE } from "../../charset/charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import {
  resolveWriteSettings,
  STRINGIFY_OPTION_KINDS,
  type StringifyOptions,
  type WriteSettings,
} from "../po/write/options.ts";
import { writeComments, writeFlags, writeReferences } from "../po/write/comments.ts";
import { requirePairs } from "./require_pairs.ts";

const SPECIAL_IN_KEY = /[ \\#!=:]|[^ -~]/g;
const SPECIAL_IN_VALUE = /^ |[\\#!=:]|[^ -~]/g;
const LETTER_ESCAPES: Record<string, string> = { "\t": "t", "\n": "n", "\r": "r", "\f": "f" };

/**
 * Writes a Java .properties file. The header, fuzzy entries and untranslated ones are hidden from
 * Java behind `!`; obsolete entries and previous strings are left out.
 *
 * @throws {CatalogError} When the catalog has contexts, plural forms or domains.
 *
 * @example
 * ```ts
 * import { parsePo, stringifyProperties } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = parsePo('msgid "Open"\nmsgstr "Ouvrir"\n');
 * assertEquals(stringifyProperties(catalog), "Open=Ouvrir\n");
 * ```
 */
export function stringifyProperties(catalog: Catalog, options: StringifyOptions = {}): string {
  return writeProperties(asCatalog(catalog), asOptions(options, STRINGIFY_OPTION_KINDS));
}

/** For the commands. As GNU's do, they may pass forms without a plural, and mean the first. */
export function writeProperties(catalog: Catalog, options: StringifyOptions = {}): string {
  requirePairs(catalog, ".properties");
  const settings = resolveWriteSettings({ ...options, strict: false });
  const readFlags = flagReader();
  return catalog.messages.filter((message) => !message.obsolete).map((original) => {
    const message = withoutRawBytes(original, settings, catalog.file);
    const meaning = readFlags(message.flags);
    const comments = writeComments("#", message.comments) +
      writeComments("#.", message.extractedComments);
    const isHidden = message.msgid === "" || meaning.fuzzy || !hasTranslation(message);
    return comments.replace(/[\x80-\uffff]/g, unicodeEscape) +
      writeReferences(message, settings, UTF_8) +
      writeFlags(message, meaning, settings) +
      (isHidden ? "!" : "") + message.msgid.replace(SPECIAL_IN_KEY, escape) +
      "=" + (message.msgstr[0] ?? "").replace(SPECIAL_IN_VALUE, escape) + "\n";
  }).join("\n");
}

function escape(char: string): string {
  if (char >= " " && char <= "~") return "\\" + char;
  return char in LETTER_ESCAPES ? "\\" + LETTER_ESCAPES[char] : unicodeEscape(char);
}

function unicodeEscape(char: string): string {
  return "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0");
}

/** No escape stands for a byte, so gettext writes the replacement character. */
function withoutRawBytes(
  message: Message,
  settings: WriteSettings,
  file: string | undefined,
): Message {
  if (!textMatches(message, RAW_BYTE)) return message;
  settings.onWarning?.({
    severity: "warning",
    code: "invalid-bytes",
    message: "bytes that are not valid UTF-8 are written as \\ufffd",
    hint: "type the text again",
    file,
    line: message.line,
  });
  return mapText(message, (text) => text.toWellFormed());
}
