// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as typed from "../../mod.ts";
import { utf8 } from "../support/catalogs.ts";

const api: any = typed;
const PO = 'msgid "a"\nmsgstr "bonjour"\n', catalog = api.parsePo(PO);

/** Every function that takes a catalog, with its options last. */
const TAKERS: ((given: unknown, options?: unknown) => unknown)[] = [
  ...[
    "stringifyPo",
    "encodePo",
    "encodeMo",
    "compileJson",
    "check",
    "stringifyProperties",
    "stringifyStringTable",
    "sortCatalog",
  ].map((name) => api[name]),
  (given, options) => api.merge(given, given, options),
  (given, options) => api.joinCatalogs([given], options),
];
const WITHOUT_OPTIONS: ((given: unknown) => unknown)[] = [
  api.fillEnglish,
  api.statistics,
  (given) => api.merge(catalog, catalog, { compendia: [given] }),
  (given) => api.mergeThreeWay(given, given, given),
  (given) => api.createCatalog(given, "pl"),
  (given) => api.getHeader(given, "Language"),
  (given) => api.findMessage(given, "a")?.msgid,
  (given) => api.Translator.fromCatalog(given).gettext("a"),
];

Deno.test("messages made by hand may lack fields, and have a string for a list", () => {
  const fields = { msgid: "a", msgstr: "bonjour", comments: "note" };
  const whole = { messages: [api.createMessage(fields), api.createMessage({ msgid: "b" })] };
  assertEquals(whole.messages[0].msgstr, ["bonjour"]);
  assertEquals(api.messageState(fields), "translated");
  for (const take of [...TAKERS, ...WITHOUT_OPTIONS]) {
    assertEquals(take({ messages: [fields, { msgid: "b", flags: null }] }), take(whole));
  }
});

Deno.test("what is no catalog, or no message, is refused by name", () => {
  for (const take of [...TAKERS, ...WITHOUT_OPTIONS]) {
    for (const given of [undefined, null, PO, utf8(PO), Promise.resolve(catalog)]) {
      assertThrows(
        () => take(given),
        TypeError,
        take === WITHOUT_OPTIONS.at(-1) ? "a catalog" : "must be { messages",
      );
    }
  }
  for (const take of TAKERS) {
    assertThrows(
      () => take({ messages: [{ msgid: "a" }, { msgid: "b", msgstr: [1] }] }),
      TypeError,
      "messages[1]",
    );
    assertThrows(() => take(catalog, "fuzzy"), TypeError, "options must be an object");
    assertEquals(take(catalog, null), take(catalog));
  }
  assertThrows(() => api.createMessage({ msgstr: "bonjour" }), TypeError, "msgid must be a string");
  assertThrows(() => api.messageState(undefined), TypeError, "a message must be");
  assertThrows(() => api.findMessage(catalog), TypeError, "msgid must be");
  assertThrows(() => api.setHeader(catalog, "Language"), TypeError, "value must be");
  assertThrows(() => api.createCatalog(catalog), TypeError, "language must be");
  assertThrows(() => api.editPo(PO), TypeError, "must be a function");
});

Deno.test("readers take an ArrayBuffer and any view of one", () => {
  const readers: [(input: unknown) => unknown, Uint8Array][] = [
    [api.parsePo, utf8(PO)],
    [api.checkPo, utf8(PO)],
    [api.parseProperties, utf8("a=b\n")],
    [api.parseStringTable, utf8('"a" = "b";')],
    [api.decodeMo, api.encodeMo(catalog)],
    [(input) => api.editPo(input, () => {}), utf8(PO)],
    [(input) => api.Translator.fromMo(input).gettext("a"), api.encodeMo(catalog)],
  ];
  for (const [read, bytes] of readers) {
    const { buffer } = new Uint8Array([7, ...bytes, 7]), size = bytes.length;
    for (
      const input of [
        buffer.slice(1, -1),
        new DataView(buffer, 1, size),
        new Int8Array(buffer, 1, size),
      ]
    ) {
      assertEquals(read(input), read(bytes));
    }
    for (const input of [undefined, 3, catalog, Promise.resolve(bytes)]) {
      assertThrows(() => read(input), TypeError, "bytes");
    }
  }
  assertThrows(() => api.decodeMo("de.mo"), TypeError, "bytes");
  assertEquals([PO, PO].map(api.parsePo), [catalog, catalog]);
});

Deno.test("a bad option value is refused by name", () => {
  const cases: [string, Record<string, unknown>, ErrorConstructor][] = [
    ["stringifyPo", { references: "bogus" }, RangeError],
    ["encodePo", { unknownFlags: true }, RangeError],
    ["stringifyPo", { width: "80" }, TypeError],
    ["stringifyProperties", { wrap: "no" }, TypeError],
    ["encodeMo", { endianness: "BE" }, RangeError],
    ["encodeMo", { alignment: 3 }, RangeError],
    ["check", { accelerator: true }, TypeError],
    ["sortCatalog", { by: "line" }, RangeError],
    ["joinCatalogs", { onWarning: [] }, TypeError],
  ];
  for (const [name, options, kind] of cases) {
    assertThrows(() => api[name](catalog, options), kind, Object.keys(options)[0]);
  }
  assertThrows(() => api.merge(catalog, catalog, { fuzzy: "false" }), TypeError, "fuzzy");
  assertThrows(() => api.parsePo(PO, { file: 1 }), TypeError, "file");
});

Deno.test("the runtime takes one for a list, and says what it expected", async () => {
  const { Translator, languagesFromTags, languagesFromEnvironment, loadTranslator } = api;
  const french = Translator.fromCatalog(catalog);
  const where = { domain: "app", directory: "", languages: "fr" };
  const read = (path: string) => path.startsWith("fr/") ? api.encodeMo(catalog) : null;
  assertEquals((await loadTranslator({ ...where, read })).gettext("a"), "bonjour");
  assertEquals(Translator.chain(french).gettext("a"), "bonjour");
  assertEquals(languagesFromTags("pt-BR"), ["pt_BR", "pt"]);
  assertEquals([1n, "1", 2n].map((count) => french.ngettext("x", "xs", count)), ["x", "x", "xs"]);
  for (
    const misuse of [
      () => new Translator(catalog),
      () => Translator.chain([catalog]),
      () => french.gettext(),
      () => french.pgettext("a"),
      () => french.ngettext("x", "xs"),
      () => french.ngettext("x", 2),
      () => languagesFromTags(),
      () => languagesFromEnvironment(),
    ]
  ) assertThrows(misuse, TypeError, "expected");
  for (const options of [undefined, where, { ...where, read: () => "text" }]) {
    await assertRejects(() => loadTranslator(options), TypeError, "expected");
  }
});
