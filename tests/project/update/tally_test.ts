import { assertEquals, assertStringIncludes } from "@std/assert";
import { updateProject } from "../../../lib/project/mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config } from "../../support/projects.ts";

const update = (template: string, catalog: string, more = {}) => {
  const { files, text } = inMemory({
    "po/app.pot": template,
    "po/de.po": header() + catalog,
    ...more,
  });
  return updateProject(files).then((result) => ({ ...result, text: text("po/de.po") }));
};

Deno.test("each finished translation that becomes fuzzy is counted, with its cause", async () => {
  const plural = 'msgid "file"\nmsgid_plural "files"\nmsgstr[0] ""\nmsgstr[1] ""\n\n';
  const { catalogs: [{ madeFuzzy }], diagnostics } = await update(
    entry("%b %d", "", "c-format") + plural + entry("Open the door now") +
      entry("Close the window now"),
    entry("%b %d", "%d. %b") + entry("file", "Datei") + entry("Open the door", "Auf") +
      entry("Close the window", "Zu", "fuzzy"),
  );
  assertEquals(madeFuzzy, { format: 1, plural: 1, reworded: 1 });
  assertEquals(
    diagnostics.map(({ code, file }) => `${code} ${file}`),
    Array(3).fill("made-fuzzy po/de.po"),
  );
  assertStringIncludes(
    diagnostics[2].message,
    "1 finished translation became fuzzy, as the source has a new format flag",
  );
});

Deno.test("a catalog that shares a tenth of its msgids at most draws a warning", async () => {
  const warns = async (count: number, shared: number) => {
    const ids = Array.from({ length: count }, (_, index) => "m" + index);
    const template = entry("Quite another text") +
      ids.slice(0, shared).map((id) => entry(id)).join("");
    const { diagnostics } = await update(template, ids.map((id) => entry(id)).join(""));
    return diagnostics.some(({ code }) => code === "unrelated-template");
  };
  assertEquals([await warns(10, 1), await warns(9, 1), await warns(4, 0), await warns(3, 0)], [
    true,
    false,
    true,
    false,
  ]);
});

Deno.test("in a Lingui set a guess is a comment, unless the set says otherwise", async () => {
  const guessed = async (keys: object) => {
    const set = config({ catalogs: "po/{language}.po", template: "po/app.pot", ...keys });
    const { text } = await update(
      entry("Delete all drafts"),
      entry("Keep all drafts", "Behalten"),
      set,
    );
    return [text.includes("fuzzy"), text.includes('# Translated as: "Behalten"')];
  };
  assertEquals(await guessed({ extractor: "Lingui" }), [false, true]);
  assertEquals(await guessed({ fuzzyAsComments: true }), [false, true]);
  assertEquals(await guessed({ extractor: "Lingui", fuzzyAsComments: false }), [true, false]);
});
