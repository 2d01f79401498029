import { assertEquals } from "@std/assert";
import { compileProject, extractProject, updateProject } from "../../../lib/project/mod.ts";
import { entry, header, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

Deno.test("frozen writes nothing, in every function that takes it", async () => {
  for (const run of [extractProject, updateProject, compileProject]) {
    const { files } = inMemory({
      "po/POTFILES": "a.c",
      "a.c": '_("a"); _("b"); _("c");',
      "po/app.pot": entry("a") + entry("b"),
      "po/de.po": header() + entry("a", "A"),
    });
    const written = [], watched = { ...files, writeFile: (path) => void written.push(path) };
    assertEquals([codesOf(await run(watched, { frozen: true })), written], [["out-of-date"], []]);
  }
});

Deno.test("update's check fails for a flag, a comment or a file alone, but not for a line", async () => {
  const verdict = async (comments: string) => {
    const { files } = inMemory({
      "po/app.pot": comments + entry("%d"),
      "po/de.po": header() + "#: a.c:1\n" + entry("%d", "%d"),
    });
    return codesOf(await updateProject(files, { check: true })).join();
  };
  for (const comments of ["#: a.c:1\n#, c-format\n", "#. Note\n#: a.c:1\n", "#: b.c:1\n"]) {
    assertEquals(await verdict(comments), "out-of-date", comments);
  }
  assertEquals(await verdict("#: a.c:2\n"), "");
});

Deno.test("compile's frozen fails for another plural rule, but not for another header", async () => {
  const catalog = (fields: string) =>
    header("UTF-8", fields) + 'msgid "a"\nmsgid_plural "as"\nmsgstr[0] "A"\nmsgstr[1] "As"\n';
  const rule = (test: string) => `Plural-Forms: nplurals=2; plural=n ${test} 1;\\n`;
  const verdict = async (fields: string) => {
    const { files } = inMemory({ "po/de.po": catalog(rule("!=")) });
    await compileProject(files);
    files.writeFile("po/de.po", utf8(catalog(fields)), { durable: false });
    return codesOf(await compileProject(files, { frozen: true })).join();
  };
  assertEquals([await verdict(rule(">")), await verdict(rule("!=") + "X-Note: a\\n")], [
    "out-of-date",
    "",
  ]);
});
