import type { Charset } from "./charset.ts";
import { singleByteCharset } from "./single_byte.ts";
import { canonicalName } from "./names.ts";
import { UTF_8 } from "./utf8.ts";

export { isUnsupportedCharset, standardCharsetName } from "./names.ts";

/** Stands in for a charset whose name is unknown: every non-ASCII byte is a raw byte. */
export const OPAQUE: Charset = singleByteCharset("an unknown charset", []);

const ASCII = singleByteCharset("ASCII", []);

/** The charset for one of gettext's names, in any case. A charset is always the same object. */
export function findCharset(name: string): Charset | undefined {
  const canonical = canonicalName(name);
  return canonical === "UTF-8" ? UTF_8 : canonical === "ASCII" ? ASCII : undefined;
}

/** The inverse of `toUnicode`. Undefined where iconv would fail or lose something. */
export function fromUnicode(text: string, charset: Charset): string | undefined {
  return charset.canEncode(text) ? text : undefined;
}
