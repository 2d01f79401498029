import { assertEquals, assertThrows } from "@std/assert";
import { createCatalog, parsePo, pluralFormsOf, stringifyPo, Translator } from "../../mod.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("a catalog's forms are those of its rule, or else of its language", () => {
  const categories = (header: string) =>
    pluralFormsOf(parsePo(`msgid ""\nmsgstr "${header}\\n"\n`)).map(({ category }) => category);
  assertEquals(categories("Language: pl"), ["one", "few", "many"]);
  assertEquals(categories("Language: de\\nPlural-Forms: nplurals=2; plural=n == 1;"), [
    "other",
    "one",
  ]);
  assertEquals(pluralFormsOf("pt-br")[0], { category: "one", samples: [0, 1] });
  assertThrows(() => pluralFormsOf("xx"), RangeError, "not known");
});

Deno.test("the manual's recipe fills plurals by the language's rule", async () => {
  const page = Deno.readTextFileSync(inRepository("docs", "reference", "library.md"));
  const [, recipe] = /^### Fill [^]*?^```js ignore\n([^]*?)^```/m.exec(page)!;
  const template = parsePo('msgid "One file"\nmsgid_plural "{n} files"\nmsgstr[0] ""\n');
  for (const [language, one] of [["ar", "One file"], ["ja", "1 files"]]) {
    using folder = new Workspace({
      "po/de.po": stringifyPo(createCatalog(template, language)),
      "recipe.mjs": recipe,
    });
    const args = ["run", "-qRW", "--config", inRepository("deno.json"), "recipe.mjs"];
    await new Deno.Command(Deno.execPath(), { args, cwd: folder.path(".") }).output();
    const t = Translator.fromCatalog(parsePo(folder.bytes("po/de.po")));
    assertEquals(
      [0, 1, 5].map((n) => t.ngettext("One file", "not filled", n, { n })),
      ["0 files", one, "5 files"],
    );
  }
});
