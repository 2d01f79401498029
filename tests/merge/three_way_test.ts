import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { createMessage, encodePo, mergeThreeWay, parsePo, stringifyPo } from "../../mod.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";

const mergeTexts = (base: string, ours: string, theirs: string) =>
  mergeThreeWay(parsePo(base), parsePo(ours), parsePo(theirs));

function cleanly(base: string, ours: string, theirs: string): string {
  const { catalog, conflicts } = mergeTexts(base, ours, theirs);
  assertEquals(conflicts, []);
  return stringifyPo(catalog) + "\n";
}

Deno.test("each side's additions and removals are taken, in their places", () => {
  const [a, b, c, x, y] = [..."abcxy"].map((msgid) => entry(msgid, msgid));
  assertEquals(cleanly(a + b + c, a + x + b + c, a + b + y), a + x + b + y);
});

Deno.test("dates, references, comments and flags never conflict", () => {
  const version = (date: string, who: string, above: string) =>
    entry("", `PO-Revision-Date: ${date}\\nLast-Translator: ${who}\\n`) + above + entry("a", "b");
  const merged = parsePo(cleanly(
    version("2026-01-01 00:00+0000", "first", "#: a.c:1\n"),
    version("2026-02-01 12:00+0900", "ours", "# one\n#: a.c:2\n#, c-format\n"),
    version("2026-02-01 09:00+0000", "theirs", "# two\n#: a.c:3 b.c:4\n#, no-wrap\n"),
  )).messages;
  assertEquals(merged[0].msgstr, [
    "PO-Revision-Date: 2026-02-01 09:00+0000\nLast-Translator: theirs\n",
  ]);
  assertEquals([merged[1].comments, merged[1].references, merged[1].flags], [["one", "two"], [
    "a.c:2",
    "b.c:4",
  ], ["c-format", "no-wrap"]]);
});

Deno.test("two translations conflict, and both are kept in a fuzzy entry", () => {
  const { conflicts } = mergeTexts(entry("a"), entry("a", "one"), entry("a", "two"));
  assertEquals(conflicts.map(({ msgstr, flags }) => [msgstr, flags]), [[
    ["#-#-#-#-#  ours  #-#-#-#-#\none\n#-#-#-#-#  theirs  #-#-#-#-#\ntwo"],
    ["fuzzy"],
  ]]);
});

Deno.test("a flag has one value after a merge", () => {
  const [one, two, three] = [1, 2, 3].map((length) => entry("a", "b", `max-length:${length}`));
  assertEquals([cleanly(one, two, three), cleanly(one, one, three)], [two, three]);
});

Deno.test("a review on one side clears the fuzzy flag", () => {
  const guess = entry("a", "guess", "fuzzy");
  assertEquals(cleanly(guess, guess, entry("a", "guess")), entry("a", "guess"));
  assertEquals(cleanly(guess, entry("a", "guess"), entry("a", "better")), entry("a", "better"));
});

Deno.test("a new translation of a removed message is kept as obsolete", () => {
  assertEquals(cleanly(entry("a"), "", entry("a", "new")), '#~ msgid "a"\n#~ msgstr "new"\n\n');
});

Deno.test("different plural rules conflict", () => {
  const rule = (count: number) => header("UTF-8", `Plural-Forms: nplurals=${count}; plural=0;\\n`);
  const { conflicts: [conflict] } = mergeTexts(rule(1), rule(2), rule(3));
  assertStringIncludes(conflict.msgstr[0], "nplurals=2");
  assertStringIncludes(conflict.comments[0], "nplurals=3");
});

Deno.test("when one side changes the charset, the result is UTF-8", () => {
  const old = parsePo(latin1(header("ISO-8859-1") + entry("a", "\xe9")));
  const converted = parsePo(header() + entry("a", "é") + entry("b", "中"));
  assertEquals(encodePo(mergeThreeWay(old, old, converted).catalog), encodePo(converted));
});

Deno.test("no translation that a side wrote is lost, and the result is a valid file", async () => {
  const form = fc.constantFrom("", "<1>", "<2>", "<3>\n");
  const state = fc.option(
    fc.record({
      forms: fc.array(form, { minLength: 1, maxLength: 3 }),
      fuzzy: fc.boolean(),
      obsolete: fc.boolean(),
    }),
  );
  const version = fc.array(state, { minLength: 4, maxLength: 4 }).map((states) => ({
    messages: states.flatMap((one, index) =>
      one === null || one.obsolete && one.forms[0] === "" ? [] : createMessage({
        msgid: `m${index}`,
        msgidPlural: one.forms.length > 1 ? "plural" : undefined,
        msgstr: one.forms,
        flags: one.fuzzy ? ["fuzzy"] : [],
        obsolete: one.obsolete,
      })
    ),
  }));
  const property = fc.property(version, version, version, (base, ours, theirs) => {
    const { catalog, conflicts } = mergeThreeWay(base, ours, theirs);
    const { messages } = parsePo(encodePo(catalog));
    for (const { msgid, msgstr } of [...ours.messages, ...theirs.messages]) {
      if (base.messages.find((old) => old.msgid === msgid)?.msgstr.join() === msgstr.join()) {
        continue;
      }
      const merged = messages.find((one) => one.msgid === msgid);
      msgstr.forEach((text, form) =>
        assert(text === "" || merged?.msgstr[form].includes(text), `${msgid}[${form}]`)
      );
    }
    assert(conflicts.every(({ flags }) => flags.includes("fuzzy")));
    assertEquals(encodePo(mergeThreeWay(base, ours, ours).catalog), encodePo(ours));
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});
