import { assertEquals, assertMatch, assertRejects, assertStringIncludes } from "@std/assert";
import fs from "node:fs";
import { within } from "../../../lib/files/within.ts";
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
import { config } from "../../support/projects.ts";
import { IS_WINDOWS, Workspace } from "../../support/workspace.ts";

const GERMAN = header() + "# A note\n" + entry("Open", "Auf");
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** A repository in the folder `p`, so that there is room outside it. */
function repository(set: object, more: Record<string, string> = {}) {
  const own = {
    ...config({ catalogs: "po/{language}.po", sources: { include: ["src"] }, ...set }),
    ".git/HEAD": "",
    "po/de.po": GERMAN,
    "src/a.c": '_("Open"); _("Quit");',
    ...more,
  };
  const folder = new Workspace(
    Object.fromEntries(Object.entries(own).map(([name, text]) => ["p/" + name, text])),
  );
  return Object.assign(folder, {
    files: within(nodeFileSystem(fs), folder.path("p").replaceAll("\\", "/")),
  });
}

Deno.test("no output replaces a catalog, however its path is spelled", async () => {
  for (const folder of ["./po", "po/", "../p/po", "new/../po"]) {
    using project = repository({ output: folder + "/{language}.po" });
    await assertRejects(
      () => compileProject(project.files),
      CatalogError,
      "this catalog would be replaced",
    );
    assertEquals(project.text("p/po/de.po"), GERMAN);
  }
});

Deno.test({
  name: "no output replaces a catalog or a source through a link",
  ignore: IS_WINDOWS,
  async fn() {
    using project = repository({ template: "po/app.pot" }, {
      "src/empty.py": "",
      "notes": "# Only a comment\n",
    });
    const linked = (name: string, target: string) => {
      fs.rmSync(project.path("p/po/" + name), { force: true });
      Deno.symlinkSync(target, project.path("p/po/" + name));
    };
    linked("de.mo", "de.po");
    await assertRejects(() => compileProject(project.files), CatalogError, "would be replaced");
    for (const target of ["../src/a.c", "../src/empty.py", "../notes"]) {
      linked("de.mo", target);
      assertEquals(codesOf(await compileProject(project.files)), ["foreign-output"], target);
    }
    for (const target of ["../src/empty.py", "../notes"]) {
      linked("app.pot", target);
      assertEquals(codesOf(await extractProject(project.files)), ["foreign-output"], target);
    }
    assertEquals(["src/empty.py", "notes", "po/de.po"].map((name) => project.text("p/" + name)), [
      "",
      "# Only a comment\n",
      GERMAN,
    ]);
  },
});

Deno.test("a catalog that is also the template is merged, and its text stays its own", async () => {
  for (const template of ["po/de.po", "./po/../po/de.po"]) {
    using project = repository({ template }, { "po/fr.po": header() });
    await extractProject(project.files);
    await updateProject(project.files);
    assertMatch(
      project.text("p/po/de.po"),
      /# A note\n#: src\/a\.c:1\nmsgid "Open"\nmsgstr "Auf"[^]*"Quit"/,
    );
    assertMatch(project.text("p/po/fr.po"), /msgid "Open"\nmsgstr ""[^]*"Quit"/);
  }
  using project = repository({ template: "other/de.pot" }, { "other/de.pot": GERMAN });
  await extractProject(project.files);
  assertMatch(project.text("p/other/de.pot"), /# A note[^]*"Auf"[^]*"Quit"/);
});

Deno.test("a path outside the repository works with a warning, and replaces only its own kind", async () => {
  using project = repository({ template: "../out/app.pot", output: "../out/{language}.mo" });
  for (const run of [extractProject, compileProject]) {
    assertEquals(codesOf(await run(project.files)), ["outside-project"]);
  }
  project.write("p/po/de.po", header() + entry("Open", "Öffnen"));
  assertEquals(codesOf(await compileProject(project.files)), ["outside-project"]);
  assertStringIncludes(project.text("out/de.mo"), "Öffnen");
  for (const name of ["de.mo", "app.pot"]) project.write("out/" + name, "# Something else\n");
  for (const run of [extractProject, compileProject]) {
    assertEquals(codesOf(await run(project.files)), ["foreign-output"]);
  }
  // The user's own choice needs no warning, and inside the repository a damaged file is replaced.
  assertEquals(codesOf(await compileProject(project.files, { out: "../chosen" })), []);
  using inside = repository({}, { "po/de.mo": "damaged" });
  assertEquals(codesOf(await compileProject(inside.files)), []);
});

Deno.test("a domain or a language cannot lead out of its folder", async () => {
  const sets = [{ domain: "../../x" }, { domain: "/x" }, { sourceLanguage: ".." }, {
    catalogs: "po/{domain}.po",
    language: "a\\..\\..",
  }];
  for (const set of sets) {
    using project = repository(set);
    await assertRejects(
      () => compileProject(project.files, { out: "out" }),
      CatalogError,
      "out of its folder",
    );
  }
  const { files } = inMemory({ "po/de.po": GERMAN, "a.c": '_("a");' });
  await assertRejects(
    () => extractProject(files, { domain: "../x", sources: ["a.c"] }),
    CatalogError,
    "out of its folder",
  );
  const odd = inMemory({
    ...config({ catalogs: "po/x-{language}.po", domain: "a" }),
    "po/x-...po": GERMAN,
  });
  await assertRejects(
    () => compileProject(odd.files, { out: "out" }),
    CatalogError,
    "out of its folder",
  );
});

/** A translator saves `path` just after each of its first `saves` readings. */
function withSaves(path: string, saves: number, texts: Record<string, string>) {
  const { files, text } = inMemory(texts);
  const readFile = (name: string) => {
    const bytes = files.readFile(name);
    if (name === path && saves-- > 0) {
      files.writeFile(path, utf8("# Saved\n" + text(path)), { durable: false });
    }
    return bytes;
  };
  return { files: { ...files, readFile }, text };
}

Deno.test("a file that changed since it was read is done again, or else refused", async () => {
  const texts = {
    "po/app.pot": entry("Open") + entry("Quit"),
    "po/de.po": GERMAN,
    "a.c": '_("New");',
  };
  const once = withSaves("po/de.po", 1, texts);
  assertEquals(
    (await updateProject(once.files)).catalogs.map(({ outcome, added }) => [outcome, added]),
    [["written", 1]],
  );
  assertMatch(once.text("po/de.po"), /^# Saved\n[^]*"Quit"/);
  const always = withSaves("po/de.po", Infinity, texts);
  assertEquals(codesOf(await updateProject(always.files)), ["file-changed"]);
  assertEquals(always.text("po/de.po").replaceAll("# Saved\n", ""), GERMAN);
  const template = withSaves("po/app.pot", Infinity, texts);
  assertEquals(codesOf(await extractProject(template.files, { sources: ["a.c"] })), [
    "file-changed",
  ]);
});

Deno.test("a save while the new file waits for the disk is not overwritten either", async () => {
  using project = repository({ template: "po/app.pot" }, {
    "po/app.pot": entry("Open") + entry("Quit"),
  });
  let saves = 1;
  const writeFile = (path, bytes, options) => {
    const writing = project.files.writeFile(path, bytes, options);
    if (saves-- > 0) project.write("p/po/de.po", "# Saved\n" + GERMAN);
    return writing;
  };
  await updateProject({ ...project.files, writeFile });
  assertMatch(project.text("p/po/de.po"), /^# Saved\n[^]*"Quit"/);
  assertEquals(project.list("p/po"), ["app.pot", "de.po"]);
});

Deno.test("the next run removes temporary files, even if it has nothing to write", async () => {
  using folder = new Workspace({
    "po/app.pot": entry("Open"),
    "po/de.po": GERMAN,
    "po/.msgkit-k3x9.tmp": "",
    "po/.other.tmp": "",
  });
  const files = nodeFileSystem(fs), options = { folder: folder.path("po").replaceAll("\\", "/") };
  await updateProject(files, { ...options, dryRun: true });
  assertEquals(folder.list("po").length, 4);
  await updateProject(files, options);
  assertEquals(folder.list("po"), [".other.tmp", "app.pot", "de.po"]);
  // A run that is still at work loses nothing by it.
  const writing = files.writeFile(folder.path("po/de.po"), utf8("new"), { durable: true });
  files.removeLeftovers(options.folder);
  await writing;
  assertEquals([folder.text("po/de.po"), folder.list("po").length], ["new", 3]);
});

Deno.test("a catalog that is a pipe is reported, and never opened", async () => {
  const { files } = inMemory({
    "po/app.pot": entry("Open"),
    "po/de.po": GERMAN,
    "po/fr.po": "",
    "a.c": '_("Open");',
  });
  const piped = {
    ...files,
    status: (path) => path.endsWith("fr.po") ? { kind: "other", size: 0 } : files.status(path),
    readFile: (path) => (assertEquals(path.endsWith("fr.po"), false), files.readFile(path)),
  };
  for (const run of [updateProject, compileProject, checkProject, projectStatus]) {
    assertEquals(codesOf(await run(piped)), ["cannot-read"]);
  }
  assertEquals(codesOf(await extractProject(piped, { sources: ["a.c"] })), ["cannot-read"]);
});
