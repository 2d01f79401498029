import { assertEquals, assertRejects } from "@std/assert";
import { CatalogError } from "../../../mod.ts";
import { globTest } from "../../../lib/files/glob.ts";
import { checkProject, compileProject, projectStatus } from "../../../lib/project/mod.ts";
import { withRememberedFolders } from "../../../lib/files/remembered_folders.ts";
import { entry, header, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";

const catalog = (language = "") =>
  header("UTF-8", language && `Language: ${language}\\n`) + entry("a", "b");

/** Each path may be followed by `=` and its header's language. */
const project = (paths: string[], more = {}) =>
  inMemory({
    ...Object.fromEntries(paths.map((one) => [one.split("=")[0], catalog(one.split("=")[1])])),
    ...more,
  });

async function seen(paths: string[], more = {}, options = {}) {
  const { catalogs, diagnostics } = await projectStatus(project(paths, more).files, options);
  return catalogs.map(({ language, domain }) => `${language} ${domain}`)
    .concat(diagnostics.map(({ message }) => message));
}

const config = (...sets: object[]) => ({ "msgkit.json": JSON.stringify({ version: 1, sets }) });

Deno.test("every usual layout is read, wherever it is", async () => {
  const cases = [
    [["src/x/i18n/de.po", "src/x/i18n/pt_BR.po"], ["de x", "pt_BR x"]],
    [["locales/de/LC_MESSAGES/a.po", "locales/de/LC_MESSAGES/guide/b.po"], ["de a", "de guide/b"]],
    [["locales/de/messages.po", "locales/fr/messages.po"], ["de messages", "fr messages"]],
    [["po/de/k.po=de", "po/hne/k.po", "po/sr@latin/k.po=sr@latin"], [
      "de k",
      "hne k",
      "sr@latin k",
    ]],
    [["help/de/de.po", "help/fr/fr.po"], ["de app", "fr app"]],
    [["l/my-shop-de_DE.po", "l/my-shop-fr.po", "l/my-shop-qq.po"], [
      "de_DE my-shop",
      "fr my-shop",
      "qq my-shop",
    ]],
    [["l/my_app_de.po", "l/my_app_pt_BR.po"], ["de my_app", "pt_BR my_app"]],
    [["t/messages.de.po", "t/errors.de.po"], ["de errors", "de messages"]],
    [["po/german.po=de", "po/french.po=fr"], ["french app", "german app"]],
    [["po/de.po", "po/it/LC_MESSAGES/app.po"], ["de app", "it app"]],
  ];
  for (const [paths, expected] of cases) assertEquals(await seen(paths), expected);
});

Deno.test("pages that are named like languages stay pages", async () => {
  assertEquals(
    await seen([
      "about.po=fr",
      "how-to.po=fr",
      "library/os.po=fr",
      "library/io.po=fr",
      "tests/run.po=fr",
    ]),
    ["fr about", "fr how-to", "fr library/io", "fr library/os", "fr tests/run"],
  );
});

Deno.test("a usual folder keeps its place, and the catalogs elsewhere are named", async () => {
  const paths = [
    "po/de.po",
    "po/extra/de.po",
    "gui/po/de.po",
    "gui/po/fr.po",
    "vendor/x/de.po",
    "old/de.po",
  ];
  assertEquals(await seen(paths, { ".gitignore": "old/" }), [
    "de app",
    "3 catalogs are left out: 2 in gui/po, po/extra/de.po",
  ]);
});

Deno.test("a configuration takes any pattern, and says what is in none", async () => {
  const paths = ["t/strings_de.txt.po", "po/de.po", "tests/de.po"];
  const sets = config({ catalogs: "t/strings_{language}.txt.po", domain: "s" });
  assertEquals(await seen(paths, sets), ["de s", "2 catalogs are left out: po/de.po, tests/de.po"]);
  const all = config({ catalogs: "po/{language}.po", domain: "z" }, {
    catalogs: "tests/{language}.po",
    domain: "a",
  });
  assertEquals(await seen(paths.slice(1), all), ["de a", "de z"]);
  assertEquals(await seen(paths.slice(1), all, { folder: "po" }), ["de z"]);
  assertEquals(await seen(paths.slice(1), all, { domain: "a" }), ["de a"]);
});

Deno.test("LINGUAS and the catalogs are compared both ways", async () => {
  const { diagnostics } = await checkProject(
    project(["po/de.po", "po/fr.po"], { "po/LINGUAS": "de ja" }).files,
  );
  assertEquals(
    diagnostics.filter(({ code }) => code.startsWith("catalog")).map((
      { code, file },
    ) => [code, file]),
    [
      ["catalog-unlisted", "po/LINGUAS"],
      ["catalog-missing", "po/ja.po"],
    ],
  );
});

Deno.test("two catalogs are never compiled to one file", async () => {
  const sets = ["a", "b"].map((name) => ({ catalogs: name + "/{language}/django.po" }));
  const { files } = project(["a/de/django.po", "b/de/django.po"], config(...sets));
  await assertRejects(
    () => compileProject(files, { out: "out" }),
    CatalogError,
    "would be compiled to this file",
  );
  assertEquals(files.status("out"), undefined);
});

async function faults(text: string | Uint8Array) {
  const { files } = project(["po/de.po"]);
  files.writeFile("msgkit.json", typeof text === "string" ? utf8(text) : text, { durable: false });
  try {
    return void await projectStatus(files);
  } catch (error) {
    return error.diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`)
      .join("\n");
  }
}

Deno.test("a fault in msgkit.json names its key and place", async () => {
  const withSet = (more: string) =>
    `{"version": 1, "sets": [{\n"catalogs": "po/{language}.po",\n${more}}]}`;
  const cases = [
    [withSet('"keyword": []'), "3:1 sets[0].keyword is no setting"],
    [withSet('"keywords": ["a", 2]'), "3:19 sets[0].keywords[1] must be a string"],
    [withSet('"sources": {"include": "src"}'), "3:13 sets[0].sources.include must be a list"],
    [withSet('"references": "no"'), '3:1 sets[0].references must be "full", "file" or "never"'],
    [withSet('"output": "x.mo"'), "3:1 sets[0].output must hold {language}"],
    [withSet('"template": "{lang}.pot"'), '3:1 sets[0].template cannot hold "{lang}"'],
    [
      withSet('"sources": {"languages": {"a": "Cobol"}}'),
      '3:27 sets[0].sources.languages.a is refused: unknown language "Cobol"',
    ],
    [withSet(""), "3:1 this is not valid JSON"],
    ['{"version": 1, // why\n}', "1:16 this is not valid JSON"],
    ['{"version": 2}', "1:2 version is 2, and this msgkit knows only 1"],
    ['{"version": 1, "sets": [{}]}', "1:25 sets[0].catalogs is missing"],
    ["[]", "1:1 the file must be an object"],
    ["", "1:1 this is not valid JSON"],
  ];
  for (const [text, expected] of cases) assertEquals(await faults(text), expected);
});

Deno.test("msgkit.json is read as Windows saves it", async () => {
  const text = '\ufeff{"version": 1,\r\n"sets": [{"catalogs": "./po/{language}.po"}]}\r\n';
  assertEquals(await faults(text), undefined);
  assertEquals(
    await faults(new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer)),
    undefined,
  );
});

Deno.test("globs fit paths, and all below a folder that they fit", () => {
  const paths = ["a.c", "src/a.c", "src/x/b.h", "src2/a.c", "pages/[id].vue"];
  const fitting = (glob: string) => paths.filter(globTest([glob])).join(" ");
  assertEquals(fitting("*.c"), "a.c");
  assertEquals(fitting("./src/"), "src/a.c src/x/b.h");
  assertEquals(fitting("src/**/*.{c,h}"), "src/a.c src/x/b.h");
  assertEquals(fitting("**/[!a].?"), "src/x/b.h");
  assertEquals(fitting("pages/[id].vue"), "pages/[id].vue");
  assertEquals(fitting("[z-a].c"), "a.c");
});

Deno.test("a search reads each folder once, and asks for nothing that its names rule out", () => {
  const { files } = inMemory({ "po/Linguas": "de" }), asked: string[] = [];
  const remembering = withRememberedFolders({
    ...files,
    status: (path) => (asked.push(path), files.status(path)),
    readFolder: (path) => (asked.push(path + "/"), files.readFolder(path)),
  });
  const kinds = ["po", "po", "po/.gitignore", "po/Linguas", "po/LINGUAS"]
    .map((path) => remembering.status(path)?.kind);
  assertEquals(kinds, ["folder", "folder", undefined, "file", undefined]);
  assertEquals(remembering.readFolder("po"), ["Linguas"]);
  // Only the system knows whether case counts.
  assertEquals(asked, ["po", "po/", "po/Linguas", "po/LINGUAS"]);
});
