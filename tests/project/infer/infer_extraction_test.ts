import { assertEquals } from "@std/assert";
import { inferExtraction } from "../../../lib/project/infer/infer_extraction.ts";
import { ProjectTree } from "../../../lib/project/infer/project_tree.ts";
import { proposeSets } from "../../../lib/project/infer/propose_sets.ts";
import { header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at } from "../../support/projects.ts";

async function inferred(texts: Record<string, string>) {
  const tree = new ProjectTree(inMemory(texts).files);
  return (await inferExtraction(tree, proposeSets(tree).proposals[0])).config;
}

Deno.test("settings that find less than a quarter of the messages are chance", async () => {
  const extractorFor = async (count: number) => {
    const entries = Array.from({ length: count }, (_, index) => at("src/a.c:1", `Text ${index}`));
    const texts = { "po/de.po": header() + entries.join(""), "src/a.c": '_("Text 0");' };
    return (await inferred(texts)).extractor;
  };
  assertEquals([await extractorFor(4), await extractorFor(5)], [undefined, "unknown"]);
});

Deno.test("a page is ours if its tags are Jinja's, whatever other tool has its ending", async () => {
  const configFor = (page: string, text: string) =>
    inferred({ "po/de.po": header() + at(page + ":1", "Hello"), [page]: text });
  for (const page of ["views/a.njk", "views/a.tpl", "views/a.tex"]) {
    assertEquals(await configFor(page, '{% if a %}{{ _("Hello") }}{% endif %}'), {
      sources: { include: ["views"] },
    });
  }
  assertEquals(await configFor("views/a.tpl", "{t}Hello{/t}"), { sources: { include: ["views"] } });
  assertEquals(await configFor("views/a.zig", '_("Hello")'), {
    extractor: "the tool for .zig files",
  });
});
