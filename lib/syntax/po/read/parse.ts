import { asContent } from "../../../catalog/arguments.ts";
import type { Catalog } from "../../../catalog/catalog.ts";
import { CatalogError, type ReadOptions } from "../../../catalog/diagnostic.ts";
import { asOptions, type OptionKinds, READ_OPTION_KINDS } from "../../../catalog/option_kinds.ts";
import { rejectBinary } from "../../../catalog/wrong_file.ts";
import { applyByteOrderMark } from "../../../charset/bom.ts";
import { headerCharset } from "../../../charset/catalog_charset.ts";
import type { Charset } from "../../../charset/charset.ts";
import { OPAQUE } from "../../../charset/registry.ts";
import { decodeStrictUtf8, UTF_8 } from "../../../charset/utf8.ts";
import { type CharsetOptions, settleCharset } from "./header_charset.ts";
import { hasPlainLineEnds, joinContinuedLines, normalizeLineEnds } from "./line_ends.ts";
import { ERROR_LIMIT, type ParsedText, Parser, type ParserOptions } from "./parser.ts";

/** The options of {@link parsePo}. */
export interface ParsePoOptions extends ReadOptions {
  /** Reads a message that is there twice as two entries, which {@link joinCatalogs} can unite. */
  allowDuplicates?: boolean | undefined;
}

export const PARSE_OPTION_KINDS: OptionKinds<ParsePoOptions> = {
  ...READ_OPTION_KINDS,
  allowDuplicates: "boolean",
};

/**
 * Reads a PO or POT file. Give it bytes, and the header's charset decodes them.
 *
 * @throws {CatalogError} With every error found, when the file is not valid.
 *
 * @example
 * ```ts
 * import { parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const { messages } = parsePo('#, fuzzy\nmsgid "Open"\nmsgstr "Ouvrir"\n', { file: "fr.po" });
 * assertEquals(messages[0].msgstr, ["Ouvrir"]);
 * assertEquals(messages[0].flags, ["fuzzy"]);
 * ```
 */
export function parsePo(
  input: string | Uint8Array | ArrayBuffer,
  options: ParsePoOptions = {},
): Catalog {
  const settings = asOptions(options, PARSE_OPTION_KINDS);
  return { messages: readPo(asContent(input), settings).messages, file: settings.file };
}

export type PoReadOptions = ReadOptions & ParserOptions & CharsetOptions;

/** A run of lines in one charset, lasting until the next run. */
interface CharsetRun {
  firstLine: number;
  charset: Charset;
}

/** How far into a file to look for a likely charset, which spares decoding it twice. */
const GUESS_LENGTH = 4096;

const PART_SIZE = 32768;

/** {@link parsePo} with the options and details that only commands need. */
export function readPo(input: string | Uint8Array, options: PoReadOptions): ParsedText {
  const content = applyByteOrderMark(input, options.file);
  if (typeof content !== "string") rejectBinary(content, options.file);
  const wasMarked = typeof input !== "string" && typeof content === "string";
  // Comments and file names have a say in whether the header's charset can stand against the mark.
  if (wasMarked) options = { ...options, flagsOnly: false, skipsReferences: false };
  // Only a parse finds the headers, and they say how to decode: guess, and go again if wrong.
  const guess = guessCharset(content);
  let parsed = parseRuns(content, [{ firstLine: 1, charset: guess }], options);
  const runs = declaredRuns(parsed);
  const isCutShort = parsed.headers.length === 0 && parsed.errors.length > 0;
  if (!isCutShort && runs.some((run) => run.charset !== guess)) {
    parsed = parseRuns(content, runs, options);
  }
  const errors = parsed.errors.concat(settleCharset(parsed, wasMarked, options));
  if (errors.length === 0) return parsed;
  // Comments may explain a duplicate.
  if (options.flagsOnly && errors.some(({ code }) => code === "duplicate-message")) {
    return readPo(input, { ...options, flagsOnly: false, onWarning: undefined });
  }
  errors.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  throw new CatalogError(errors.slice(0, ERROR_LIMIT));
}

export function guessCharset(content: string | Uint8Array): Charset {
  const start = typeof content === "string"
    ? content.slice(0, GUESS_LENGTH)
    : new TextDecoder().decode(content.subarray(0, GUESS_LENGTH));
  return headerCharset(/charset=[\w-]+/.exec(start)?.[0]) ?? UTF_8;
}

function declaredRuns({ headers }: ParsedText): CharsetRun[] {
  const runs: CharsetRun[] = [];
  for (const { message, span } of headers) {
    const charset = headerCharset(message.msgstr[0]);
    if (charset && charset !== runs.at(-1)?.charset) {
      runs.push({ firstLine: runs.length === 0 ? 1 : span.first, charset });
    }
  }
  return runs.length > 0 ? runs : [{ firstLine: 1, charset: UTF_8 }];
}

function parseRuns(
  content: string | Uint8Array,
  runs: CharsetRun[],
  options: ParserOptions,
): ParsedText {
  const isUtf8 = runs.length === 1 && runs[0].charset === UTF_8;
  const clean = typeof content === "string"
    ? [content]
    : (isUtf8 ? decodeInParts(content) : undefined);
  const parts = clean ?? [decodeRuns(content as Uint8Array, runs)];
  return new Parser({
    parts: parts.every(hasPlainLineEnds)
      ? parts
      : [joinContinuedLines(normalizeLineEnds(parts.join("")))],
    charsetAt: (line) => runs.findLast((run) => run.firstLine <= line)!.charset,
    mayHoldRawBytes: clean === undefined && runs.some((run) => run.charset !== OPAQUE),
  }, options).parse();
}

/**
 * Undefined unless the bytes are valid UTF-8. In parts, the decoder reuses its working memory, and
 * a character beyond Latin-1 doubles the size of its own part alone.
 */
function decodeInParts(bytes: Uint8Array): string[] | undefined {
  const parts: string[] = [];
  let start = 0;
  do {
    const end = bytes.indexOf(0x0a, start + PART_SIZE) + 1 || bytes.length;
    const part = decodeStrictUtf8(bytes.subarray(start, end));
    if (part === undefined) return undefined;
    parts.push(part);
    start = end;
  } while (start < bytes.length);
  return parts;
}

function decodeRuns(bytes: Uint8Array, runs: CharsetRun[]): string {
  const lineEnd = bytes.includes(0x0a) ? 0x0a : 0x0d;
  let text = "", start = 0, line = 1;
  runs.forEach(({ charset }, index) => {
    let end = index + 1 < runs.length ? start : bytes.length;
    for (; end < bytes.length && line < runs[index + 1].firstLine; line++) {
      end = bytes.indexOf(lineEnd, end) + 1 || bytes.length;
    }
    text += charset.decode(bytes.subarray(start, end));
    start = end;
  });
  return text;
}
