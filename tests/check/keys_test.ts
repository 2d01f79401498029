import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { checkProject, compileProject, diffProject } from "../../lib/project/mod.ts";
import { checkPo, type Diagnostic } from "../../mod.ts";
import { entry, header, places, utf8 } from "../support/catalogs.ts";
import { inMemory } from "../support/memory_files.ts";
import { config } from "../support/projects.ts";

const HEADER = header("UTF-8", "Plural-Forms: nplurals=2; plural=n != 1;\\n");
const SET = { catalogs: "po/{language}.po", sourceLanguage: "en" };
const EN = entry("a.due", "Due on {date}") + entry("a.note", "<b>Note</b>") +
  entry("a.lent", "Lent to %s", "php-format");
const DE = entry("a.due", "Am {Datum}") + entry("a.note", "<b>Hinweis") +
  entry("a.lent", "An %s", "php-format");
const DE_FAULTS = ["warning placeholder-mismatch", "warning markup-unbalanced"];
/** Enough ordinary entries that keys are the exception. */
const ORDINARY = ["One", "Two", "Three"].map((word) => entry(word, word)).join("");

const kinds = (all: Diagnostic[]) => all.map(({ severity, code }) => `${severity} ${code}`);
const against = (source: string, catalog: string, options = {}) =>
  kinds(checkPo(HEADER + catalog, { source: HEADER + source, ...options }));
const projectOf = (catalogs: Record<string, string>, set: object = SET) =>
  inMemory({
    ...config(set),
    ...Object.fromEntries(
      Object.entries(catalogs).map(([language, text]) => [`po/${language}.po`, HEADER + text]),
    ),
  }).files;

Deno.test("a translation under a key is compared with the source language's text", () => {
  const found = checkPo(HEADER + DE, { source: utf8(HEADER + EN) });
  assertEquals(places(found), ["5:12 placeholder-mismatch", "8:9 markup-unbalanced"]);
  assertMatch(found[0].hint!, /^the source text is "Due on \{date\}"; /);
  assertEquals(against(EN, "# msgkit-ignore\n" + DE), DE_FAULTS.slice(1));
  assertThrows(() => against("", DE, { source: 1 }), TypeError, "source must be text or bytes");
});

Deno.test("plural forms are compared with the source language's forms", () => {
  const forms = (one: string, other: string) =>
    `#, c-format\nmsgid "a.n"\nmsgid_plural "a.n"\nmsgstr[0] "${one}"\nmsgstr[1] "${other}"\n`;
  const source = forms("A day", "%d days");
  assertEquals(against(source, forms("Ein Tag", "%d Tage")), []);
  assertEquals(against(source, forms("Ein Tag", "Tage")), ["warning format-missing-argument"]);
});

Deno.test("a key's text is found by its context and domain, and must be finished", () => {
  const within = (context: string, text: string) => `msgctxt "${context}"\n` + entry("a.b", text);
  const source = within("x", "Hi {x}") + within("y", "Hi");
  assertEquals(against(source, within("x", "Hallo") + within("y", "Hallo")), [DE_FAULTS[0]]);
  const apart = entry("a.b", "Hi {x}") + 'domain "d"\n' + entry("a.b", "Hi");
  assertEquals(against(apart, entry("a.b", "Hallo")), [DE_FAULTS[0]]);
  const fuzzy = entry("a.b", "Hi {x}", "fuzzy");
  assertEquals(against(fuzzy, entry("a.b", "Hallo")), []);
  assertEquals(against(fuzzy, entry("a.b", "Hallo"), { useFuzzy: true }), [DE_FAULTS[0]]);
});

Deno.test("Lingui's explicit ids are keys, whatever they look like", () => {
  const explicit = (text: string) => "#. js-lingui-explicit-id\n" + entry("my days", text);
  const source = ORDINARY + explicit("{n, plural, other {# days}}");
  assertEquals(against(source, explicit("{m} Tage")), ["warning icu-argument"]);
});

Deno.test("words are keys only among keys, and never with a placeholder", () => {
  const [en, de] = [entry("Welcome", "Hi {x}"), entry("Welcome", "Hallo")];
  assertEquals([against(EN + en, de), against(ORDINARY + en, de)], [[DE_FAULTS[0]], []]);
  const wrong = EN + entry("%s left", "%d left", "c-format");
  assertEquals(against(wrong, wrong), ["error format-type-mismatch"]);
});

Deno.test("only what was an error without the texts is one with them", async () => {
  const lent = (text: string) => entry("a.lent", text, "c-format");
  assertEquals(against(lent("To %s"), lent("An")), ["warning format-missing-argument"]);
  assertEquals(against(lent("To"), lent("An %s")), ["error format-extra-argument"]);
  const checks = { "markup-unbalanced": "error", "placeholder-mismatch": "off" };
  const { diagnostics } = await checkProject(projectOf({ en: EN, de: DE }, { ...SET, checks }));
  assertEquals(kinds(diagnostics), ["warning markup-unbalanced"]);
});

Deno.test("the source language's catalog draws only its own faults", () => {
  assertEquals(against(EN, EN), []);
  const broken = EN + entry("a.b", "100%", "c-format") + entry("a.c", "{n, plural, other {#}");
  assertEquals(against(broken, broken), ["error format-invalid", "warning icu-syntax"]);
});

Deno.test("a source catalog that cannot be read gives no texts", () => {
  assertEquals(against(EN + "msgid", DE), kinds(checkPo(HEADER + DE)));
});

Deno.test("check uses the texts for a project and for named files, and reads them once", async () => {
  const files = projectOf({ en: EN, de: DE, fr: DE });
  const run = async (...paths: string[]) => {
    let reads = 0;
    const readFile = (path: string) => (reads += +path.endsWith("en.po"), files.readFile(path));
    const { diagnostics } = await checkProject({ ...files, readFile }, { paths });
    return { found: kinds(diagnostics), reads };
  };
  assertEquals(kinds((await checkProject(files)).diagnostics), [...DE_FAULTS, ...DE_FAULTS]);
  const one = await run("po/de.po"), two = await run("po/de.po", "po/fr.po");
  assertEquals([one.found, two.reads], [DE_FAULTS, one.reads]);
  assertEquals((await run("po/en.po")).found, []);
});

Deno.test("compile takes what check passes, with or without its own checks", async () => {
  const line = entry("a.line", "x\\n");
  for (const check of [false, true]) {
    const files = projectOf({ en: EN + line, de: DE + line });
    const { diagnostics, catalogs } = await compileProject(files, { check });
    assertEquals([diagnostics, catalogs.map(({ outcome }) => outcome)], [[], [
      "written",
      "written",
    ]]);
  }
  const files = projectOf({ en: EN, de: entry("a.lent", "An", "php-format") });
  const { diagnostics } = await compileProject(files, { check: true });
  assertEquals(kinds(diagnostics), ["warning format-missing-argument"]);
});

Deno.test("diff holds each version to the texts of its time", async () => {
  const newFindings = async (old: Record<string, string>, paths?: string[]) => {
    const then = projectOf({ en: EN, de: DE, ...old });
    const earlier = { paths: [], read: (all: string[]) => all.map((one) => then.readFile(one)) };
    const { catalogs } = await diffProject(projectOf({ en: EN, de: DE }), earlier, { paths });
    return kinds(catalogs.flatMap(({ findings }) => findings));
  };
  assertEquals(await newFindings({ de: DE.replace("Datum", "date") }), [DE_FAULTS[0]]);
  assertEquals(await newFindings({ en: EN.replace("date", "Datum") }, ["po/de.po"]), [
    DE_FAULTS[0],
  ]);
  assertEquals(await newFindings({ en: EN.replace("Due", "Back") }), []);
});
