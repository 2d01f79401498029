import { assertEquals, assertMatch } from "@std/assert";
import {
  checkProject,
  compileProject,
  projectStatus,
  updateProject,
} from "../../lib/project/mod.ts";
import { checkPo } from "../../mod.ts";
import { entry, header, places } from "../support/catalogs.ts";
import { inMemory } from "../support/memory_files.ts";
import { config } from "../support/projects.ts";

const LINGUI = header("UTF-8", "X-Generator: @lingui/cli\\n");
const GUESSES = entry("a", "", "fuzzy") + entry("b", "B", "fuzzy") + entry("c", "C", "fuzzy") +
  '#, fuzzy\n#~ msgid "d"\n#~ msgstr "D"\n';

Deno.test("fuzzy translations in a Lingui catalog draw one warning", () => {
  const found = checkPo(LINGUI + GUESSES);
  assertEquals(places(found), ["10:1 fuzzy-shipped"]);
  assertMatch(found[0].message, /and 1 other /);
  assertEquals(checkPo(header() + GUESSES), []);
  assertEquals(checkPo("#, fuzzy\n" + LINGUI + entry("a", "A")), []);
});

Deno.test("a silenced fuzzy entry does not hide the next", () => {
  const silenced = "# msgkit-ignore: fuzzy-shipped\n" + entry("z", "Z", "fuzzy");
  assertEquals(places(checkPo(LINGUI + silenced + GUESSES)), ["15:1 fuzzy-shipped"]);
});

Deno.test("a set's extractor marks a Lingui catalog too", async () => {
  const set = config({ catalogs: "po/{language}.po", extractor: "Lingui" });
  const { files } = inMemory({ ...set, "po/de.po": header() + GUESSES });
  for (const paths of [undefined, ["po/de.po"]]) {
    assertEquals(places((await checkProject(files, { paths })).diagnostics), [
      "10:1 fuzzy-shipped",
    ]);
  }
});

Deno.test("every command explains twins that differ in their kind of id, and keeps both", async () => {
  for (const comment of ["js-lingui-explicit-id", "js-lingui-generated-id"]) {
    const twins = `${LINGUI}${entry("a", "one")}#. ${comment}\n${entry("a", "other")}`;
    const { files, text } = inMemory({ "po/app.pot": LINGUI + entry("a"), "po/de.po": twins });
    for (const command of [checkProject, compileProject, projectStatus, updateProject]) {
      const [{ code, message, hint }] = (await command(files)).diagnostics;
      assertMatch(`${code} ${message} ${hint}`, /^duplicate-message .*Lingui.* keep both: rename/);
    }
    assertEquals(text("po/de.po"), twins);
  }
  const explicit = "#. js-lingui-explicit-id\n" + entry("a", "A");
  assertMatch(checkPo(LINGUI + explicit + explicit)[0].hint!, /^delete one/);
});
