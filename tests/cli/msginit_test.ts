import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { parsePo } from "../../mod.ts";
import { sample, sampleText } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const TEMPLATE = "# SOME DESCRIPTIVE TITLE.\n# FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.\n" +
  sampleText("app.pot").replace("CHARSET", "UTF-8");
const env = { SOURCE_DATE_EPOCH: "1800000000", TZ: "UTC" };

Deno.test("msginit finds the template, and gives the language its name and plural forms", async () => {
  using folder = new Workspace({ "app.pot": TEMPLATE });
  await folder.output("msginit --no-translator", { env: { ...env, LC_ALL: "pl_PL.UTF-8" } });
  const [header, , , plural] = parsePo(folder.bytes("pl.po")).messages;
  assertEquals([header.comments, header.flags], [[
    "Polish translations for sample package.",
    "Automatically generated, 2027.",
  ], []]);
  assertMatch(header.msgstr[0], /charset=UTF-8\n[^]*^Language: pl\nPlural-Forms: nplurals=3; /m);
  assertEquals(plural.msgstr, ["", "", ""]);
});

Deno.test("an English catalog is filled, and the translator comes from git's settings", async () => {
  using folder = new Workspace({
    "app.pot": TEMPLATE,
    ".gitconfig": '[user]\n\tname = "Example Name"\n\temail = name@example.org\n',
  });
  const home = { HOME: folder.root, GIT_AUTHOR_NAME: "", GIT_AUTHOR_EMAIL: "" };
  const output = await folder.output("msginit -l en_GB -o -", { env: { ...env, ...home } });
  assertStringIncludes(output, "PO-Revision-Date: 2027-01-15 08:00+0000");
  assertStringIncludes(output, "Last-Translator: Example Name <name@example.org>");
  assertStringIncludes(output, 'msgstr "Hello, world!"');
});

Deno.test("an existing catalog keeps its translations", async () => {
  using folder = new Workspace({ "app.pot": sample("app.pot"), "de.po": sample("de.po") });
  await folder.output("msginit --locale de --no-translator");
  assertEquals(
    folder.text("de.po"),
    sampleText("expected/merged.po").replace(
      "Translator: none",
      "Translator: Automatically generated",
    ),
  );
});

Deno.test("msginit says what it lacks", async () => {
  using folder = new Workspace({ "a.pot": TEMPLATE, "b.pot": TEMPLATE });
  assertStringIncludes(await folder.failure("msginit -l de"), "several .pot files");
  assertStringIncludes(
    await folder.failure("msginit -i a.pot", { env: { LC_ALL: "C" } }),
    "--locale",
  );
  assertStringIncludes((await folder.run("msginit -i a.pot -l xx")).stderr, "no plural rule");
});
