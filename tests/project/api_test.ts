import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import fs from "node:fs";
import {
  checkProject,
  compileProject,
  extractProject,
  type FileSystem,
  nodeFileSystem,
  projectStatus,
  updateProject,
} from "../../lib/project/mod.ts";
import { CatalogError } from "../../mod.ts";
import { entry, header, utf8 } from "../support/catalogs.ts";
import { IS_WINDOWS, Workspace } from "../support/workspace.ts";

/** A file system without a disk, whose current folder is `/app`. */
function inMemory(texts: Record<string, string>) {
  const realPath = (path: string) => new URL(path, "file:///app/").pathname.replace(/\/$/, "");
  const stored = new Map(
    Object.entries(texts).map(([path, text]) => [realPath(path), utf8(text) as Uint8Array]),
  );
  const below = (path: string) =>
    [...stored.keys()].filter((key) => key.startsWith(realPath(path) + "/"));
  const durable: string[] = [];
  const files: FileSystem = {
    realPath,
    status(path) {
      const size = stored.get(realPath(path))?.length;
      return size !== undefined
        ? { kind: "file", size }
        : below(path)[0]
        ? { kind: "folder", size: 0 }
        : undefined;
    },
    readFile: (path) => stored.get(realPath(path))!,
    readFolder: (
      path,
    ) => [...new Set(below(path).map((key) => key.slice(realPath(path).length).split("/")[1]))],
    writeFile(path, bytes, options) {
      if (path.includes("locked")) {
        throw new CatalogError([{
          severity: "error",
          code: "cannot-write",
          message: "no",
          file: path,
        }]);
      }
      if (options.durable) durable.push(path);
      stored.set(realPath(path), bytes);
    },
  };
  return { files, durable, text: (path: string) => new TextDecoder().decode(files.readFile(path)) };
}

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
  await assertRejects(() => updateProject(files, { dryRun: true } as never), TypeError, "dryRun");
  await assertRejects(
    () => updateProject(files, { references: "bogus" as never }),
    RangeError,
    "references",
  );
});
