import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError } from "../../lib/catalog/diagnostic.ts";
import { CHARSET_NAMES } from "../../lib/charset/names.ts";
import {
  findCharset,
  fromUnicode,
  isUnsupportedCharset,
  OPAQUE,
  standardCharsetName,
} from "../../lib/charset/registry.ts";

const charset = (name: string) => findCharset(name)!;

Deno.test("gettext's names are found in any case, and give one object", () => {
  assertStrictEquals(findCharset("iso_8859-2"), findCharset("ISO-8859-2"));
  assertStrictEquals(findCharset("us-ascii"), findCharset("ANSI_X3.4-1968"));
  for (const name of CHARSET_NAMES) assertEquals(charset(name.toLowerCase()).name, name);
  for (const name of ["utf8", "latin1", "UTF-8;", "", "CHARSET", "EUC-TW", "__proto__"]) {
    assertEquals(findCharset(name), undefined);
  }
});

Deno.test("clear spellings lead to gettext's name, and others to nothing", () => {
  const spellings = {
    "UTF-8": ["utf8", "UTF-8;", '"utf-8"', "utf-8;format=flowed"],
    "ISO-8859-1": ["latin1", "ISO8859-1", "8859_1"],
    "ISO-8859-2": ["latin-2"],
    "ISO-8859-15": ["iso8859_15", "latin9"],
    "CP1252": ["windows-1252", "cp-1252"],
    "SHIFT_JIS": ["SJIS", "Shift-JIS", "x-sjis"],
    "CP932": ["windows-31j", "MS932"],
    "EUC-JP": ["eucJP"],
    "BIG5": ["big-5"],
    "GBK": ["cp936"],
    "CP949": ["ks_c_5601-1987"],
  };
  for (const [name, others] of Object.entries(spellings)) {
    for (const other of others) assertEquals(standardCharsetName(other), name, other);
  }
  for (const other of ["", "CHARSET", "UTF-16", "iso-8859-10", "EUC-TW"]) {
    assertEquals(standardCharsetName(other), undefined);
  }
  assert(isUnsupportedCharset("euc-tw") && !isUnsupportedCharset("EUC-JP"));
});

Deno.test("codes mean what they mean to iconv, in both directions", () => {
  const samples: [string, string, string][] = [
    ["ISO-8859-1", "80e9", "\x80é"],
    ["ISO-8859-16", "aa", "Ș"],
    ["CP1252", "80", "€"],
    ["KOI8-R", "c4c1", "да"],
    ["EUC-JP", "c6fc8eb18fb0a1a1c1", "日ｱ丂〜"],
    ["SHIFT_JIS", "955c8160b15c7e", "表〜ｱ¥‾"],
    ["CP932", "955c81605c", "表～\\"],
    ["EUC-KR", "c7d1", "한"],
    ["CP949", "8141", "갂"],
    ["JOHAB", "d0655c", "한₩"],
    ["GB2312", "d6d0", "中"],
    ["GBK", "814080", "丂€"],
    ["GB18030", "d6d0813081309439fc36e3329a35", "中\x80😀\u{10ffff}"],
    ["BIG5", "b35c", "許"],
    ["BIG5-HKSCS", "886288668745", "Ê\u0304Ê\u{27267}"],
    ["VISCII", "02", "Ẳ"],
    ["CP1255", "f9ccd1", "\ufb2c"],
    ["CP1258", "eaec", "ế"],
  ];
  for (const [name, hex, text] of samples) {
    const { decode, encode, toUnicode = (same: string) => same } = charset(name);
    assertEquals(toUnicode(decode(Uint8Array.fromHex(hex))), text, name);
    assertEquals(encode(fromUnicode(text, charset(name))!), Uint8Array.fromHex(hex), name);
  }
});

Deno.test("a character's second code decodes to an alias", () => {
  const text = charset("CP932").decode(Uint8Array.fromHex("879081e0"));
  assertEquals(text, "\u{108790}≒");
  assertEquals(charset("CP932").toUnicode!(text), "≒≒");
  assertEquals(fromUnicode(text, charset("CP932")), undefined);
});

Deno.test("an invalid byte is a raw byte and does not take the next byte with it", () => {
  assertEquals(charset("SHIFT_JIS").decode(Uint8Array.fromHex("952295")), '\udc95"\udc95');
  assertEquals(charset("CP1252").decode(Uint8Array.of(0x81)), "\udc81");
  assertEquals(OPAQUE.decode(Uint8Array.of(0x61, 0xc3, 0xa9)), "a\udcc3\udca9");
});

Deno.test("any bytes come back from every charset", async () => {
  const byte = fc.oneof(fc.nat(0xff), fc.constantFrom(0x30, 0x39, 0x5c, 0x81, 0x8f, 0x90, 0xb0));
  const bytes = Uint8Array.from(await fc.sample(byte, { seed: 1, numRuns: 20000 }));
  for (const { name, decode, encode } of [OPAQUE, ...CHARSET_NAMES.map(charset)]) {
    assertEquals(encode(decode(bytes)).toHex(), bytes.toHex(), name);
  }
});

Deno.test("fromUnicode uses iconv's stand-ins and refuses what a charset lacks", () => {
  assertEquals(fromUnicode("—", charset("CP932")), "―");
  assertEquals(fromUnicode("\\~", charset("SHIFT_JIS")), "\\~");
  assertEquals(fromUnicode("\\\udc80", charset("JOHAB")), undefined);
  assertEquals(fromUnicode("€", charset("ISO-8859-1")), undefined);
  assertEquals(fromUnicode("a\u{e0001}", charset("ISO-8859-1")), undefined);
  assertThrows(() => charset("EUC-JP").encode("a😀"), CatalogError, "U+1F600");
});

Deno.test("only the old CJK charsets count ambiguous characters as wide", () => {
  assertEquals(
    CHARSET_NAMES.filter((name) => charset(name).isLegacyCjk),
    ["EUC-JP", "EUC-KR", "CP949", "JOHAB", "GB2312", "GBK", "BIG5"],
  );
});
