import { assertEquals, assertStringIncludes } from "@std/assert";
import { header, latin1 } from "../support/catalogs.ts";
import { at } from "../support/projects.ts";
import { Workspace } from "../support/workspace.ts";

const PROJECT = {
  "src/a.c": '\n_("Opne\\n");\n',
  "po/app.pot": header() + at("src/a.c:2", "Opne\\n"),
  "po/de.po": header() + at("src/a.c:2", "Opne\\n", "Auf\\n"),
};
const RENAME = ["msgkit", "rename", "--escapes", "Opne\\n", "Open\\n"];

Deno.test("after a rename and the same edit in the source, nothing is out of date", async () => {
  using folder = new Workspace(PROJECT);
  const left = "src/a.c:2: still has the old text\n";
  assertEquals(
    await folder.output([...RENAME, "--dry-run"]),
    "po/app.pot: untranslated\npo/de.po: finished\n2 files to change, with 1 finished translation\n" +
      left,
  );
  assertEquals(folder.text("po/de.po"), PROJECT["po/de.po"]);
  assertEquals(
    await folder.output(RENAME),
    "2 files changed, with 1 finished translation\n" + left,
  );
  folder.write("src/a.c", PROJECT["src/a.c"].replace("Opne", "Open"));
  await folder.output("msgkit extract --check");
  await folder.output("msgkit update --check");
  assertStringIncludes(await folder.failure(RENAME), "renamed already");
});

Deno.test("a named file keeps its charset and line ends, and the others stay", async () => {
  const catalog = (msgid: string) =>
    latin1((header("ISO-8859-1") + at("a.c:1", msgid, "Caf\xe9")).replaceAll("\n", "\r\n"));
  using folder = new Workspace({ "po/fr.po": catalog("Cafe"), "po/it.po": catalog("Cafe") });
  assertStringIncludes(await folder.failure(["msgkit", "rename", "Cafe", "Cafe…"]), "cannot hold");
  await folder.output(["msgkit", "rename", "Cafe", "Café", "po/fr.po"]);
  assertEquals(folder.bytes("po/fr.po"), catalog("Caf\xe9"));
  assertEquals(folder.bytes("po/it.po"), catalog("Cafe"));
});

Deno.test("an ASCII catalog grows into UTF-8", async () => {
  using folder = new Workspace({ "po/fr.po": header("ASCII") + at("a.c:1", "Go...", "Va") });
  await folder.output(["msgkit", "rename", "Go...", "Go…"]);
  assertStringIncludes(folder.text("po/fr.po"), "charset=UTF-8");
  assertStringIncludes(folder.text("po/fr.po"), 'msgid "Go…"');
});

Deno.test("rename refuses a lone text and an unknown escape", async () => {
  using folder = new Workspace(PROJECT);
  assertStringIncludes(await folder.failure("msgkit rename a"), "give the old msgid and the new");
  assertStringIncludes(await folder.failure(["msgkit", "rename", "-e", "a\\q", "b"]), "not know");
});
