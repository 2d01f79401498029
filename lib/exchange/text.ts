import { attempt, catalogError } from "../catalog/diagnostic.ts";
import { applyByteOrderMark } from "../charset/bom.ts";
import { markUtf16 } from "../charset/unmarked_utf16.ts";
import { decodeStrictUtf8 } from "../charset/utf8.ts";

/** Text in UTF-8 or UTF-16, with or without a mark. Undefined for any other bytes. */
export function decodeUnicode(bytes: Uint8Array, file: string): string | undefined {
  const content = applyByteOrderMark(markUtf16(bytes), file);
  return typeof content === "string" ? content : decodeStrictUtf8(content);
}

/** Like {@link decodeUnicode}, but a file in a code page is an error: nothing tells which one. */
export function requireUnicode(bytes: Uint8Array, file: string): string {
  const text = decodeUnicode(bytes, file);
  if (text !== undefined) return text;
  throw catalogError("import-unreadable", "the file is not in UTF-8 or UTF-16", {
    file,
    hint: "save it as UTF-8",
  });
}

/** Enough of any bytes to tell the kind of file. */
export function decodeText(bytes: Uint8Array): string {
  return attempt(() => decodeUnicode(bytes, "")) ??
    String.fromCharCode(...bytes).replace(/^\xef\xbb\xbf/, "");
}
