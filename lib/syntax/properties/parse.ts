import { asContent } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { quote, type ReadOptions } from "../../catalog/diagnostic.ts";
import { withFuzzy } from "../../catalog/flags.ts";
import { createMessage } from "../../catalog/message.ts";
import { asOptions, READ_OPTION_KINDS } from "../../catalog/option_kinds.ts";
import { replaceEach } from "../../catalog/replace.ts";
import { isConflictMarker } from "../../catalog/wrong_file.ts";
import { type Annotations, noAnnotations, readComment } from "../po/read/comment.ts";
import { beforeNul, indexOrEnd, PairSource, skipAny, trimEndOf } from "./pair_source.ts";

const BLANKS = " \t\r\f";
const KEY_ENDS = BLANKS + "=:";
const LETTER_ESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f" };

/**
 * Reads a Java .properties file. Bytes are read as UTF-8 if they are valid as that, as UTF-16
 * after a byte order mark, and otherwise as ISO-8859-1. `!key=value` is a fuzzy entry.
 *
 * @throws {CatalogError} With every error found, when the file is not valid.
 *
 * @example
 * ```ts
 * import { parseProperties } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseProperties("Open=Ouvrir\n").messages[0].msgstr, ["Ouvrir"]);
 * ```
 */
export function parseProperties(
  input: string | Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Catalog {
  const source = new PairSource(asContent(input), asOptions(options, READ_OPTION_KINDS));
  const { text } = source;
  let annotations = noAnnotations();
  for (let start = 0, end; start < text.length && !source.isHopeless; start = end + 1) {
    end = indexOrEnd(text, "\n", start);
    const isHidden = text[start] === "!";
    if (text[start] === "#" || isHidden && (start + 1 === end || text[start + 1] === " ")) {
      readCommentLine(text.slice(start + 1, end), annotations);
    } else if (text[start] === "<" && isConflictMarker(text, start)) source.conflict(start);
    else {
      const line = joinLines(text, isHidden ? start + 1 : start);
      if (readEntry(source, line, isHidden, annotations)) annotations = noAnnotations();
      end = line.end;
    }
  }
  return source.finish();
}

/** In comments only well-formed `\u` escapes count, and a backslash is otherwise text. */
function readCommentLine(comment: string, into: Annotations): void {
  const escape = /\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|\\u[\da-fA-F]{4}/g;
  const resolved = comment.replace(escape, (escapes) => {
    const char = escapes.split("\\u").slice(1).map(fromHex).join("");
    return char.isWellFormed() ? char : escapes;
  });
  readComment(beforeNul(resolved), into, true);
}

function fromHex(digits: string): string {
  return String.fromCharCode(parseInt(digits, 16));
}

/** Lines of the file, joined where a backslash continues them. */
interface JoinedLine {
  text: string;
  /** Where each line starts, in the joined text and in the file. */
  pieces: { index: number; offset: number }[];
  /** Where the last line ends in the file. */
  end: number;
}

function joinLines(file: string, start: number): JoinedLine {
  const line: JoinedLine = { text: "", pieces: [], end: start };
  for (let offset = start;; offset = skipAny(file, BLANKS, line.end + 1)) {
    line.pieces.push({ index: line.text.length, offset });
    line.end = indexOrEnd(file, "\n", offset);
    const piece = file.slice(offset, line.end);
    // As in Java, an escaped backslash continues nothing. gettext would swallow the next line.
    const continues = (piece.length - trimEndOf(piece, "\\").length) % 2 === 1;
    line.text += continues ? piece.slice(0, -1) : piece;
    if (!continues || line.end === file.length) return line;
  }
}

function offsetInFile({ pieces }: JoinedLine, index: number): number {
  const piece = pieces.findLast((piece) => piece.index <= index)!;
  return piece.offset + index - piece.index;
}

/** Adds the line's entry. False when the line is blank. */
function readEntry(
  source: PairSource,
  line: JoinedLine,
  isHidden: boolean,
  annotations: Annotations,
): boolean {
  const { text } = line;
  const keyStart = skipAny(text, BLANKS, 0);
  if (keyStart === text.length) return false;
  let keyEnd = keyStart;
  while (keyEnd < text.length && !KEY_ENDS.includes(text[keyEnd])) {
    keyEnd += text[keyEnd] === "\\" ? 2 : 1;
  }
  let valueStart = skipAny(text, BLANKS, keyEnd);
  if (text[valueStart] === "=" || text[valueStart] === ":") {
    valueStart = skipAny(text, BLANKS, valueStart + 1);
  }
  const msgid = readString(source, line, keyStart, keyEnd);
  const value = readString(source, line, valueStart, text.length);
  // The header and untranslated entries are hidden from Java too, without being fuzzy.
  const isFuzzy = isHidden && msgid !== "" && value !== "";
  const flags = isFuzzy ? withFuzzy(annotations.flags, true) : annotations.flags;
  const message = createMessage({ ...annotations, msgid, msgstr: [value], flags });
  source.add(message, offsetInFile(line, keyStart));
  return true;
}

function readString(source: PairSource, line: JoinedLine, start: number, end: number): string {
  const written = line.text.slice(start, end);
  const value = replaceEach(written, /\\(?:u[\da-fA-F]{4}|[^])/g, ({ 0: escape, index }) => {
    if (escape.length > 2) return fromHex(escape.slice(2));
    if (escape === "\\u" && !source.isHopeless) {
      source.error(
        "invalid-escape",
        offsetInFile(line, start + index),
        `\\u needs four hexadecimal digits, not ${quote(written.slice(index + 2, index + 6))}`,
        "write \\\\ for a backslash, as in a Windows path",
      );
    }
    return LETTER_ESCAPES[escape[1]] ?? escape[1];
  });
  return source.finishString(value, offsetInFile(line, start));
}
