import { CatalogError, type Diagnostic } from "../../../catalog/diagnostic.ts";
import { applyByteOrderMark } from "../../../charset/bom.ts";
import { charsetOf, headerCharset } from "../../../charset/catalog_charset.ts";
import type { Charset } from "../../../charset/charset.ts";
import { decodeStrictUtf8, UTF_8 } from "../../../charset/utf8.ts";
import { encodeUtf16 } from "../../../charset/utf16.ts";
import { guessCharset, type PoReadOptions, readPo } from "../read/parse.ts";
import type { ParsedText } from "../read/parser.ts";

/** A file's text with its line ends as they are, and the way back to bytes like the file's. */
export interface SavedText {
  text: string;
  /** What the text may hold. A byte order mark allows all of Unicode. */
  charset: Charset;
  hasUtf8Mark: boolean;
  /** Set where the bytes are known to be the text's in UTF-8, and no more. */
  isPlainUtf8?: boolean;
  encode(text: string): Uint8Array;
}

export function decodeSaved(bytes: Uint8Array, declared: Charset): SavedText {
  const content = applyByteOrderMark(bytes, undefined);
  if (typeof content !== "string") {
    const mark = declared.decode(bytes.subarray(0, bytes.length - content.length));
    return {
      text: declared.decode(content),
      charset: declared,
      hasUtf8Mark: mark !== "",
      encode: (text) => declared.encode(mark + text),
    };
  }
  const hasUtf8Mark = bytes[0] === 0xef;
  const encode = hasUtf8Mark
    ? (text: string) => UTF_8.encode("\ufeff" + text)
    : (text: string) => encodeUtf16("\ufeff" + text, bytes[0] === 0xff);
  return { text: content, charset: UTF_8, hasUtf8Mark, encode };
}

interface SavedFile {
  parsed: ParsedText;
  saved: SavedText;
}

/** A file's entries, and its text. */
export function readSaved(bytes: Uint8Array, options: PoReadOptions): SavedFile {
  const plain = readPlainUtf8(bytes, options);
  if (plain) return plain;
  const parsed = readPo(bytes, options);
  return { parsed, saved: decodeSaved(bytes, charsetOf(parsed.messages)) };
}

/** Decodes only once what nearly every file is: valid, and in UTF-8 without a mark. */
function readPlainUtf8(bytes: Uint8Array, options: PoReadOptions): SavedFile | undefined {
  const text = bytes[0] < 0x80 && guessCharset(bytes) === UTF_8 && decodeStrictUtf8(bytes);
  if (!text || bytes.subarray(0, 4).includes(0)) return undefined;
  const warnings: Diagnostic[] = [];
  let parsed: ParsedText;
  try {
    parsed = readPo(text, { ...options, onWarning: (warning) => void warnings.push(warning) });
  } catch (error) {
    // The bytes may yet be right in another charset.
    if (error instanceof CatalogError) return undefined;
    throw error;
  }
  const isUtf8 = charsetOf(parsed.messages) === UTF_8 &&
    parsed.headers.every(({ message }) => headerCharset(message.msgstr[0]) === UTF_8);
  if (!isUtf8) return undefined;
  for (const warning of warnings) options.onWarning?.(warning);
  const { encode } = UTF_8;
  return { parsed, saved: { text, charset: UTF_8, hasUtf8Mark: false, isPlainUtf8: true, encode } };
}
