import { assert, assertEquals, assertMatch } from "@std/assert";
import * as fc from "fast-check";
import { isError } from "../../lib/catalog/diagnostic.ts";
import { adjustableCodes } from "../../lib/check/codes.ts";
import { checkProject, compileProject } from "../../lib/project/mod.ts";
import { COMPILED_FORMATS } from "../../lib/syntax/syntaxes.ts";
import { checkPo } from "../../mod.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";
import { inMemory } from "../support/memory_files.ts";

const RUN_ON = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8"\n"Language: de"\n\n';

/** Each character of `text` is a byte. */
function projectOf(text: string, checks = {}) {
  const sets = [{ catalogs: "po/{language}.po" }];
  const { files } = inMemory({ "msgkit.json": JSON.stringify({ version: 1, checks, sets }) });
  files.writeFile("po/de.po", latin1(text), { durable: false });
  return files;
}

Deno.test("check gives the error that compile would", async () => {
  for (
    const [text, code, checks] of [
      [RUN_ON + entry("a", "b"), "unknown-charset"],
      [header("no-such") + entry("a", "b"), "unknown-charset"],
      [header("ASCII") + entry("a", "\\351"), "invalid-bytes"],
      [entry("a", "\\351"), "invalid-bytes", { "header-missing": "off" }],
      [entry("a", "\xe9") + header("ASCII"), "invalid-bytes"],
      [header() + entry("a", "b") + 'domain "x"\n' + entry("a", "c"), "duplicate-message"],
      [header("CP932") + entry("\x81\xe0", "b") + entry("\x87\x90", "c"), "duplicate-message"],
      [
        header("UTF-8", "Plural-Forms: ?") + 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\n',
        "plural-forms-invalid",
        { "plural-forms-missing": "off", "plural-forms-invalid": "error" },
      ],
      ["", "empty-catalog", { "header-missing": "off", "empty-catalog": "error" }],
    ] as const
  ) {
    const files = projectOf(text, checks);
    const errors = (await checkProject(files)).diagnostics.filter(isError);
    assertEquals(errors.map(({ code }) => code), [code], text);
    assertEquals((await compileProject(files)).diagnostics.filter(isError), errors);
    assertEquals(
      checkPo(latin1(text), { file: "po/de.po", levels: checks }).filter(isError),
      errors,
    );
  }
});

Deno.test("a header without newlines is named as the cause, once", async () => {
  for (const command of [checkProject, compileProject]) {
    const { diagnostics } = await command(projectOf(RUN_ON));
    assertEquals(diagnostics.length, 1);
    assertMatch(diagnostics[0].message, /^the header's lines lack \\n/);
  }
  assertMatch(checkPo(header("ISO_8859-99:1999"))[0].message, /unknown charset/);
});

Deno.test("what is not compiled need not be convertible", () => {
  const text = header("ASCII") + entry("a", "\\351", "fuzzy");
  assertEquals([checkPo(text).length, checkPo(text, { useFuzzy: true }).length], [0, 1]);
  assertEquals(checkPo(header("no-such"), { file: "app.pot" }).filter(isError), []);
});

const oneOf = <T>(...values: T[]) => fc.constantFrom(...values);
const rarely = (...values: string[]) =>
  fc.oneof({ arbitrary: oneOf(""), weight: 4 }, { arbitrary: oneOf(...values), weight: 1 });
const joined = (...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((texts) => texts.join(""));

const word = joined(
  oneOf(..."abcdef"),
  rarely(..."\xc3\xa9 \xe9 \\351 \\0 \\n \x81\xe0 \x87\x90 %d %<PRIu64> %lu".split(" ")),
);
const comment = rarely("#, fuzzy\n", "#, c-format\n", "# \xc3\xa9\n", "# msgkit-ignore\n");
const anyHeader = joined(
  comment,
  fc.tuple(
    oneOf("UTF-8", "UTF-8", "utf8", "ASCII", "ISO-8859-1", "CP932", "CHARSET", "no-such", "EUC-TW"),
    rarely("nplurals=2; plural=n>1;", "nplurals=x;", "nplurals=1; plural=1/0;", "?"),
    oneOf("\\n", "\\n", "\\n", ""),
  ).map(([charset, rule, end]) =>
    header(charset, `Language: de\\n${rule && "Plural-Forms: " + rule}`).replaceAll("\\n", end)
  ),
);
const anyEntry = joined(
  rarely('domain "x"\n'),
  comment,
  rarely('#| msgid "\\351"\n', 'msgctxt "c"\n'),
  fc.tuple(word, word, oneOf(0, 0, 0, 1)).map(([msgid, msgstr, isPlural]) =>
    isPlural
      ? `msgid "${msgid}"\nmsgid_plural "s"\nmsgstr[0] "${msgstr}"\nmsgstr[1] "t"\n\n`
      : entry(msgid, msgstr)
  ),
);
const damagedCatalog = fc.tuple(
  rarely("\xef\xbb\xbf"),
  fc.option(anyHeader, { nil: "" }),
  fc.array(fc.oneof({ arbitrary: anyEntry, weight: 9 }, anyHeader), { maxLength: 3 }),
  fc.option(fc.tuple(fc.nat(200), fc.nat(3), rarely("\0", "\xff", '"', "\n")), { freq: 2 }),
).map(([mark, first, rest, cut]) => {
  const text = mark + first + rest.join("");
  return cut ? text.slice(0, cut[0]) + cut[2] + text.slice(cut[0] + cut[1]) : text;
});
const anyLevels = fc.dictionary(
  oneOf(
    ...adjustableCodes().filter((code) => /header|plural-f|charset|newline|empty-c/.test(code)),
  ),
  oneOf("off", "warning", "error"),
);

Deno.test("a catalog that check passes compiles to every format", async () => {
  let passed = 0;
  const property = fc.asyncProperty(
    damagedCatalog,
    anyLevels,
    fc.boolean(),
    fc.boolean(),
    async (text, levels, useFuzzy, check) => {
      const files = projectOf(text, levels);
      if ((await checkProject(files, { useFuzzy })).diagnostics.some(isError)) return;
      passed++;
      for (const format of COMPILED_FORMATS) {
        const { diagnostics } = await compileProject(files, { format, useFuzzy, check });
        assertEquals(diagnostics.filter(isError), []);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 2000 });
  assert(passed > 200, `only ${passed} catalogs were compiled`);
});
