import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { compileModule, type Wanted } from "../../lib/bundlers/compile_module.ts";
import esbuild from "../../lib/bundlers/esbuild.ts";
import type { GettextOptions } from "../../lib/bundlers/options.ts";
import { Projects } from "../../lib/bundlers/projects.ts";
import vite from "../../lib/bundlers/vite.ts";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const config = (...sets: object[]) => JSON.stringify({ version: 1, sets });
const FLAT = { catalogs: "po/{language}.po", template: "po/app.pot" };
const OPEN = header() + entry("Open", "Auf");

function compile(folder: Workspace, wanted: Wanted, options: GettextOptions = {}) {
  return compileModule(wanted, {
    options,
    projects: new Projects(),
    root: folder.root,
    fileSpecifier: (file) => `data:text/javascript,export default "${file.split("/").slice(-2)}"`,
    pseudoSpecifier: () => 'data:text/javascript,export default "pseudo"',
  });
}

const evaluate = ({ code }: { code?: string | undefined }) =>
  import("data:text/javascript," + encodeURIComponent(code!));
const index = (folder: Workspace, options?: GettextOptions) =>
  compile(folder, { pseudo: undefined }, options);

Deno.test("a file in a set has the set's language, and depends on the source language's", async () => {
  using folder = new Workspace({
    "msgkit.json": config({ ...FLAT, sourceLanguage: "en" }),
    "po/en.po": OPEN,
    "po/de_AT.po": OPEN,
  });
  const module = compile(folder, { file: folder.path("po/de_AT.po") });
  assertEquals((await evaluate(module)).default.language, "de_AT");
  assertEquals(
    module.files.map((file) => file.split(/[\\/]/).at(-1)),
    ["de_AT.po", "msgkit.json", "en.po"],
  );
});

Deno.test("the index loads only the languages that have a file", async () => {
  using folder = new Workspace({
    "msgkit.json": config({ ...FLAT, sourceLanguage: "fr" }),
    "po/LINGUAS": "de pl",
    "po/de.po": OPEN,
  });
  const { available, sourceLanguage, load } = await evaluate(index(folder));
  assertEquals([available, sourceLanguage], [["de"], "fr"]);
  assertEquals(await Promise.all(["de", "pl", "constructor"].map(load)), [
    "po,de.po",
    undefined,
    undefined,
  ]);
});

Deno.test("the index needs msgkit.json", () => {
  using folder = new Workspace({ ".git": "", "po/de.po": OPEN });
  assertEquals(index(folder).diagnostics.map(({ hint }) => hint), ["run msgkit init"]);
});

Deno.test("among several domains the option chooses, and a doubt lists them", async () => {
  using folder = new Workspace({
    "msgkit.json": config({ catalogs: "po/{language}/{domain}.po" }),
    "po/de/app.po": OPEN,
    "po/pl/mail.po": OPEN,
  });
  for (const domain of [undefined, "other"]) {
    const [{ message }] = index(folder, { domain }).diagnostics;
    assertStringIncludes(message, '"app" (po/{language}/{domain}.po), "mail"');
  }
  assertEquals((await evaluate(index(folder, { domain: "mail" }))).available, ["pl"]);
});

Deno.test("sets of one domain count as one, unless they share a language", async () => {
  using folder = new Workspace({
    "msgkit.json": config(
      ...["a", "b"].map((top) => ({ catalogs: top + "/{language}.po", domain: "app" })),
    ),
    "a/de.po": OPEN,
    "b/pl.po": OPEN,
  });
  assertEquals((await evaluate(index(folder))).available, ["de", "pl"]);
  folder.write("b/de.po", OPEN);
  assertStringIncludes(index(folder).diagnostics[0].message, '(a/{language}.po), "app" (b/');
});

Deno.test("a real catalog goes before a pseudo-locale of its name", async () => {
  using folder = new Workspace({ "msgkit.json": config(FLAT), "po/en_XA.po": OPEN });
  const { available, load } = await evaluate(index(folder, { pseudo: true }));
  assertEquals(await Promise.all(available.map(load)), ["po,en_XA.po", "pseudo"]);
});

Deno.test("a pseudo-locale has the texts of keys, and does without a template", async () => {
  using folder = new Workspace({ "msgkit.json": config({ ...FLAT, sourceLanguage: "en" }) });
  const pseudo = () => compile(folder, { pseudo: "en_XA" });
  assertStringIncludes(pseudo().diagnostics[0].message, "no template or catalog");
  folder.write("po/de.po", OPEN);
  assertEquals((await evaluate(pseudo())).default.messages, { Open: "[Ōōṗēēń]" });
  folder.write("po/en.po", header() + entry("menu.open", "Open"));
  assertEquals((await evaluate(pseudo())).default.messages, { "menu.open": "[Ōōṗēēń]" });
});

Deno.test("a build has one project for all the folders of a msgkit.json", () => {
  using folder = new Workspace({ "msgkit.json": config(FLAT), "a/x": "", "b/x": "" });
  const projects = new Projects(), first = projects.around(folder.path("a"));
  assert(first);
  assertStrictEquals(projects.around(folder.path("b")), first);
});

Deno.test("an option that is unknown or of the wrong kind is refused at once", () => {
  for (const plugin of [vite, esbuild]) {
    assertThrows(() => plugin({ psuedo: true } as GettextOptions), TypeError, "psuedo");
    assertThrows(() => plugin(JSON.parse('{ "pseudo": "rtl" }')), TypeError, "boolean");
    assertThrows(() => plugin({ levels: { nope: "off" } }), RangeError, "nope");
  }
});
