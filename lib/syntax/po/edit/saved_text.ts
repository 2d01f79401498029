import { applyByteOrderMark } from "../../../charset/bom.ts";
import type { Charset } from "../../../charset/charset.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import { encodeUtf16 } from "../../../charset/utf16.ts";

/** A file's text with its line ends as they are, and the way back to bytes like the file's. */
export interface SavedText {
  text: string;
  /** What the text may hold. A byte order mark allows all of Unicode. */
  charset: Charset;
  hasUtf8Mark: boolean;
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
