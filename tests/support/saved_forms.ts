import { latin1, sampleText, utf8 } from "./catalogs.ts";

const clean = sampleText("de.po");

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

const declaring = (name: string) => clean.replace("charset=UTF-8", "charset=" + name);

/** The sample catalog as editors and people save it, each with the clean file that it equals. */
export const SAVED_FORMS: [name: string, saved: Uint8Array, clean: Uint8Array][] = [
  ["a UTF-8 BOM", utf8("\ufeff" + clean), utf8(clean)],
  ["UTF-16LE", utf16("\ufeff" + clean.replaceAll("\n", "\r\n"), true), utf8(clean)],
  ["UTF-16BE declared as such", utf16("\ufeff" + declaring("UTF-16"), false), utf8(clean)],
  ["CRLF", utf8(clean.replaceAll("\n", "\r\n")), utf8(clean)],
  ["lone CR", utf8(clean.replaceAll("\n", "\r")), utf8(clean)],
  ["no final newline", utf8(clean.trimEnd()), utf8(clean)],
  ["no blank lines", utf8(clean.replaceAll("\n\n", "\n")), utf8(clean)],
  ["charset=utf8", utf8(declaring("utf8")), utf8(clean)],
  ["charset=UTF-8;", utf8(declaring("UTF-8;")), utf8(clean)],
  ["charset=CHARSET", utf8(declaring("CHARSET")), utf8(clean)],
  ["no charset", utf8(clean.replace("; charset=UTF-8", "")), utf8(clean)],
  ["charset=latin1", latin1(declaring("latin1")), latin1(declaring("ISO-8859-1"))],
  ["charset=windows-1252", latin1(declaring("windows-1252")), latin1(declaring("CP1252"))],
  [
    "charset=SJIS",
    latin1(declaring("SJIS").replace("Ö", "\x95\\")),
    latin1(declaring("SHIFT_JIS").replace("Ö", "\x95\\")),
  ],
];
