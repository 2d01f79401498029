import { applyByteOrderMark } from "../../charset/bom.ts";
import type { Charset } from "../../charset/charset.ts";
import { OPAQUE } from "../../charset/registry.ts";
import type { Renaming } from "./aliases.ts";

/** A source file, or a region of one. {@link decodeSource} gives its text. */
export type Source =
  & {
    /** The name for diagnostics. */
    file: string;
    /** The charset that the user named, if any. */
    charset: Charset | undefined;
    /** How many of the file's lines come before this region. Readers count from 1 all the same. */
    lineOffset?: number | undefined;
    /** Those of the whole file, of which this region may not show any. */
    renamings?: readonly Renaming[] | undefined;
  }
  & ({ bytes: Uint8Array } | { text: string });

export function contentOf(source: Source): string | Uint8Array {
  return "text" in source ? source.text : source.bytes;
}

/** Bytes as Unicode. Those that the charset lacks stay raw bytes. */
export function decodeBytes(bytes: Uint8Array, charset: Charset): string {
  const text = charset.decode(bytes);
  // Syntax is ASCII in every charset, even where iconv reads a backslash as a yen sign.
  return charset.toUnicode ? text.replace(/[^\0-\x7f]+/g, charset.toUnicode) : text;
}

/**
 * The file's text, line ends untouched. A byte order mark decides the charset, or else `charset`,
 * which is ASCII when undefined. Invalid bytes are an error only in what gets extracted.
 */
export function decodeSource(source: Source, charset = source.charset): string {
  const marked = applyByteOrderMark(contentOf(source), source.file);
  return typeof marked === "string" ? marked : decodeBytes(marked, charset ?? OPAQUE);
}
