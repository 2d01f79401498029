import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { check, parsePo, pluralRule } from "../../mod.ts";
import { checkProject, compileProject, projectStatus } from "../../lib/project/mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { inMemory } from "../support/memory_files.ts";

const POLISH = pluralRule("pl").pluralForms, ENGLISH = pluralRule("en").pluralForms;

const QUIET = { "header-field-missing": "off" };

const headerOf = (language: string, rule: string) =>
  header("UTF-8", `Language: ${language}\\nPlural-Forms: ${rule}\\n`);
const plural = (...forms: string[]) =>
  'msgid "book"\nmsgid_plural "books"\n' + forms.map((text, form) =>
    `msgstr[${form}] "${text}"\n`
  ).join("") + "\n";
const codes = (text: string, options = {}) =>
  check(parsePo(text), { levels: QUIET, ...options }).map(({ severity, code }) =>
    `${severity} ${code}`
  );
const config = (more: object, own = {}) =>
  JSON.stringify({ version: 1, sets: [{ catalogs: "po/{language}.po", ...own }], ...more });

Deno.test("an empty plural form is named, and not counted as done", async () => {
  const text = headerOf("pl", POLISH) + plural("a", "b", "");
  assertStringIncludes(check(parsePo(text)).at(-1).message, "msgstr[2] is empty");
  assertEquals(codes(headerOf("pl", POLISH) + plural("", "b", "c")), ["warning plural-form-empty"]);
  assertEquals(codes(headerOf("pl", POLISH) + plural("", "", "")), []);
  assertEquals(codes(headerOf("pl", POLISH) + "#, fuzzy\n" + plural("a", "", "")), []);
  const unselected = headerOf("pl", POLISH.replace("=3", "=4")) + plural("a", "b", "c", "");
  assertEquals(codes(unselected), []);
  const { languages } = await projectStatus(
    inMemory({ "po/pl.po": text, "po/ru.po": unselected }).files,
  );
  assertEquals(languages.map(({ translated, missing }) => [translated, missing]), [[0, 1], [1, 0]]);
});

Deno.test("a rule must tell apart the numbers that the language does", () => {
  const [found] = check(parsePo(headerOf("pl", ENGLISH) + plural("a", "b")), { levels: QUIET });
  assertEquals([found.code, found.severity], ["plural-rule-lacking", "warning"]);
  assertStringIncludes(found.message, "2 and 5");
  assertStringIncludes(found.hint, POLISH);
  assertEquals(codes(headerOf("ru", POLISH) + plural("a", "b", "c")), [
    "warning plural-rule-lacking",
  ]);
  assertEquals(codes(headerOf("pl", ENGLISH) + entry("a", "b")), []);
  assertEquals(codes(headerOf("fr", ENGLISH) + plural("a", "b")), []);
  assertEquals(codes(headerOf("tr", "nplurals=1; plural=0;") + plural("a")), []);
});

Deno.test("compile warns of a rule that a runtime would throw on, with the language's own", async () => {
  for (
    const rule of [
      "nplurals=3; plural=(n==1 ? 0 : 1;",
      "nplurals=INTEGER; plural=EXPRESSION;",
      "",
      "nplurals=2, plural=n!=1",
    ]
  ) {
    const { files } = inMemory({ "po/pl.po": headerOf("", rule) + entry("a", "b") });
    const { diagnostics, catalogs } = await compileProject(files);
    assertEquals(diagnostics.map(({ severity, code }) => [severity, code]), [[
      "warning",
      "plural-forms-invalid",
    ]], rule);
    assertStringIncludes(diagnostics[0].hint, POLISH);
    assertEquals(catalogs[0].outcome, "written");
    assertStringIncludes((await checkProject(files)).diagnostics[0].hint, POLISH);
  }
});

Deno.test("what many catalogs share is reported once, but for errors in entries", async () => {
  const text = 'msgid ""\nmsgstr "Language: x\\n"\n\n' + entry("Hello {a}", "Hallo {b}") +
    entry("c", "d\\n");
  const { files } = inMemory({ "po/de.po": text, "po/fr.po": text, "po/it.po": text });
  const { diagnostics } = await checkProject(files);
  assertEquals(diagnostics.map(({ code, alsoIn }) => [code, alsoIn?.map(({ file }) => file)]), [
    ["missing-charset", ["po/fr.po", "po/it.po"]],
    ["placeholder-mismatch", ["po/fr.po", "po/it.po"]],
    ...Array(3).fill(["newline-mismatch", undefined]),
  ]);
  assertStringIncludes(diagnostics[0].message, "(also in po/fr.po, po/it.po)");
});

Deno.test("a code can be turned off or made an error, for a project or a set", async () => {
  const severities = async (text: string) => {
    const { files } = inMemory({
      "msgkit.json": text,
      "po/de.po": header() + entry("Hello {a}", "Hallo {b}"),
      "x/de.po": "",
    });
    return (await checkProject(files)).diagnostics.map(({ severity, code }) =>
      `${severity} ${code}`
    );
  };
  const checks = { "placeholder-mismatch": "error", "catalogs-left-out": "off" };
  assertEquals(await severities(config({})), [
    "warning catalogs-left-out",
    "warning placeholder-mismatch",
  ]);
  assertEquals(await severities(config({ checks })), ["error placeholder-mismatch"]);
  assertEquals(
    await severities(config({ checks }, { checks: { "placeholder-mismatch": "off" } })),
    [],
  );
  assertStringIncludes(
    await severities(config({ checks: { syntax: "off" } })).catch(String),
    "checks.syntax is no setting",
  );
  assertEquals(
    codes(header(), { levels: { "header-field-missing": "error" } })[0],
    "error header-field-missing",
  );
  assertThrows(() => codes(header(), { levels: { typo: "off" } }), RangeError, "typo");
});

Deno.test("a comment silences one entry, also when compiling", async () => {
  const faulty = (comment: string, msgid: string) => comment + "\n" + entry(msgid, "x\\n");
  const text = header() + faulty("# msgkit-ignore: icu-syntax, newline-mismatch", "a") +
    faulty("#. msgkit-ignore", "b");
  assertEquals(codes(text), []);
  assertEquals(codes(text + faulty("# msgkit-ignore: icu-syntax", "c")), [
    "error newline-mismatch",
  ]);
  assertEquals(
    (await compileProject(inMemory({ "po/de.po": text }).files)).catalogs[0].outcome,
    "written",
  );
});
