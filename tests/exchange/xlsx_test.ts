import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { strFromU8, unzipSync } from "fflate/browser";
import { readReturned } from "../../lib/exchange/formats.ts";
import { sentTag } from "../../lib/exchange/ids.ts";
import type { Parcel } from "../../lib/exchange/parcel.ts";
import {
  CELL_LIMIT,
  cellCounter,
  ROW_LIMIT,
  UNPACKED_LIMIT,
} from "../../lib/exchange/sheet/limits.ts";
import { writeXlsx } from "../../lib/exchange/sheet/write_xlsx.ts";
import { CatalogError, createMessage } from "../../mod.ts";
import { latin1, utf8 } from "../support/catalogs.ts";
import { assertRoundTrips } from "../support/round_trip.ts";
import { fillXlsx, gridOf, partsOf, SHEET, zipOf } from "../support/spreadsheets.ts";

Deno.test("XLSX: each translation comes back into its entry, and nothing else changes", () =>
  assertRoundTrips("xlsx", fillXlsx));

const ID = "m00000aaaaaaaaaa";

function parcelOf(texts: string[], translation?: string): Parcel {
  const entry = createMessage({ msgid: "a", msgctxt: "menu", references: ["a.c:1", "b.c:2"] });
  const forms = texts.map((source) => ({
    id: ID,
    source,
    translation: translation ?? source,
    suggestion: "guess",
    previousSource: "old",
    plural: undefined,
  }));
  // The writer does not look at the syntax.
  const messages = [{ entry, notes: ["one", "two"], forms, syntax: undefined as never }];
  return {
    language: "de",
    sourceLanguage: "en",
    catalogs: [{ path: "de.po", header: "", messages }],
  };
}

const read = (bytes: Uint8Array) => readReturned(bytes, "a.xlsx");
const refuses = (bytes: Uint8Array, cause: string) =>
  assertRejects(() => read(bytes), CatalogError, cause);
const brief = async (bytes: Uint8Array) =>
  (await read(bytes)).map(({ line, source, translation, fault }) =>
    `${line} ${source} ${fault?.split(";")[0] ?? translation}`
  );
const cell = (text: string) =>
  text.startsWith("<") ? text : `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const row = (...cells: string[]) => `<row>${cells.map(cell).join("")}</row>`;
const HEADER = row("Source", "Translation", "ID");
const book = (rows: string, strings?: string, styles?: string) =>
  zipOf(partsOf([HEADER + rows], strings, styles));

Deno.test("the workbook has its columns, a frozen header, and text in every cell", () => {
  const bytes = writeXlsx(parcelOf(["007"], "")), parts = unzipSync(bytes);
  assertEquals(gridOf(bytes).map(String), [
    "Source,Translation,Context,Plural form,Suggestion,Previous source,Comments,Used in,Language,ID",
    `007,,menu,,guess,old,one\ntwo,a.c:1 b.c:2,de,${ID}`,
  ]);
  assertStringIncludes(strFromU8(parts[SHEET]), 'state="frozen"');
  assertStringIncludes(strFromU8(parts[SHEET]), '<c r="B2" s="1"/>');
  const styles = strFromU8(parts["xl/styles.xml"]).split("<cellXfs")[1];
  assertEquals(styles.match(/(?<=numFmtId=")\d+/g), ["0", "49", "49"]);
  // The time and date of the first part.
  assertEquals([...bytes.subarray(10, 14)], [0, 0, 0x21, 0x28]);
  assertEquals(writeXlsx(parcelOf(["007"], "")), bytes);
});

Deno.test("controls, escapes and edge spaces make the round trip", async () => {
  const texts = [
    " a\t",
    "a\r\nb\r",
    "\x01\x1b\uffff",
    "_x0041_x0042_",
    "_x0041\x01",
    "<&>😀",
    "'=1",
  ];
  const bytes = writeXlsx(parcelOf(texts));
  assertEquals(gridOf(bytes).slice(1).map(([source]) => source), texts);
  assertEquals((await read(bytes)).map(({ translation }) => translation), texts);
});

Deno.test("what Excel or import could not hold is not written", () => {
  writeXlsx(parcelOf(["a".repeat(32_767)]));
  const long = parcelOf(["Open"], "a".repeat(32_768));
  assertThrows(() => writeXlsx(long), CatalogError, 'de.po: the Translation cell of "Open"');
  assertThrows(() => writeXlsx(parcelOf(Array(ROW_LIMIT).fill("a"))), CatalogError, "rows");
});

Deno.test("columns may move, below a title, and in several sheets", async () => {
  const moved = row("Job 7", "Translation") +
    `<row r="4">${cell("Notes")}${cell(" TRANSLATION (German)")}` +
    `<c r="AB4" t="str"><v>source</v></c></row>` +
    `<row r="9"><c r="B9" t="str"><v>Auf</v></c><c r="AB9" t="str"><v>Open</v></c></row>`;
  const sheets = [row("Read me"), moved, HEADER + row("Shut", "Zu") + HEADER];
  assertEquals(await brief(zipOf(partsOf(sheets))), ["9 Open Auf", "2 Shut Zu"]);
});

Deno.test("a header that was sorted with the rows is found, and a lost one is named", async () => {
  const own = row("Open", "Auf", ID);
  assertEquals(await brief(zipOf(partsOf([own + HEADER]))), ["1 Open Auf"]);
  await refuses(zipOf(partsOf([HEADER, own])), 'no row of the sheet "S2" has the headings');
  await refuses(zipOf(partsOf([row("a")])), "no row has the headings");
  await refuses(zipOf(partsOf([row("Source", "Translation", "translation")])), ":1: two columns");
});

Deno.test("rich strings are joined, without their phonetic runs", async () => {
  const rich = "<r><rPr><b/></rPr><t>開</t></r>\n<r><t>く </t></r><rPh><t>ヒラ</t></rPh>";
  const rows = row("a", '<c t="s"><v>1</v></c>') +
    row("b", `<c t="inlineStr"><is>${rich}</is></c>`) +
    "<x:row><x:c t='str'><x:v>c</x:v></x:c><!-- > --><x:c t='str'>" +
    "<x:v>&#x1F600;&#65;&lt;<![CDATA[&lt;]]>\r\n</x:v></x:c></x:row>";
  assertEquals(await brief(book(rows, `<si/><si>${rich}</si>`)), [
    "2 a 開く ",
    "3 b 開く ",
    "4 c 😀A<&lt;\n",
  ]);
});

const STYLES = '<numFmts><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/>' +
  '<numFmt numFmtId="165" formatCode="General"/></numFmts><cellStyleXfs><xf/></cellStyleXfs>' +
  '<cellXfs><xf numFmtId="165"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="9"/>' +
  '<xf quotePrefix="1"/></cellXfs>';

Deno.test("a cell that is no longer text is taken only if its text is sure", async () => {
  const became = (what: string) => `its Translation cell has become ${what}`;
  const cases = [
    ["42", "<c><v>42.0</v></c>", "42"],
    ["007", "<c><v>7</v></c>", became("a number")],
    ["1.5", "<c><v>1.5</v></c>", became("a number")],
    ["1", '<c s="3"><v>1</v></c>', became("a number")],
    ["1", '<c s="1"><v>1</v></c>', became("a date")],
    ["1", '<c s="2"><v>1</v></c>', became("a date")],
    ["May", '<c t="d"><v>2020-05-01</v></c>', became("a date")],
    ["TRUE", '<c t="b"><v>1</v></c>', became("a boolean")],
    ["-a", '<c t="e"><v>#NAME?</v></c>', became("an error")],
    ["#N/A", '<c t="e"><v>#N/A</v></c>', "#N/A"],
    ["a", '<c t="str"><f>A2</f><v>a</v></c>', became("a formula")],
    ["a", '<c t="str"><f>"a"&amp;"b"</f><v>ab</v></c>', became("a formula")],
    ["a", '<c t="str"><f>"007"</f><v>007</v></c>', "007"],
    ["=SUM", "<c><f>SUM</f><v/></c>", "=SUM"],
    ["a", `<c s="4" t="str"><v>%s' fehlt</v></c>`, "'%s' fehlt"],
    ["a", `<c s="4" t="str"><v>-x, 'a' isn't</v></c>`, "-x, 'a' isn't"],
    ["a", " ", ""],
  ];
  assertEquals(
    await brief(book(cases.map(([source, one]) => row(source, one)).join(""), "", STYLES)),
    cases.map(([source, , result], at) => `${at + 2} ${source} ${result}`),
  );
});

Deno.test("the id stands in for a source that is no longer text, and vouches for what was sent", async () => {
  const date = '<c s="1"><v>1</v></c>', ten = "<c><v>10</v></c>";
  const rows = row(date, "a", ID) + row(date, "a") + row(ten, "zehn") + row(ten, ten) +
    row("ten", ten, `${ID}_${sentTag("10")}`);
  assertEquals(await brief(book(rows, "", STYLES)), [
    "2 undefined a",
    "3 undefined its Source cell has become a date",
    "4 10 zehn",
    "5 10 its Translation cell has become a number",
    "6 ten 10",
  ]);
});

Deno.test("other kinds of workbook are refused, with how to save them", async () => {
  const compound = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", binary = partsOf([""]);
  binary["_rels/.rels"] = utf8(strFromU8(binary["_rels/.rels"]).replace(".xml", ".bin"));
  const cases: [Uint8Array, string][] = [
    [latin1(compound), "(.xls)"],
    [latin1(compound + "EncryptedPackage".replace(/./g, "$&\0")), "encrypted"],
    [withEntry(book(""), (view, at) => view.setUint8(at + 8, 1)), "encrypted"],
    [zipOf({ mimetype: utf8("application/vnd.oasis.opendocument.spreadsheet") }), "(.ods)"],
    [zipOf(binary), "(.xlsb)"],
    [zipOf({ "a.txt": utf8("a") }), "no Excel workbook"],
    [zipOf(partsOf([])), "no Excel workbook"],
  ];
  for (const [bytes, kind] of cases) {
    assertStringIncludes((await refuses(bytes, kind)).diagnostics[0].hint!, "save it as");
  }
});

/** Changes the last entry of the zip's directory, which is the sheet's. */
function withEntry(zip: Uint8Array, change: (view: DataView, at: number) => void): Uint8Array {
  change(new DataView(zip.buffer), zip.length - 22 - 46 - SHEET.length);
  return zip;
}

Deno.test("a zip is held to its sizes and sums", async () => {
  const stating = (field: number, value: number) =>
    withEntry(book(" ".repeat(1 << 20)), (view, at) => view.setUint32(at + field, value, true));
  await refuses(stating(24, UNPACKED_LIMIT), "unpacks to more than 128 MiB");
  for (const size of [100, 1 << 21]) await refuses(stating(24, size), "stated size");
  await refuses(stating(16, 0), "checksum");
  await refuses(book("").subarray(0, 300), "cut short");
});

Deno.test("a part may not go on long after its packed data ends", async () => {
  const { [SHEET]: sheet, ...rest } = partsOf([HEADER]), padding = new Uint8Array(1 << 18);
  const zip = zipOf({ ...rest, padding, [SHEET]: sheet }, 0), packed = zipOf({ [SHEET]: sheet });
  const data = packed.subarray(30 + SHEET.length);
  // The sheet's entry is pointed at the padding, which starts with the packed sheet.
  await refuses(
    withEntry(zip, (view, at) => {
      const local = view.getUint32(at - "padding".length - 4, true);
      zip.set(data, local + 30 + "padding".length);
      view.setUint16(at + 10, 8, true);
      view.setUint32(at + 20, padding.length, true);
      view.setUint32(at + 42, local, true);
    }),
    "stated size",
  );
});

Deno.test("sizes may stand in a Zip64 field", async () => {
  const zip = book(row("a", "b")), end = zip.length - 22, grown = new Uint8Array(zip.length + 12);
  grown.set(zip.subarray(0, end));
  grown.set(zip.subarray(end), end + 12);
  const view = new DataView(grown.buffer), at = end - 46 - SHEET.length;
  view.setUint32(end, 0x00080001, true);
  view.setUint32(end + 4, view.getUint32(at + 24, true), true);
  view.setUint32(at + 24, 0xffffffff, true);
  view.setUint16(at + 30, 12, true);
  assertEquals(await brief(grown), ["2 a b"]);
});

Deno.test("XML that is damaged, deep or has entities is refused", async () => {
  const sheet = (xml: string) => zipOf({ ...partsOf([""]), [SHEET]: latin1(xml) });
  await refuses(sheet('<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>'), "DOCTYPE");
  for (const text of ["&e;", "&", "&#x110000;"]) await refuses(book(row(text)), "entity");
  await refuses(sheet("<a>".repeat(65)), "nested more than 64 deep");
  await refuses(sheet("<a>".repeat(64)), "breaks off");
  await refuses(sheet("<a></b>"), "</b> does not close <a>");
  await refuses(sheet("<a b>"), "no valid tag");
  await refuses(sheet("<!--"), "lacks its -->");
  const attributes = Array.from({ length: 1001 }, (_, index) => `b${index}=""`);
  await refuses(sheet(`<a ${attributes.join(" ")}/>`), "no valid tag");
  await refuses(sheet("<a>\xe4</a>"), "not in UTF-8");
  await refuses(book(row('<c t="s"><v>3</v></c>')), "a string of row 2 is missing");
});

Deno.test("rows, cells and the text of shared strings have limits", async () => {
  await refuses(book("<row><c><v>1</v></c></row>".repeat(ROW_LIMIT)), ":100001: the file has more");
  const shared = row('<c t="s"><v>0</v></c>').repeat(129);
  await refuses(book(shared, `<si><t>${"a".repeat(1 << 20)}</t></si>`), "128 MiB of text");
  const count = cellCounter("a.xlsx");
  for (let i = 0; i < CELL_LIMIT; i++) count("a", 1, false);
  assertThrows(() => count("a", 1, false), CatalogError, "cells");
});

Deno.test("no changed byte gives another text, or an error that is not ours", async () => {
  const whole = book(row("Open", "Auf"));
  for (let at = 0; at < whole.length; at++) {
    const result = await brief(whole.with(at, whole[at] ^ 0x55)).catch((error) => error);
    assert(result instanceof CatalogError || String(result) === "2 Open Auf", `${at}: ${result}`);
  }
});
