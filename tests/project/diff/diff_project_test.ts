import { assertEquals, assertRejects } from "@std/assert";
import {
  diffProject,
  type DiffProjectOptions,
  type EarlierFiles,
} from "../../../lib/project/mod.ts";
import { entry, header, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";

type Texts = Record<string, string>;

const compare = (before: Texts, after: Texts, options?: DiffProjectOptions) =>
  diffProject(inMemory(after).files, {
    paths: Object.keys(before),
    read: (paths) => paths.map((path) => path in before ? utf8(before[path]) : undefined),
  }, options);

const states = async (...given: Parameters<typeof compare>) =>
  (await compare(...given)).catalogs.map(({ file, state }) => `${file} ${state}`);

const catalog = (translations: string) =>
  header() + [...translations].map((text, at) => entry("m" + at, text)).join("");

Deno.test("a deleted file is renamed if an added one has half of its translations", async () => {
  const before = { "po/no.po": catalog("ABCD") };
  assertEquals(await states(before, { "po/nb.po": catalog("ABxx") }), ["po/nb.po renamed"]);
  assertEquals(await states(before, { "po/nb.po": catalog("Axxx") }), [
    "po/nb.po added",
    "po/no.po deleted",
  ]);
});

Deno.test("paths and domain choose among deleted files too", async () => {
  const after = { "po/de.po": catalog("A"), "po/app.pot": entry("m0") };
  const before = { ...after, "po/fr.po": catalog("B"), "po/old/x.po": catalog("C") };
  assertEquals(await states(before, after, { paths: ["po/de.po"] }), []);
  assertEquals(await states(before, after, { paths: ["po/fr.po"] }), ["po/fr.po deleted"]);
  assertEquals(await states(before, after, { domain: "app" }), ["po/fr.po deleted"]);
});

Deno.test("only new findings are given, wherever the old ones have moved", async () => {
  const bad = (id: string) => entry(id + " %s", "%d", "c-format");
  const { catalogs } = await compare({ "po/de.po": header() + bad("a") }, {
    "po/de.po": header() + bad("b") + bad("a"),
  });
  assertEquals(catalogs[0].findings.map(({ line }) => line), [6]);
});

Deno.test("a broken earlier version counts as empty, and a broken later one is an error", async () => {
  const good = catalog("A");
  const { catalogs, diagnostics } = await compare({ "po/de.po": "?", "po/fr.po": good }, {
    "po/de.po": good,
    "po/fr.po": "?",
  });
  assertEquals(catalogs.map(({ file, changes }) => [file, changes[0].kind]), [[
    "po/de.po",
    "added",
  ]]);
  assertEquals(diagnostics.map(({ file, severity }) => `${file} ${severity}`), [
    "po/de.po warning",
    "po/fr.po error",
  ]);
});

Deno.test("earlier files of the wrong shape are refused", async () => {
  const { files } = inMemory({ "po/de.po": catalog("A") });
  await assertRejects(() => diffProject(files, {} as EarlierFiles), TypeError, "{ paths, read }");
  await assertRejects(
    () => diffProject(files, { paths: [], read: () => [] }),
    TypeError,
    "each path",
  );
});
