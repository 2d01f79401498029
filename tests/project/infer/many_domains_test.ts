import { assertEquals } from "@std/assert";
import { initProject } from "../../../lib/project/commands/init.ts";
import { projectStatus } from "../../../lib/project/mod.ts";
import { header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at } from "../../support/projects.ts";

const SETTINGS = { top: ".", force: false, languages: [], itsFolders: [] };

function projectOf(count: number) {
  const texts = {};
  for (let n = 0; n < count; n++) {
    texts[`src/part${n}.c`] = `_("Shelf ${n}"); _("Room ${n}"); _("Door ${n}");`;
    texts[`locale/part${n}.pot`] = texts[`locale/de/LC_MESSAGES/part${n}.po`] = header() +
      ["Shelf", "Room", "Door"].map((word) => at(`src/part${n}.c:1`, `${word} ${n}`)).join("");
  }
  return inMemory(texts);
}

Deno.test("a file is looked at no more often as a project gets more domains", async () => {
  const looksAmong = async (count: number) => {
    const { files } = projectOf(count), looks: string[] = [];
    const watched = {
      ...files,
      status: (path) => (looks.push(path), files.status(path)),
      readFile: (path) => (looks.push(path), files.readFile(path)),
    };
    const { sets } = await initProject(watched, SETTINGS as never);
    assertEquals(sets[0].config.sources?.include, ["src/part0.c"]);
    await projectStatus(watched);
    return looks.filter((path) => path.includes("part0.")).length;
  };
  assertEquals(await looksAmong(12), await looksAmong(6));
});

Deno.test("what a file gave in a trial for one domain does not count for another", async () => {
  const { files } = inMemory({
    "po/Makevars": "XGETTEXT_OPTIONS = --keyword=__:1,2d\n",
    "src/a.php": '<?php __("Open", "first"); __("Shut", "first");',
    "src/b.php": '<?php __("Cut", "second"); __("Paste", "second");',
    "po/de/first.po": header() + at("src/a.php:1", "Open") + at("src/a.php:1", "Shut"),
    "po/de/second.po": header() + at("src/b.php:1", "Cut") + at("src/b.php:1", "Paste"),
  });
  const { sets } = await initProject(files, SETTINGS as never);
  for (const { learned } of sets) {
    assertEquals([learned?.found, learned?.added, learned?.learnedKeywords], [2, 0, []]);
  }
});
