import { asCatalog } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { type FlagMeaning, flagReader, listFlags } from "../../catalog/flags.ts";
import { hasTranslation, type Message, textMatches } from "../../catalog/message.ts";
import { asOptions } from "../../catalog/option_kinds.ts";
import { splitReference } from "../../catalog/reference.ts";
import { NON_ASCII } from "../../catalog/text.ts";
import { STRINGIFY_OPTION_KINDS, type StringifyOptions } from "../po/write/options.ts";
import { requirePairs } from "../properties/require_pairs.ts";

const ESCAPES: Record<string, string> = { "\t": "t", "\n": "n", "\r": "r", "\f": "f" };

/**
 * Writes a NeXTstep .strings file, led by a byte order mark if the text is not all ASCII. Fuzzy
 * and untranslated entries map the key to itself. Of the options, only `unknownFlags` counts.
 *
 * @throws {CatalogError} When the catalog has contexts, plural forms or domains.
 *
 * @example
 * ```ts
 * import { parsePo, stringifyStringTable } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = parsePo('msgid "Open"\nmsgstr "Ouvrir"\n');
 * assertEquals(stringifyStringTable(catalog), '"Open" = "Ouvrir";\n');
 * ```
 */
export function stringifyStringTable(catalog: Catalog, options: StringifyOptions = {}): string {
  return writeStringTable(asCatalog(catalog), asOptions(options, STRINGIFY_OPTION_KINDS));
}

/** For the commands. As GNU's do, they may pass forms without a plural, and mean the first. */
export function writeStringTable(catalog: Catalog, options: StringifyOptions = {}): string {
  requirePairs(catalog, ".strings");
  const readFlags = flagReader();
  const entries = catalog.messages.map((message) => {
    const meaning = readFlags(message.flags);
    return message.comments.map((comment) => writeComment("", comment)).join("") +
      message.extractedComments.map((comment) => writeComment("Comment: ", comment)).join("") +
      message.references.map(writeReference).join("") +
      flagsOf(message, meaning, options).map((flag) => writeComment("Flag: ", flag)).join("") +
      writePair(message, meaning.fuzzy);
  });
  const isAscii = !catalog.messages.some((message) => textMatches(message, NON_ASCII));
  return (isAscii ? "" : "\ufeff") + entries.join("\n");
}

function writeComment(label: string, comment: string): string {
  const text = label + comment;
  if (!text.includes("*/")) return text === "" ? "/* */\n" : `/* ${text} */\n`;
  return comment.split("\n").map((line) => label + line)
    .map((line) => line === "" ? "//\n" : `// ${line}\n`).join("");
}

function writeReference(reference: string): string {
  const { file, line = -1 } = splitReference(reference);
  let start = 0;
  while (file.startsWith("./", start)) start += 2;
  return writeComment("File: ", `${file.slice(start)}:${line}`);
}

function flagsOf(message: Message, meaning: FlagMeaning, options: StringifyOptions): string[] {
  const states = meaning.fuzzy || !hasTranslation(message) ? ["untranslated"] : [];
  if (message.obsolete) states.push("unmatched");
  const unknown = options.unknownFlags === "drop" ? [] : meaning.unknown;
  return states.concat(listFlags({ ...meaning, fuzzy: false, wrap: true, unknown }));
}

function writePair(message: Message, isFuzzy: boolean): string {
  const key = writeString(message.msgid);
  if (!hasTranslation(message)) return `${key} = ${key};\n`;
  const value = writeString(message.msgstr[0]);
  if (!isFuzzy) return `${key} = ${value};\n`;
  return value.includes("*/")
    ? `${key} = ${key}; // = ${value};\n`
    : `${key} = ${key} /* = ${value} */;\n`;
}

function writeString(text: string): string {
  return `"${text.replace(/[\t\n\r\f\\"]/g, (char) => "\\" + (ESCAPES[char] ?? char))}"`;
}
