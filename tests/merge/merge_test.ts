import { assertEquals } from "@std/assert";
import {
  decodeMo,
  encodeMo,
  encodePo,
  fillEnglish,
  merge,
  parsePo,
  stringifyPo,
} from "../../mod.ts";
import { entry, errorsOf, header, latin1, sample, sampleText, utf8 } from "../support/catalogs.ts";

const merged = (old: string, template: string, options = {}) =>
  merge(parsePo(old), parsePo(template), options).messages;
const plural = (msgid: string, ...forms: string[]) =>
  `msgid "${msgid}"\nmsgid_plural "${msgid}s"\n` +
  forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join("");

Deno.test("the sample merges to GNU's bytes, and the inputs stay as they were", () => {
  const old = parsePo(sample("de.po")), template = parsePo(sample("app.pot"));
  assertEquals(
    stringifyPo(merge(old, template, { previous: true })),
    sampleText("expected/merged.po"),
  );
  assertEquals([old, template], [parsePo(sample("de.po")), parsePo(sample("app.pot"))]);
});

Deno.test("an obsolete entry comes back to life", () => {
  const [message] = merged('#~ msgid "a"\n#~ msgstr "b"', entry("a"));
  assertEquals([message.msgstr, message.obsolete, message.flags], [["b"], false, []]);
});

Deno.test("guessing can be turned off or made stricter", () => {
  const guess = (options: object) =>
    merged(entry("Save the file", "x"), entry("Save this file"), options)[0].msgstr;
  assertEquals([guess({}), guess({ fuzzy: false }), guess({ fuzzyThreshold: 0.95 })], [
    ["x"],
    [""],
    [""],
  ]);
});

Deno.test("a compendium fills gaps, but never overrides the old catalog", () => {
  const compendia = [parsePo(entry("a", "other") + entry("b", "borrowed") + entry("c", "unused"))];
  const messages = merged(entry("a", "own") + entry("b"), entry("a") + entry("b"), { compendia });
  assertEquals(messages.filter((m) => !m.obsolete).map((m) => m.msgstr[0]), ["own", "borrowed"]);
});

Deno.test("plural entries get the old catalog's number of forms", () => {
  const old = header("UTF-8", "Plural-Forms: nplurals=3; plural=n%3;\\n") + entry("cat", "kot");
  const [, grown, fresh] = merged(old, plural("cat", "", "") + plural("window", "", ""));
  assertEquals([grown.msgstr, grown.flags, fresh.msgstr], [["kot", "kot", "kot"], ["fuzzy"], [
    "",
    "",
    "",
  ]]);
});

Deno.test("an absurd nplurals is refused", () => {
  const old = header("UTF-8", "Plural-Forms: nplurals=4000000000; plural=0;\\n");
  assertEquals(errorsOf(() => merged(old, plural("cat", "", "")))[0].code, "too-many-forms");
});

Deno.test("a translation that fails a newly added format flag turns fuzzy", () => {
  const template = entry("%d left", "", "c-format");
  assertEquals(merged(entry("%d left", "%s"), template)[0].flags, ["fuzzy", "c-format"]);
  assertEquals(merged(entry("%d left", "%s", "c-format"), template)[0].flags, ["c-format"]);
});

Deno.test("flags of other tools stay with their message", () => {
  assertEquals(merged(entry("a", "b", "read-only"), entry("a", "", "elixir-format"))[0].flags, [
    "elixir-format",
    "read-only",
  ]);
});

Deno.test("the header is reordered, and takes its date and language", () => {
  const old = entry("", "X: y\\nlanguage-team: German <de@example.org>\\nPOT-Creation-Date: old");
  assertEquals(merged(old, entry("", "POT-Creation-Date: new\\n"))[0].msgstr, [
    "POT-Creation-Date: new\nLanguage-Team: German <de@example.org>\nLanguage: de\nX: y\n",
  ]);
});

Deno.test("the old charset stays unless the template needs UTF-8", () => {
  const old = parsePo(latin1(header("ISO-8859-1") + entry("a", "\xe9")));
  const result = (template: string) => encodePo(merge(old, parsePo(template)));
  assertEquals(result(header("CHARSET") + entry("a")), encodePo(old));
  assertEquals(result(header() + entry("a")), utf8(header() + entry("a", "é").slice(0, -1)));
  assertEquals(
    parsePo(result(entry("a") + entry("中"))).messages.map((m) => m.msgid + m.msgstr).slice(1),
    ["aé", "中"],
  );
});

Deno.test("domains are merged by name, or all with one template", () => {
  const old = entry("a", "1") + 'domain "x"\n' + entry("a", "2");
  const states = (options: object) =>
    merged(old, entry("a"), options).map((m) => [m.domain, m.obsolete]);
  assertEquals(states({}), [[undefined, false], ["x", true]]);
  assertEquals(states({ multiDomain: true }), [[undefined, false], ["x", false]]);
});

Deno.test("__proto__ is an ordinary key", () => {
  const messages = merged(entry("__proto__", "a"), entry("__proto__") + entry("constructor"));
  assertEquals(messages.map((m) => m.msgstr[0]), ["a", ""]);
  assertEquals(decodeMo(encodeMo({ messages })).messages[0].msgid, "__proto__");
});

Deno.test("English fill takes plural entries with exactly two empty forms", () => {
  const { messages } = fillEnglish(
    parsePo(plural("a", "", "") + plural("b", "", "", "") + entry("c", "kept")),
  );
  assertEquals(messages.map((m) => m.msgstr), [["a", "as"], ["", "", ""], ["kept"]]);
});

Deno.test("a new format flag makes an entry fuzzy if a form for many numbers lacks the number", () => {
  // For each form in turn, whether leaving `%d` out of it makes the entry fuzzy.
  const verdicts = (rule: string, count: number, flags = "c-format") =>
    Array.from({ length: count }, (_, lacking) => {
      const forms = Array.from({ length: count }, (_, i) => i === lacking ? "x" : "%d x");
      const old = header("UTF-8", `Plural-Forms: ${rule}\\n`) + plural("%d game", ...forms);
      return merged(old, `#, ${flags}\n` + plural("%d game", "", ""))[1].flags.includes("fuzzy");
    });
  assertEquals(verdicts("nplurals=2; plural=n != 1;", 2), [false, true]);
  assertEquals(verdicts("nplurals=2; plural=n != 1;", 1), [true]);
  assertEquals(verdicts("nplurals=2; plural=n != 1;", 3), [false, true, false]);
  assertEquals(verdicts("nplurals=3; plural=n%10==1 ? 0 : n==2 ? 1 : 2;", 3), [true, false, true]);
  assertEquals(verdicts("nplurals=2; plural=n != 1;", 2, "c-format, range: 1..2"), [false, false]);
  assertEquals(verdicts("nplurals=2; plural=n != 1;", 2, "c-format, range: 2..3"), [false, true]);
  // A rule that does not parse counts as English's. One that fails its checks demands nothing.
  assertEquals(verdicts("nplurals=INTEGER; plural=EXPRESSION;", 2), [false, true]);
  assertEquals(verdicts("nplurals=2; plural=n%3;", 2), [false, false]);
  assertEquals(verdicts("nplurals=100; plural=n>7;", 2), [true, true]);
  assertEquals(verdicts("nplurals=101; plural=n>7;", 2), [false, false]);
});

Deno.test("a compendium's header counts the forms of a grown entry, but not of a new one", () => {
  const compendia = [parsePo(header("UTF-8", "Plural-Forms: nplurals=3; plural=n%3;\\n"))];
  const template = plural("cat", "", "") + plural("window", "", "");
  const [, grown, fresh] = merged(entry("cat", "kot"), template, { compendia });
  assertEquals([grown.msgstr.length, fresh.msgstr.length], [3, 2]);
});

Deno.test("compendia that stand in for an empty catalog keep their charset's spelling", () => {
  const compendia = [parsePo(latin1(header("iso-8859-1") + entry("a", "é")))];
  const result = merge(parsePo(""), parsePo(entry("a")), { compendia });
  assertEquals(encodePo(result), encodePo(compendia[0]));
});

Deno.test("each domain of a compendium is searched", () => {
  const compendia = [parsePo(entry("a") + 'domain "other"\n' + entry("a", "found"))];
  assertEquals(merged(entry("a"), entry("a"), { compendia })[0].msgstr, ["found"]);
});

Deno.test("multiDomain finds no domain to merge in an empty catalog", () => {
  assertEquals(merged("", entry("a"), { multiDomain: true }), []);
});

Deno.test("a Shift_JIS msgid with a tilde or backslash still matches after conversion", () => {
  const old = utf8(header("Shift_JIS") + entry("~/a\\\\b", "x"));
  const { messages } = merge(parsePo(old), parsePo(header("UTF-8") + entry("~/a\\\\b")));
  assertEquals(messages.slice(1).map((m) => [m.msgid, m.msgstr, m.flags]), [["~/a\\b", ["x"], []]]);
});

Deno.test("a template's file names keep their bytes, whatever its other domains declare", () => {
  const second = `domain "other"\n${header("UTF-8")}#: été.c\n${entry("a")}`;
  const { messages } = merge(parsePo(""), parsePo(utf8(header("ISO-8859-1") + second)));
  assertEquals(messages.map(({ references }) => references), [["été.c"]]);
});

Deno.test("an obsolete header still gives the number of forms", () => {
  const old = '#~ msgid ""\n#~ msgstr "Plural-Forms: nplurals=3; plural=n%3;\\n"\n';
  assertEquals(merged(old, plural("cat", "", ""))[1].msgstr, ["", "", ""]);
});
