/**
 * A character encoding. Decoding and encoding again gives back the same bytes, whatever they were:
 *
 * - Bytes below 0x80 that start a character are ASCII, even where iconv says otherwise.
 * - A byte that is not valid decodes to a *raw byte*, the lone surrogate U+DC00 + byte.
 * - A code that would not come back from its Unicode value (CP932 and BIG5 spell some characters
 *   twice) decodes to an *alias*, the private-use character U+100000 + code.
 */
export interface Charset {
  /** The spelling that GNU gettext prefers, such as `"ISO-8859-1"`. */
  readonly name: string;
  /** Whether gettext counts non-ASCII characters as two columns, as old CJK terminals did. */
  readonly isLegacyCjk: boolean;
  /** Never fails, and keeps a byte order mark. */
  decode(bytes: Uint8Array): string;
  /** Throws a `CatalogError` (`unencodable-character`) for a character that the charset lacks. */
  encode(text: string): Uint8Array;
  /** Whether {@link encode} would succeed. */
  canEncode(text: string): boolean;
  /**
   * Turns decoded text into what iconv gives: aliases are resolved, and Shift_JIS's backslash and
   * tilde become yen and overline. Raw bytes stay. Undefined where it would change nothing.
   */
  readonly toUnicode: ((text: string) => string) | undefined;
}

/** Matches a raw byte. The `u` flag keeps it from matching half of a surrogate pair. */
export const RAW_BYTE = /[\udc00-\udcff]/u;

export function rawByte(byte: number): string {
  return String.fromCharCode(0xdc00 + byte);
}
