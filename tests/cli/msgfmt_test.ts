import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { decodeMo } from "../../mod.ts";
import { entry, header, sample, sampleText } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const FILES = { "de.po": sample("de.po") };

Deno.test("msgfmt writes GNU's bytes to messages.mo, a file or standard output", async () => {
  using folder = new Workspace({ "po/de.po": sample("de.po") });
  await folder.output("msgfmt -D none -D po de");
  await folder.output("msgfmt po/de.po --strict -oout");
  const { bytes } = await folder.run("msgfmt -o - -", { stdin: sample("de.po") });
  for (const made of [folder.bytes("messages.mo"), folder.bytes("out.mo"), bytes]) {
    assertEquals(made, sample("expected/de.mo"));
  }
});

Deno.test("msgfmt writes a file for each domain, unless -o joins them", async () => {
  using folder = new Workspace({ "a.po": entry("a", "1") + 'domain "x"\n' + entry("b", "2") });
  await folder.output("msgfmt a.po");
  assertEquals(folder.list(), ["a.po", "messages.mo", "x.mo"]);
  await folder.output("msgfmt a.po -o all.mo");
  assertEquals(decodeMo(folder.bytes("all.mo")).messages.length, 2);
  assertStringIncludes(
    await folder.failure("msgfmt --check-domain a.po -o all.mo"),
    "a.po:4: -o overrides",
  );
});

Deno.test("a domain cannot lead the output into another folder", async () => {
  using folder = new Workspace({ "a.po": 'domain "../x"\n' + entry("b", "2") });
  assertStringIncludes(await folder.failure("msgfmt a.po"), "[domain-name]");
});

Deno.test("a duplicate across inputs names both files", async () => {
  using folder = new Workspace({ "a.po": entry("x", "1"), "b.po": "\n" + entry("x", "2") });
  assertMatch(await folder.failure("msgfmt a.po b.po"), /^b\.po:3: duplicate .* a\.po:2/);
});

Deno.test("the statistics line is GNU's", async () => {
  using folder = new Workspace({ "a.po": sample("expected/merged.po") });
  const line = "3 translated messages, 1 fuzzy translation, 1 untranslated message.\n";
  assertEquals((await folder.run("msgfmt --statistics a.po")).stderr, line);
  assertEquals((await folder.run("msgfmt -vv a.po")).stderr, "a.po: " + line);
  assertEquals(
    (await folder.run("msgfmt --statistics /dev/null")).stderr,
    "0 translated messages.\n",
  );
});

Deno.test("syntax errors give places, exit 1 and no output", async () => {
  using folder = new Workspace({ "a.po": 'msgid "a"\nmsgstr b\n\nmsgid "\\q"\nmsgstr ""\n' });
  assertMatch(
    await folder.failure("msgfmt a.po"),
    /^a\.po:2:8: expected [^]*^a\.po:4:8: unknown escape/m,
  );
  assertEquals(folder.list(), ["a.po"]);
});

Deno.test("a failed check points at the placeholder, and the file is still written", async () => {
  using folder = new Workspace({
    "a.po": header() + '#, c-format\nmsgid "%d"\nmsgstr ""\n"é\\t"\n"\\t%s"\n',
  });
  assertMatch(
    await folder.failure("msgfmt --check-format a.po"),
    /^a\.po:8:4: .*\[format-type-mismatch\]/,
  );
  assertEquals(folder.list(), ["a.po", "messages.mo"]);
});

Deno.test("modes that are not built are refused", async () => {
  using folder = new Workspace(FILES);
  for (const mode of ["--csharp", "--csharp-resources"]) {
    assertStringIncludes(await folder.failure(`msgfmt ${mode} de.po`), `${mode} is not supported`);
  }
});

Deno.test("a value that has no effect draws a warning", async () => {
  using folder = new Workspace(FILES);
  assertStringIncludes((await folder.run("msgfmt -a 3 de.po")).stderr, "not a power of two");
});

Deno.test("msgunfmt prints the catalog, and says when it is given a PO file", async () => {
  using folder = new Workspace(FILES);
  assertEquals(
    await folder.output("msgunfmt", { stdin: sample("expected/de.mo") }),
    sampleText("expected/decompiled.po"),
  );
  assertStringIncludes(await folder.failure("msgunfmt de.po"), "this is a PO file");
});

Deno.test("msgofmt reads standard input, and replaces its output only by force", async () => {
  using folder = new Workspace(FILES);
  await folder.output("msgofmt", { stdin: sample("de.po") });
  assertEquals(folder.bytes("messages.mo"), sample("expected/de.mo"));
  assertStringIncludes(await folder.failure("msgofmt --endianness=big de.po"), "--force");
  assertEquals(folder.bytes("messages.mo")[0], 0xde);
  await folder.output("msgofmt -f --endianness=big de.po");
  assertEquals(folder.bytes("messages.mo")[0], 0x95);
  assert(
    (await folder.run("msgofmt -o - --no-hash --endianness=native de.po")).bytes.length <
      sample("expected/de.mo").length,
  );
});
