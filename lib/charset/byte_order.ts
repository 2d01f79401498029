import { NON_ASCII } from "../catalog/text.ts";
import type { Charset } from "./charset.ts";
import { UTF_8 } from "./utf8.ts";

/** Compares strings as C does: by their bytes in the charset. JavaScript's order differs. */
export function byteOrder(charset: Charset): (a: string, b: string) => number {
  const spelled = new Map<string, string>();
  const asBytes = (text: string): string => {
    if (!NON_ASCII.test(text)) return text;
    let bytes = spelled.get(text);
    if (bytes === undefined) {
      const encoded = (charset.canEncode(text) ? charset : UTF_8).encode(text);
      spelled.set(text, bytes = Array.from(encoded, (byte) => String.fromCharCode(byte)).join(""));
    }
    return bytes;
  };
  return (a, b) => a === b ? 0 : asBytes(a) < asBytes(b) ? -1 : 1;
}
