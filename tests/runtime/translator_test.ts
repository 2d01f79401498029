import { pluralRule } from "../../lib/api/languages.ts";
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError, encodeMo, type MessageRequest, parsePo, Translator } from "../../mod.ts";
import { arbitraryMessages, entry, errorsOf, header, latin1, sample } from "../support/catalogs.ts";

const german = () => Translator.fromMo(sample("expected/de.mo"));
const fromPo = (po: string | Uint8Array, options = {}) =>
  Translator.fromMo(encodeMo(parsePo(po), options));
const words = (bytes: Uint8Array) => new Uint32Array(bytes.buffer, 0, bytes.length >> 2);
const FORMS =
  'msgctxt "c"\nmsgid "one"\nmsgid_plural "many"\nmsgstr[0] "0"\nmsgstr[1] "1"\nmsgstr[2] "2"\n';

Deno.test("the methods work when taken off the translator", () => {
  for (
    const { gettext, ngettext, pgettext } of [
      german(),
      Translator.fromCatalog(parsePo(sample("de.po"))),
    ]
  ) {
    assertEquals(["Hello, world!", "Open", "%d file", "__proto__"].map(gettext), [
      "Hallo, Welt!",
      "Open",
      "%d Datei",
      "__proto__",
    ]);
    assertEquals([pgettext("menu", "Open"), ngettext("%d file", "%d files", 2)], [
      "Öffnen",
      "%d Dateien",
    ]);
  }
});

Deno.test("plural forms follow the header, or English when its rule is missing or broken", () => {
  const forms = (rule: string) =>
    [0, 1, 2, -1].map((n) => fromPo(header("UTF-8", rule) + FORMS).npgettext("c", "one", "many", n))
      .join("");
  assertEquals(forms("Plural-Forms: nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;"), "2010");
  for (
    const rule of [
      "",
      "nplurals=3; plural=alert(1);",
      "nplurals=3; plural=1/0;",
      "nplurals=3; plural=7;",
    ]
  ) {
    assertEquals(forms(rule), "1010");
  }
});

Deno.test("a miss gives the source text, unless the handler gives another", () => {
  const seen: MessageRequest[] = [];
  const onMissing = (request: MessageRequest) =>
    seen.push(request) && request.msgctxt ? "<missing>" : undefined;
  const t = Translator.fromMo(sample("expected/de.mo").buffer, { onMissing });
  assertEquals([
    t.ngettext("a", "b", 1),
    t.ngettext("a", "b", 0),
    t.pgettext("c", "a"),
    t.gettext("Print"),
  ], ["a", "b", "<missing>", "Drucken"]);
  assertEquals(seen.length, 3);
  assertEquals(seen[1], { msgid: "a", msgidPlural: "b", count: 0, msgctxt: undefined });
});

Deno.test("a chain asks each translator, the application's own included", () => {
  const own = new Translator(({ msgid }) => msgid === "Print" ? "Druck" : undefined);
  const { gettext } = Translator.chain([own, new Translator(), german()], { onMissing: () => "?" });
  assertEquals(["Print", "Hello, world!", "Quit"].map(gettext), ["Druck", "Hallo, Welt!", "?"]);
});

Deno.test("fuzzy, empty and obsolete entries of a catalog are not used", () => {
  const { gettext } = Translator.fromCatalog(
    parsePo(entry("a", "x", "fuzzy") + entry("b") + '#~ msgid "c"\n#~ msgstr "x"'),
  );
  assertEquals(["a", "b", "c"].map(gettext), ["a", "b", "c"]);
});

Deno.test("legacy charsets work, in keys too", () => {
  const t = (charset: string, bytes: string) =>
    fromPo(latin1(header(charset) + entry(bytes, bytes + "!")), { convert: false });
  assertEquals(t("ISO-8859-1", "\xe9\x80").gettext("é\x80"), "é\x80!");
  assertEquals(t("EUC-JP", "\xc9\xbd\xa1\xc1").gettext("表〜"), "表〜!");
  assertEquals(t("CP932", "\x95\\").gettext("表"), "表!");
  assertEquals(errorsOf(() => t("VISCII", "\xe9"))[0].code, "unsupported-charset");
});

Deno.test("system-dependent entries are found as the PO file spells them", () => {
  const t = Translator.fromMo(sample("expected/system_big.mo"));
  assertEquals([t.gettext("%<PRIu64> bytes"), t.npgettext("page", "%d of one", "%d of many", 2)], [
    "%<PRIu64> Bytes",
    "%Id von vielen",
  ]);
});

Deno.test("an unsorted file without a hash table still answers", () => {
  const bytes = encodeMo(parsePo(entry("a", "1") + entry("b", "2") + entry("c", "3")), {
    hashTable: false,
  });
  for (const at of [7, 13]) {
    const table = words(bytes).subarray(at, at + 6);
    table.set([...table.slice(4), ...table.slice(0, 4)]);
  }
  assertEquals(["a", "b", "c", "d"].map(Translator.fromMo(bytes).gettext), ["1", "2", "3", "d"]);
});

Deno.test("a damaged hash table neither hides an entry nor hangs", () => {
  for (const filler of [0, 1, 0xffffffff]) {
    const bytes = sample("expected/de.mo"), [, , , , , size, at] = words(bytes);
    words(bytes).fill(filler, at / 4, at / 4 + size);
    assertEquals(["Print", "Quit"].map(Translator.fromMo(bytes).gettext), ["Drucken", "Quit"]);
  }
});

Deno.test("a cut file, and text that is not valid, give a CatalogError", () => {
  const whole = sample("expected/system.mo");
  for (let length = 0; length < whole.length; length++) {
    assertThrows(() => Translator.fromMo(whole.subarray(0, length)), CatalogError);
  }
  assertThrows(
    () => fromPo(header() + entry("a", "\\351")).gettext("a"),
    CatalogError,
    "not valid UTF-8",
  );
});

Deno.test("an MO file answers as its catalog does, however it was compiled", async () => {
  const options = fc.record({
    endianness: fc.constantFrom("big", "little"),
    hashTable: fc.boolean(),
  });
  const property = fc.property(
    arbitraryMessages,
    options,
    fc.nat(3),
    (messages, options, count) => {
      const compiled = Translator.fromMo(encodeMo({ messages }, options)),
        parsed = Translator.fromCatalog({ messages });
      for (const { msgctxt, msgid, msgidPlural, flags } of messages) {
        const request = {
          msgctxt,
          msgid,
          msgidPlural,
          count: msgidPlural === undefined ? undefined : count,
        };
        assertEquals(compiled.lookup(request), parsed.lookup(request));
        assert(flags.includes("fuzzy") || msgidPlural !== undefined || compiled.lookup(request));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

Deno.test("a fraction takes the form of a whole number in its CLDR category, or else that of 2", () => {
  const formsOf = (language: string) => {
    const messages = { a: ["0", "1", "2", "3", "4", "5"] };
    const t = Translator.fromJson({ version: 1, language, ...pluralRule(language), messages });
    return [0.5, 1.5, 2.5, 5.5, 21.5].map((n) => t.ngettext("a", "b", n)).join("");
  };
  assertEquals(["fr", "de", "ru", "pl", "cs", "ar"].map(formsOf), [
    "00111",
    "11111",
    "11111",
    "11111",
    "11111",
    "55555",
  ]);
});
