import { assertEquals, assertMatch, assertStrictEquals, assertThrows } from "@std/assert";
import { extract } from "../../lib/extract/mod.ts";
import { preloadedReader } from "../../lib/extract/preloaded_readers.ts";
import { LANGUAGE_NAMES, languageOfFile, loadReader } from "../../lib/extract/registry.ts";
import { stringifyPo } from "../../mod.ts";
import { errorsOf, places } from "../support/catalogs.ts";

const found = (...args: Parameters<typeof extract>) =>
  extract(...args).messages.slice(1).map(({ msgid, references }) => `${msgid} ${references}`);

Deno.test("texts in several languages give one template", () => {
  assertEquals(
    found([
      { file: "a.py", text: '# coding: latin-1\n_("é")' },
      { file: "b.ts", text: '\nt.gettext("é"); say("own")' },
      { file: "c.ui", text: '<interface><property translatable="yes">XML</property></interface>' },
      { file: "d.desktop", text: "[Desktop Entry]\nName=App\n" },
    ], { keywords: ["say"] }),
    ["é a.py:2,b.ts:2", "own b.ts:2", "XML c.ui:1", "App d.desktop:2"],
  );
});

Deno.test("the options reach the header and the comments", () => {
  const options = { packageName: "app", date: new Date(2020, 0, 2), commentTags: ["NOTE"] };
  assertMatch(
    stringifyPo(extract([{ file: "a.c", text: '/* NOTE: x */ _("a")' }], options)),
    /Version: app[^]*Date: 2020-01-02[^]*#\. NOTE: x\n/,
  );
});

Deno.test("a region's messages, warnings and errors have the lines of its file", () => {
  const region = (
    text: string,
    language = "JavaScript",
  ) => [{ file: "a.html", text, language, lineOffset: 10 }];
  const warnings: Parameters<typeof places>[0] = [];
  assertEquals(found(region('\n_("a" + b)'), { onWarning: (one) => warnings.push(one) }), [
    "a a.html:12",
  ]);
  assertEquals(places(warnings), ["12 computed-msgid"]);
  assertEquals(places(errorsOf(() => extract(region('\n_("\\xe0")', "C")))), ["12 invalid-bytes"]);
  assertEquals(places(errorsOf(() => extract(region("\n" + "(".repeat(1001), "Python")))), [
    "12:1001 too-large",
  ]);
});

Deno.test("wrong arguments and unsupported languages are refused clearly", () => {
  assertThrows(() => extract(["a.js"] as never), TypeError, "{ file, text }");
  assertThrows(() => extract([], { keywords: [1] as never }), TypeError, "keywords");
  assertEquals(
    errorsOf(() => extract([{ file: "a.rb", text: "" }]))[0].code,
    "unsupported-language",
  );
  assertEquals(found({ file: "a.c", text: 'tr("a")' } as never, { keywords: "tr" as never }), [
    "a a.c:1",
  ]);
});

Deno.test("every language has a reader of its own", async () => {
  assertEquals(
    new Set(await Promise.all(LANGUAGE_NAMES.map(loadReader))).size,
    LANGUAGE_NAMES.length,
  );
  assertEquals(
    [languageOfFile("A.PY"), languageOfFile("A.PY", true), languageOfFile("a.C", true)],
    [
      undefined,
      "Python",
      "C++",
    ],
  );
});

Deno.test("`extract` reads each language with the reader that the commands load", async () => {
  for (const name of LANGUAGE_NAMES) {
    assertStrictEquals(preloadedReader(name), await loadReader(name), name);
  }
});
