import { assertEquals } from "@std/assert";
import { compileProject, extractProject, updateProject } from "../../../lib/project/mod.ts";
import { entry, header, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config } from "../../support/projects.ts";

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

Deno.test("a check that can compare nothing fails, and says why", async () => {
  const sphinx = { catalogs: "docs/{language}.po", extractor: "Sphinx", compiler: "Sphinx" };
  const texts = {
    "docs/de.po": header() + entry("a"),
    "po/de.po": header() + "#: a.c:1\n" + entry("a"),
    "a.c": '_("a");',
  };
  const ours = { catalogs: "po/{language}.po", sources: { include: ["a.c"] } };
  for (const run of [extractProject, updateProject, compileProject]) {
    const alone = inMemory({ ...config(sphinx), "docs/de.po": texts["docs/de.po"] });
    assertEquals(codesOf(await run(alone.files, { frozen: true })).at(-1), "nothing-checked");
    const both = await run(inMemory({ ...config(sphinx, ours), ...texts }).files, { frozen: true });
    assertEquals(codesOf(both).includes("nothing-checked"), false);
  }
});

Deno.test("without a committed template, extract's check tests the catalogs", async () => {
  const verdict = async (code: string) => {
    const { files } = inMemory({
      "po/POTFILES": "a.c",
      "a.c": code,
      "po/de.po": header() + "#: a.c:1\n" + entry("a", "A"),
    });
    return (await extractProject(files, { check: true })).diagnostics.map(({ file, message }) =>
      `${file}: ${message}`
    );
  };
  assertEquals(await verdict('_("a");'), []);
  assertEquals(await verdict('_("a"); _("b");'), [
    'po/de.po: messages are out of date: 1 new ("b" is new)',
  ]);
});

Deno.test("a set with another compiler gets no files, unless a place or a format is asked for", async () => {
  const compiled = async (options: object, keys = {}, catalog = entry("a", "A")) => {
    const set = { catalogs: "po/{language}.po", compiler: "Meson", ...keys };
    const { files } = inMemory({ ...config(set), "po/de.po": header() + catalog });
    const result = await compileProject(files, options);
    return [
      result.catalogs.map(({ output }) => output),
      result.skipped?.[0].compiler,
      codesOf(result),
    ].flat().join();
  };
  assertEquals(await compiled({}), "Meson");
  assertEquals(
    await compiled({ check: true }, {}, entry("%d", "%s", "c-format")),
    "Meson,format-type-mismatch",
  );
  assertEquals(await compiled({ out: "o" }), "o/de/LC_MESSAGES/app.mo,");
  assertEquals(await compiled({ format: "json" }), "po/de.json,");
  assertEquals(await compiled({}, { output: "mo/{language}.mo" }), "mo/de.mo,");
});

Deno.test("a compiler that is only guessed does not keep files from being written", async () => {
  const { files } = inMemory({ "ui/de.po": header() + entry("a", "A"), "lingui.config.js": "" });
  assertEquals((await compileProject(files)).catalogs.map(({ output }) => output), ["ui/de.mo"]);
});
