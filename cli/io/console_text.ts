import { findCharset } from "../../lib/charset/registry.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";

/** Controls that a console would act on, except for layout and colour, and bytes that are no text. */
// deno-lint-ignore no-control-regex
const UNPRINTABLE = /[^\P{Cc}\t\n\r\x1b]|[\udc00-\udcff\u{100000}-\u{10ffff}]/gu;

/**
 * Output as a Windows console can show it. That takes only valid UTF-8, so a catalog is decoded
 * from the charset that it declares, and what is no text becomes U+FFFD.
 */
export function consoleText(bytes: Uint8Array): string {
  let text = UTF_8.decode(bytes);
  if (!text.isWellFormed()) {
    const declared = /Content-Type:[^\n]*?charset=([\w.:-]+)/.exec(text)?.[1];
    const charset = findCharset(declared ?? "UTF-8") ?? UTF_8;
    text = charset.decode(bytes);
    // ASCII stays, or Shift_JIS would show each escape with a yen sign.
    if (charset.toUnicode) text = text.replace(/\P{ASCII}+/gu, charset.toUnicode);
  }
  return text.replace(UNPRINTABLE, "\ufffd");
}
