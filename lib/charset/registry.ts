import type { Charset } from "./charset.ts";
import { canonicalName } from "./names.ts";
import { type CharsetTable, forEachRun, unpackMap } from "./packed.ts";
import { substituter } from "./substitute.ts";
import { tableCodec } from "./table_charset.ts";
import { packedTables } from "./tables.ts";
import { UTF_8 } from "./utf8.ts";

export { isUnsupportedCharset, standardCharsetName } from "./names.ts";

const LEGACY_CJK = ["EUC-JP", "EUC-KR", "GB2312", "GBK", "BIG5", "CP949", "JOHAB"];

/** A character of the plane that holds the aliases. */
const ALIAS = /[\u{100000}-\u{10ffff}]/u;

let loaded: Record<string, CharsetTable> | undefined;

function tables(): Record<string, CharsetTable> {
  return loaded ??= packedTables();
}

function unicodeReader({ aliases, readAs = {} }: CharsetTable): (text: string) => string {
  const replacements = new Map(Object.entries(readAs));
  if (aliases) {
    forEachRun(unpackMap(aliases, tables()), (first, values) => {
      values.forEach((value, i) => {
        replacements.set(String.fromCodePoint(first + i), String.fromCodePoint(value));
      });
    });
  }
  return substituter(replacements);
}

function createCharset(name: string, table: CharsetTable): Charset {
  let read: ((text: string) => string) | undefined;
  return {
    name,
    isLegacyCjk: LEGACY_CJK.includes(name),
    ...tableCodec(name, () => unpackMap(table, tables())),
    toUnicode: table.aliases || table.readAs
      ? (text) => (read ??= unicodeReader(table))(text)
      : undefined,
  };
}

const NO_TABLE: CharsetTable = { keys: "", values: "" };

// Without the mark, a bundler keeps this call, and with it the tables of all charsets.
/** Stands in for a charset whose name is unknown: every non-ASCII byte is a raw byte. */
export const OPAQUE: Charset = /* @__PURE__ */ createCharset("an unknown charset", NO_TABLE);

const charsets = new Map<string, Charset>();

/** The charset for one of gettext's names, in any case. A charset is always the same object. */
export function findCharset(name: string): Charset | undefined {
  const canonical = name === "UTF-8" ? name : canonicalName(name);
  if (canonical === undefined) return undefined;
  if (canonical === "UTF-8") return UTF_8;
  let charset = charsets.get(canonical);
  if (!charset) {
    charset = createCharset(canonical, canonical === "ASCII" ? NO_TABLE : tables()[canonical]);
    charsets.set(canonical, charset);
  }
  return charset;
}

/** Put in place of text that iconv refuses: no charset encodes this lone surrogate. */
const REFUSED = "\ud800";

const unicodeWriters = new Map<Charset, (text: string) => string>();

function unicodeWriter(charset: Charset): (text: string) => string {
  let write = unicodeWriters.get(charset);
  if (!write) {
    const entries = Object.entries(tables()[charset.name]?.writeAs ?? {});
    // Twice, so that a raw byte after it cannot complete a pair.
    write = substituter(new Map(entries.map(([from, to]) => [from, to ?? REFUSED + REFUSED])));
    unicodeWriters.set(charset, write);
  }
  return write;
}

/**
 * The inverse of `toUnicode`: what iconv writes for the text, decoded again. That includes its few
 * stand-ins, such as CP932's horizontal bar for an em dash. Raw bytes stay. Undefined where iconv
 * would fail, or would drop a character as it does with Unicode's tag characters.
 */
export function fromUnicode(text: string, charset: Charset): string | undefined {
  // Real private-use characters must not be taken for aliases.
  if (charset.toUnicode && ALIAS.test(text)) return undefined;
  const written = unicodeWriter(charset)(text);
  return charset.canEncode(written) ? written : undefined;
}
