import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { renameMessage, updateProject } from "../../../lib/project/mod.ts";
import { CatalogError } from "../../../mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at, config, msgidsOf } from "../../support/projects.ts";

type From = Parameters<typeof renameMessage>[1];
type To = Parameters<typeof renameMessage>[2];

const OLD = { msgid: "Open the file" }, NEW = { msgid: "Open the file..." };
const HEAD = header("UTF-8", "Plural-Forms: nplurals=2; plural=n!=1;\\n");
const obsolete = (text: string) => text.replace(/^m/gm, "#~ m");
const plural = (one: string, many: string) =>
  `msgid "${one}"\nmsgid_plural "${many}"\nmsgstr[0] "Datei"\nmsgstr[1] "Dateien"\n\n`;

async function renamed(body: string, from: From = OLD, to: To = NEW, options = {}) {
  const { files, text } = inMemory({ "po/de.po": HEAD + body });
  await renameMessage(files, from, to, options);
  return text("po/de.po").slice(HEAD.length).trimEnd() + "\n\n";
}

/** The codes and hints of a refusal, which must leave a harmless catalog alone too. */
async function refusal(body: string, from: From = OLD, to: To = NEW) {
  const before = { "po/af.po": HEAD + entry(OLD.msgid), "po/de.po": HEAD + body };
  const { files, text } = inMemory(before);
  const error: CatalogError = await assertRejects(
    () => renameMessage(files, from, to),
    CatalogError,
  );
  assertEquals(Object.keys(before).map(text), Object.values(before));
  return error.diagnostics.map(({ code, hint }) => `${code}: ${hint}`).join("\n");
}

Deno.test("only the msgid's line changes, in a finished or a fuzzy entry", async () => {
  for (const flags of ["", "#, fuzzy\n"]) {
    const body = `# note\n${flags}msgid "Open the file"\nmsgstr "Datei "\n"auf"\n\n` + entry("a");
    assertEquals(await renamed(body), body.replace(OLD.msgid, NEW.msgid));
  }
});

Deno.test("a sorted file stays sorted, and another keeps its order", async () => {
  const order = async (ids: string) =>
    msgidsOf(
      await renamed([...ids].map((id) => entry(id)).join(""), { msgid: "b" }, { msgid: "x" }),
    )
      .join("");
  assertEquals([await order("abcdz"), await order("dbzac")], ["acdxz", "dxzac"]);
});

Deno.test("a context is found, chosen, changed and dropped", async () => {
  const menu = (text: string) => 'msgctxt "menu"\n' + text;
  const [old, fresh] = [entry(OLD.msgid, "Auf"), entry(NEW.msgid, "Auf")];
  assertEquals(await renamed(menu(old)), menu(fresh));
  assertEquals(await renamed(old, OLD, { ...OLD, msgctxt: "menu" }), menu(old));
  assertEquals(await renamed(menu(old), OLD, { ...OLD, msgctxt: null }), old);
  assertEquals(await renamed(old + menu(old), { ...OLD, msgctxt: null }), fresh + menu(old));
  assertStringIncludes(await refusal(menu(old)), '--no-context or --context="menu"');
  const guess = `#, fuzzy\n#| msgctxt "menu"\n#| msgid "${OLD.msgid}"\n` + menu(fresh);
  assertStringIncludes(await refusal(guess), "rename-ambiguous");
});

Deno.test("a plural is changed, before or after an update, but not added", async () => {
  const file = { msgid: "file" }, to = { ...file, msgidPlural: "files" };
  const right = plural("file", "files");
  assertEquals(await renamed(plural("file", "fils"), file, to), right);
  const lines = '#, fuzzy\n#| msgid "file"\n#| msgid_plural "fils"\n';
  assertEquals(await renamed(lines + right, file, to), right);
  const unnamed = lines + plural("File", "Files");
  assertEquals(await renamed(unnamed, file, { msgid: "File" }), unnamed);
  assertStringIncludes(await refusal(entry("file", "Datei"), file, to), "rename-plural");
});

Deno.test("placeholders must still fit, flagged or not", async () => {
  for (
    const [old, msgstr, fresh, flags] of [
      ["a %s", "x %s", "a %d", "c-format"],
      ["a %s", "x %s", "a %s %", "c-format"],
      ["a %s", "x %s", "a"],
      ["a %s", "x %s", "a %s %s"],
      ["a %s %d", "x %s %d", "a %d %s"],
      ["a %1", "x %1", "a %2"],
      ["a b", "x", "a {name}"],
      ["a {nmae}", "x {nmae}", "a {name}"],
      ["a b", "x", "a b\n"],
    ]
  ) {
    const found = await refusal(entry(old, msgstr, flags), { msgid: old }, { msgid: fresh });
    assertStringIncludes(found, "rename-placeholders");
  }
  const faulty = entry("a %s", "x", "c-format");
  assertEquals(
    await renamed(faulty, { msgid: "a %s" }, { msgid: "A %s" }),
    faulty.replace("a %s", "A %s"),
  );
});

Deno.test("two entries become one only if no translation is lost", async () => {
  for (const [one, other] of [["Auf", "Auf"], ["Auf", ""], ["", "Auf"]]) {
    assertEquals(
      await renamed(at("a.c:1", OLD.msgid, one) + at("b.c:2", NEW.msgid, other)),
      at("a.c:1 b.c:2", NEW.msgid, "Auf"),
    );
  }
  const old = entry(OLD.msgid, "Auf"), other = entry(NEW.msgid, "Los");
  assertStringIncludes(await refusal(old + other), "rename-conflict");
  assertEquals(
    await renamed(old + obsolete(other)),
    '# Obsolete translation: "Los"\n' + entry(NEW.msgid, "Auf"),
  );
  assertEquals(await renamed(entry(OLD.msgid) + obsolete(other)), other);
  assertEquals(await renamed(other + obsolete(old)), other + obsolete(old));
});

Deno.test("a missing message and an unreadable catalog stop everything", async () => {
  assertStringIncludes(await refusal("", { msgid: "open the fiel" }), 'mean "Open the file"?');
  assertStringIncludes(await refusal('msgid "open\n'), "unterminated");
  assertStringIncludes(await refusal("", OLD, OLD), "command-line");
  assertStringIncludes(await refusal("", OLD, { msgid: "" }), "command-line");
});

Deno.test("after any kind of update, the translator's text is back in its old state", async () => {
  for (const options of [{}, { fuzzy: false }, { guess: "words" }, { fuzzyAsComments: true }]) {
    const lines = { de: "", fr: "#, fuzzy\n", it: '#, fuzzy\n#| msgid "Open a file"\n' };
    const { files, text } = inMemory({
      "po/app.pot": HEAD + entry(NEW.msgid),
      ...Object.fromEntries(
        Object.entries(lines)
          .map(([name, own]) => [`po/${name}.po`, HEAD + own + entry(OLD.msgid, "Datei auf")]),
      ),
    });
    await updateProject(files, options as object);
    await renameMessage(files, OLD, NEW);
    for (const [name, own] of Object.entries(lines)) {
      const body = text(`po/${name}.po`).split("\n\n").slice(1).join("\n\n");
      // Without previous strings, a repair cannot be told from a translator's draft.
      const draft = name === "fr" && options.guess
        ? '# Obsolete translation: "Datei auf..."\n'
        : "";
      assertEquals(body.trim(), (draft + own + entry(NEW.msgid, "Datei auf")).trim());
    }
  }
});

Deno.test("a guess without previous strings is finished only on request", async () => {
  const guess = entry(NEW.msgid, "Auf", "fuzzy");
  await assertRejects(() => renamed(guess), CatalogError, "no file has");
  assertEquals(await renamed(guess, OLD, NEW, { assumeFinished: true }), entry(NEW.msgid, "Auf"));
});

Deno.test("a guess that never fitted its format stays fuzzy", async () => {
  const guess = '#, fuzzy, c-format\n#| msgid "a %s"\n' + entry("A %s", "x");
  assertEquals(await renamed(guess, { msgid: "a %s" }, { msgid: "A %s" }), guess);
});

Deno.test("a guess from a third message is kept as a comment", async () => {
  const body = '#, fuzzy\n#| msgid "Other"\n' + entry(NEW.msgid, "Anders") +
    obsolete(entry(OLD.msgid, "Auf"));
  assertEquals(await renamed(body), '# Obsolete translation: "Anders"\n' + entry(NEW.msgid, "Auf"));
});

Deno.test("a copy of the msgid follows only in the source language", async () => {
  const copy = HEAD + entry("Ok", "Ok");
  const { files, text } = inMemory({
    ...config({ catalogs: "po/{language}.po", domain: "app", sourceLanguage: "fr" }),
    "po/fr.po": copy,
    "po/en.po": copy,
  });
  await renameMessage(files, { msgid: "Ok" }, { msgid: "OK" });
  assertEquals(
    [text("po/fr.po"), text("po/en.po")],
    [HEAD + entry("OK", "OK"), HEAD + entry("OK", "Ok")],
  );
});
