import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { findMessage, getHeader, parsePo, Translator } from "../../mod.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { sampleText } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";
import { installPackage, succeed } from "./packed.ts";

const page = Deno.readTextFileSync(inRepository("docs", "reference", "library.md"));
const RECIPES = new Map(
  [...page.matchAll(/^### (.*)\n[^#]*?^```js ignore\n([^]*?)^```/gm)].map((
    [, title, code],
  ) => [title, code]),
);

/** Untidy, so that writing it afresh would show. */
const GERMAN = (sampleText("de.po").replace('"Drucken"', '""') + "\n# last\n")
  .replaceAll("msgid ", "msgid  ").replaceAll("\n", "\r\n");

const PROJECT = {
  "po/de.po": GERMAN,
  "po/app.pot": sampleText("app.pot"),
  "po/fr.po": sampleText("de.po") + '\nmsgid "Print"\nmsgstr ""\n',
  "src/app.ts": 'alert(_("Saved"));',
  "src/tool.py": 'print(_("Print"))',
};

/** Checks what a recipe did. */
type Effect = (read: (name: string) => Uint8Array, output: string) => void;

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

const EFFECTS: Record<string, Effect> = {
  "Set a header field": (read) =>
    assertEquals(text(read("po/de.po")), GERMAN.replace("sample 1.0", "app 2.0")),
  "Percent translated": (_, output) => assertEquals(output, "80% translated\n"),
  "Fill untranslated entries, with a minimal diff": (read) =>
    assertEquals(
      text(read("po/de.po")),
      GERMAN.replace('"Print"\r\nmsgstr ""', '"Print"\r\nmsgstr "Print"'),
    ),
  "Start a Polish catalog"(read) {
    const polish = parsePo(read("po/pl.po"));
    assertEquals(getHeader(polish, "Language"), "pl");
    assertEquals(findMessage(polish, "%d file")?.msgstr, ["", "", ""]);
  },
  "Remove duplicates": (read) => assertEquals(text(read("po/fr.po")), sampleText("de.po")),
  "Extract from a string": (_, output) =>
    assertStringIncludes(output, '#: app.ts:1\nmsgid "Saved"\nmsgstr ""\n'),
  "Update a project"(read, output) {
    const german = parsePo(read("po/de.po"));
    for (const { msgid, msgctxt } of parsePo(read("po/app.pot")).messages) {
      assert(findMessage(german, msgid, msgctxt), msgid);
    }
    assertStringIncludes(output, "duplicate-message");
  },
  "Refresh a project's template"(read) {
    const template = parsePo(read("po/app.pot"));
    assertEquals(["Saved", "Print"].map((msgid) => findMessage(template, msgid)?.references), [[
      "src/app.ts:1",
    ], ["src/tool.py:1"]]);
  },
  "Compile a project": (read) =>
    assertEquals(
      Translator.fromMo(read("locale/de/LC_MESSAGES/app.mo")).pgettext("menu", "Open"),
      "Öffnen",
    ),
};

async function runRecipes(
  test: Deno.TestContext,
  folder: Workspace,
  program: string,
  ...args: string[]
) {
  for (const [index, [title, code]] of [...RECIPES].entries()) {
    await test.step(title, async () => {
      for (const [name, content] of Object.entries({ ...PROJECT, "recipe.mjs": code })) {
        folder.write(`${index}/${name}`, content);
      }
      const output = await succeed(folder.path(`${index}`), program, ...args, "recipe.mjs");
      EFFECTS[title]((name) => folder.bytes(`${index}/${name}`), output);
    });
  }
}

Deno.test("each recipe of the manual is checked, and has at most twelve lines", () => {
  assertEquals([...RECIPES.keys()], Object.keys(EFFECTS));
  for (const code of RECIPES.values()) assert(code.trimEnd().split("\n").length <= 12, code);
});

Deno.test("the recipes work in Deno", async (test) => {
  using folder = new Workspace();
  await runRecipes(
    test,
    folder,
    Deno.execPath(),
    "run",
    "-qRW",
    "--config",
    inRepository("deno.json"),
  );
});

Deno.test("the recipes work in Node, from the packed library", async (test) => {
  using folder = new Workspace({ "package.json": "{}" });
  await installPackage(folder);
  await runRecipes(test, folder, "node");
});
