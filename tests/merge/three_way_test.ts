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

function eitherWay(base: string, one: string, other: string): string {
  assertEquals(cleanly(base, other, one), cleanly(base, one, other));
  return cleanly(base, one, other);
}

const obsolete = (text: string) => text.replace(/^msg/gm, "#~ msg");
const guessed = (from: string, msgid: string, msgstr: string) =>
  `#, fuzzy\n#| msgid "${from}"\n` + entry(msgid, msgstr);
const plural = (msgidPlural: string, one: string, many: string) =>
  `msgid "a"\nmsgid_plural "${msgidPlural}"\nmsgstr[0] "${one}"\nmsgstr[1] "${many}"\n\n`;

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
});

Deno.test("approving a guess is a change", () => {
  const guess = entry("a", "guess", "fuzzy"), approved = entry("a", "guess");
  assertEquals(eitherWay(guess, "", approved), obsolete(approved));
  assertEquals(eitherWay(guess, entry("a"), approved), approved);
  assertEquals(eitherWay(guess, entry("a", "draft", "fuzzy"), approved), approved);
  assertEquals(mergeTexts(guess, approved, entry("a", "better")).conflicts.length, 1);
});

Deno.test("a finished translation beats a draft or a guess", () => {
  const finished = entry("a", "real");
  for (const base of ["", entry("a"), entry("a", "old"), entry("a", "old", "fuzzy")]) {
    assertEquals(eitherWay(base, entry("a", "draft", "fuzzy"), finished), finished);
    assertEquals(eitherWay(base, guessed("b", "a", "old"), finished), finished);
  }
});

Deno.test("a doubt that only one side raised stands", () => {
  const old = entry("a", "old"), doubted = entry("a", "old", "fuzzy");
  assertEquals(eitherWay(old, old, doubted), doubted);
});

Deno.test("a draft beats a guess, two guesses merge, and two drafts conflict", () => {
  const base = entry("b", "B") + entry("c", "C"), draft = guessed("b", "a", "typed");
  const [fromB, fromC] = [guessed("b", "a", "B"), guessed("c", "a", "C")];
  assertEquals(eitherWay(base, base + fromB, base + draft), base + draft);
  assertEquals(cleanly(base, base + fromB, base + fromC), base + fromB);
  assertEquals(mergeTexts(base, draft, guessed("b", "a", "other")).conflicts.length, 1);
});

Deno.test("a guess is known without its #| line", () => {
  const base = entry("Open the file", "copied"), draft = entry("Open this file", "typed", "fuzzy");
  assertEquals(eitherWay(base, entry("Open this file", "copied", "fuzzy"), draft), draft);
});

Deno.test("a translation that came back from obsolete beats a guess, but not a new one", () => {
  const old = entry("a", "old"), fresh = entry("a", "new");
  assertEquals(eitherWay(obsolete(old), old, entry("a", "guess", "fuzzy")), old);
  assertEquals(eitherWay(obsolete(old), old, fresh), fresh);
});

Deno.test("a half-translated plural gives way to a whole one, and leaves a comment", () => {
  const whole = plural("as", "A", "As");
  assertEquals(eitherWay("", plural("as", "A", ""), whole), whole);
  assertEquals(
    eitherWay("", plural("as", "Other", ""), whole),
    '# Unfinished translation: "Other", ""\n' + whole,
  );
});

Deno.test("a translation made for another plural needs a review", () => {
  const base = plural("as", "A", "As"), updated = "#, fuzzy\n" + plural("all as", "A", "As");
  assertEquals(
    eitherWay(base, updated, plural("as", "B", "Bs")),
    '#, fuzzy\n#| msgid "a"\n#| msgid_plural "as"\n' + plural("all as", "B", "Bs"),
  );
  const reviewed = plural("all as", "A", "As");
  assertEquals(eitherWay(base, updated, reviewed), reviewed);
});

Deno.test("a correction and its note follow a reworded msgid", () => {
  const [old, now] = ["Return the book", "Return this book"];
  const base = entry(old, "wrong"), correction = "# why\n" + entry(old, "right");
  const after = (reworded: string, from = base) => eitherWay(from, reworded, correction);
  const kept = obsolete(correction);
  assertEquals(after(guessed(old, now, "wrong")), "# why\n" + guessed(old, now, "right") + kept);
  assertEquals(
    after(entry(now, "wrong", "fuzzy")),
    "# why\n" + entry(now, "right", "fuzzy") + kept,
  );
  assertEquals(
    after(guessed("Older", now, "wrong"), guessed("Older", old, "wrong")),
    "# why\n" + guessed(old, now, "right") + kept,
  );
  // What a translator typed or approved for the new wording stays, as does an unrelated entry.
  assertEquals(after(guessed(old, now, "typed")), "# why\n" + guessed(old, now, "typed") + kept);
  for (const other of [entry(now, "wrong"), entry("Quit", "wrong", "fuzzy")]) {
    assertEquals(after(other), other + kept);
  }
});

Deno.test("a new note on a removed, untranslated message is kept where stringifyPo writes it", () => {
  const noted = "# ask first\n" + entry("a");
  assertEquals(eitherWay(entry("a"), "", noted), noted);
});

Deno.test("a note keeps a line that it repeats", () => {
  const noted = (...lines: string[]) =>
    lines.map((line) => `# ${line}\n`).join("") + entry("a", "b");
  assertEquals(
    cleanly(noted("-"), noted("-", "x"), noted("-", "y", "-")),
    noted("-", "x", "y", "-"),
  );
});

Deno.test("the header names the charset even when a side dropped the field", () => {
  const base = header("ISO-8859-1") + entry("a"), ours = entry("", "Language: de\\n") + entry("a");
  const merged = cleanly(base, ours, header("ISO-8859-1") + entry("a", "ä"));
  assertStringIncludes(merged, "charset=UTF-8");
});

Deno.test("an ancestor in an unknown charset does not block a merge", () => {
  const ours = header() + entry("a", "ä"), theirs = header("ISO-8859-1") + entry("a");
  assertEquals(cleanly(header("unheard-of") + entry("a"), ours, theirs), ours);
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

Deno.test("no text that a side wrote is lost, unless it is fuzzy, and the result is a valid file", async () => {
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
    for (const { msgid, msgstr, flags } of [...ours.messages, ...theirs.messages]) {
      if (flags.includes("fuzzy")) continue;
      if (base.messages.find((old) => old.msgid === msgid)?.msgstr.join() === msgstr.join()) {
        continue;
      }
      const merged = messages.find((one) => one.msgid === msgid);
      const holds = (text: string, form: number) =>
        merged?.msgstr[form]?.includes(text) || merged?.comments[0]?.includes(JSON.stringify(text));
      msgstr.forEach((text, form) => assert(text === "" || holds(text, form), `${msgid}[${form}]`));
    }
    assert(conflicts.every(({ flags }) => flags.includes("fuzzy")));
    assertEquals(encodePo(mergeThreeWay(base, ours, ours).catalog), encodePo(ours));
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});
