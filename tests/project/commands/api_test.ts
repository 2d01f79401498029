import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import fs from "node:fs";
import {
  checkProject,
  compileProject,
  extractProject,
  nodeFileSystem,
  projectStatus,
  updateProject,
} from "../../../lib/project/mod.ts";
import { CatalogError } from "../../../mod.ts";
import { entry, header, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { IS_WINDOWS, Workspace } from "../../support/workspace.ts";

Deno.test("a whole project runs over any file system", async () => {
  const { files, durable, text } = inMemory({
    "po/de.po": header() + entry("Open", "Öffnen") + entry("Old", "Alt"),
    "po/locked.po": header(),
    "po/Makevars": "XGETTEXT_OPTIONS = -ktr --no-location\n",
    "src/a.js": '_("Open"); tr("Quit"); say("Help");',
  });
  assertEquals(await extractProject(files, { sources: ["src"], keywords: ["say"] }), {
    diagnostics: [],
    templates: [{ file: "po/app.pot", outcome: "written", messageCount: 3 }],
    catalogs: [],
  });
  assertEquals(text("po/app.pot").includes("#:"), false);
  const { catalogs, diagnostics } = await updateProject(files);
  const common = { domain: "app", guessed: 0 };
  assertEquals(catalogs, [
    { ...common, language: "de", file: "po/de.po", outcome: "written", added: 2, obsolete: 1 },
    {
      ...common,
      language: "locked",
      file: "po/locked.po",
      outcome: "failed",
      added: 0,
      obsolete: 0,
    },
  ]);
  assertEquals(diagnostics.map(({ code }) => code), ["many-obsolete", "cannot-write"]);
  assertEquals(
    (await compileProject(files, { out: "out" })).catalogs[0].output,
    "out/de/LC_MESSAGES/app.mo",
  );
  assertStringIncludes(text("out/de/LC_MESSAGES/app.mo"), "Öffnen");
  assertEquals(durable, ["po/de.po"]);
  assertEquals((await projectStatus(files)).languages.map(({ percent }) => percent), [33.3, 0]);
  assertEquals((await checkProject(files)).catalogs.length, 2);
});

Deno.test("a layout is a path pattern", async () => {
  const names = async (paths: string[], layout?: string) => {
    const { files } = inMemory(Object.fromEntries(paths.map((path) => ["po/" + path, header()])));
    return (await checkProject(files, { layout })).catalogs.map(({ language, domain }) =>
      `${language} ${domain}`
    );
  };
  assertEquals(await names(["pt-br.po", "zh-Hans.po", "x.pot"]), ["pt-br x", "zh-Hans x"]);
  assertEquals(await names(["my-app-de_DE.po", "my-app.pot", "forum-pt-BR.po"]), [
    "de_DE my-app",
    "pt-BR forum",
  ]);
  assertEquals(await names(["de/a.po", "fr/a.po", "fr/b.po"], "{language}/{domain}.po"), [
    "de a",
    "fr a",
    "fr b",
  ]);
  assertEquals(await names(["de/de.po", "fr/de.po", "C/x"], "{language}/{language}.po"), [
    "de app",
  ]);
  assertEquals(await names(["de/messages.po", "C/x"], "{language}/messages.po"), ["de messages"]);
  await assertRejects(() => names(["de.po"], "de.po"), RangeError, "{language}");
});

Deno.test("updating one domain of DOMAIN-LANG.po leaves the other's catalogs", async () => {
  const forum = header() + entry("Reply", "Antworten");
  const { files, text } = inMemory({
    "po/shop.pot": entry("Buy"),
    "po/forum.pot": entry("Reply"),
    "po/shop-de_DE.po": header(),
    "po/forum-de_DE.po": forum,
  });
  await updateProject(files, { domain: "shop" });
  assertEquals([text("po/forum-de_DE.po"), text("po/shop-de_DE.po").includes("Buy")], [
    forum,
    true,
  ]);
});

Deno.test("the file system over node:fs replaces files as the commands do", async () => {
  using folder = new Workspace({ "real.po": "old" });
  const files = nodeFileSystem(fs);
  await files.writeFile(folder.path("new/deep/a.po"), utf8("a"), { durable: false });
  assertEquals(files.readFile(folder.path("new/deep/a.po")), utf8("a"));
  await assertRejects(
    async () => await files.writeFile(folder.path("new"), utf8(""), { durable: true }),
    CatalogError,
    "it is a directory",
  );
  if (IS_WINDOWS) return;
  Deno.chmodSync(folder.path("real.po"), 0o640);
  Deno.symlinkSync("real.po", folder.path("link.po"));
  await files.writeFile(folder.path("link.po"), utf8("new"), { durable: true });
  assertEquals([folder.text("real.po"), Deno.statSync(folder.path("real.po")).mode! & 0o777], [
    "new",
    0o640,
  ]);
  assertEquals(folder.list(), ["link.po", "new", "real.po"]);
});

Deno.test("wrong arguments and unknown options are explained", async () => {
  await assertRejects(() => updateProject("po" as never), TypeError, "nodeFileSystem(fs)");
  const { files } = inMemory({});
  await assertRejects(() => updateProject(files, { dryrun: true } as never), TypeError, "dryrun");
  await assertRejects(
    () => updateProject(files, { references: "bogus" as never }),
    RangeError,
    "references",
  );
});
