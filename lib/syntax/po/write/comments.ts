// The comment lines of an entry. Each function returns whole lines, or "" when there are none.

import { quote } from "../../../catalog/diagnostic.ts";
import { type FlagMeaning, listFlags } from "../../../catalog/flags.ts";
import { hasTranslation, type Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import { NON_ASCII } from "../../../catalog/text.ts";
import type { Charset } from "../../../charset/charset.ts";
import type { WriteSettings } from "./options.ts";

/** Translator comments (`#`) or extracted comments (`#.`). */
export function writeComments(marker: "#" | "#.", comments: readonly string[]): string {
  let lines = "";
  for (let i = 0; i < comments.length; i++) {
    const comment = comments[i];
    const lineEnd = comment.indexOf("\n");
    // A doc comment of Rust keeps its line end, which xgettext writes as it is.
    if (lineEnd >= 0 && (marker === "#" || lineEnd < comment.length - 1)) {
      lines += writeComments(marker, comment.split("\n"));
    } else lines += comment === "" ? marker + "\n" : marker + " " + comment + "\n";
  }
  return lines;
}

/** The `#,` line. `meaning` is that of the message's flags. */
export function writeFlags(
  message: Message,
  meaning: FlagMeaning,
  settings: WriteSettings,
): string {
  const flags = listFlags({
    ...meaning,
    fuzzy: meaning.fuzzy && hasTranslation(message),
    range: message.obsolete ? undefined : meaning.range,
    unknown: settings.unknownFlags === "keep" ? meaning.unknown : [],
  });
  return flags.length === 0 ? "" : `#, ${flags.join(", ").replaceAll("\n", " ")}\n`;
}

/** Matches a reference that cannot be written as it is, at one byte for each character. */
const UNUSUAL_REFERENCE = /^\.\/|[^!-~]/;
const ISOLATE_START = "\u2068", ISOLATE_END = "\u2069";

/** The `#:` lines, filled to the page width in bytes of `charset`. */
export function writeReferences(
  message: Message,
  settings: WriteSettings,
  charset: Charset,
  print: (reference: string) => string = printedName,
): string {
  if (message.references.length === 0 || settings.references === "never") return "";
  const references = settings.references === "file" ? fileNames(message) : message.references;
  if (settings.strict) return references.map(strictReference).join("");
  // A negative width breaks strings wherever it can, but GNU then leaves references on one line.
  const width = settings.width < 0 ? Infinity : settings.width;
  let lines = "#:", column = 2;
  for (let i = 0; i < references.length; i++) {
    let reference = references[i], size = reference.length + 1;
    if (UNUSUAL_REFERENCE.test(reference)) {
      reference = print(reference);
      size = byteLength(reference, charset) + 1;
      if (/[ \t]/.test(reference)) reference = isolateName(reference, message, settings, charset);
    }
    if (column > 2 && column + size > width) {
      lines += "\n#:";
      column = 2;
    }
    lines += " " + reference;
    column += size;
  }
  return lines + "\n";
}

/** The size of text once written. Text that the charset lacks fails later, when it is encoded. */
export function byteLength(text: string, charset: Charset): number {
  return NON_ASCII.test(text) && charset.canEncode(text)
    ? charset.encode(text).length
    : text.length;
}

function fileNames({ references }: Message): string[] {
  return [...new Set(references.map((reference) => splitReference(reference).file))];
}

/** Without leading `./`, and without newlines, which would end the comment. */
function printedName(name: string): string {
  let start = 0;
  while (name.startsWith("./", start)) start += 2;
  return name.slice(start).replaceAll("\n", " ");
}

function strictReference(reference: string): string {
  const { file, line = -1 } = splitReference(reference);
  return `# File: ${printedName(file)}, line: ${line}\n`;
}

/** Marks both ends of a name that holds spaces, so that it reads back as one name. */
function isolateName(
  reference: string,
  message: Message,
  settings: WriteSettings,
  charset: Charset,
): string {
  const { file } = splitReference(reference);
  if (charset.canEncode(ISOLATE_START)) {
    return ISOLATE_START + file + ISOLATE_END + reference.slice(file.length);
  }
  settings.onWarning?.({
    severity: "warning",
    code: "reference-with-space",
    message: `the file name ${quote(file)} holds a space, which ${charset.name} cannot mark`,
    hint: "convert the catalog to UTF-8, or the name will be read back as several",
    line: message.line,
  });
  return reference;
}
