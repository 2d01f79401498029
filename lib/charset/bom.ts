import { catalogError } from "../catalog/diagnostic.ts";
import { decodeStrictUtf8 } from "./utf8.ts";

/**
 * Honours a byte order mark: returns the text that it announces, or else the bytes without the
 * mark. A UTF-8 mark before bytes that are not UTF-8 says nothing, so those come back as bytes.
 */
export function applyByteOrderMark(
  input: string | Uint8Array,
  file: string | undefined,
): string | Uint8Array {
  if (typeof input === "string") return input.startsWith("\ufeff") ? input.slice(1) : input;
  if (input[0] === 0xef && input[1] === 0xbb && input[2] === 0xbf) {
    const rest = input.subarray(3);
    return decodeStrictUtf8(rest) ?? rest;
  }
  const mark = input[0] << 8 | input[1];
  if (mark !== 0xfffe && mark !== 0xfeff) return input;
  const encoding = mark === 0xfffe ? "utf-16le" : "utf-16be";
  const isUtf32 = mark === 0xfffe && input[2] === 0 && input[3] === 0;
  const hint = "save the file as UTF-8";
  if (isUtf32) throw catalogError("unsupported-charset", "UTF-32 is not supported", { file, hint });
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(input);
  } catch {
    const before = new TextDecoder(encoding).decode(input).split("\ufffd", 1)[0];
    throw catalogError("invalid-bytes", "the file starts as UTF-16 but is cut short or damaged", {
      file,
      line: before.split(/\r\n?|\n/).length,
      hint,
    });
  }
}
