import { assert, assertEquals } from "@std/assert";
import { createHash } from "node:crypto";
import { asWordPress, parseLocale } from "../../../lib/locale/spelling.ts";
import { initProject } from "../../../lib/project/commands/init.ts";
import type { SetConfig } from "../../../lib/project/config/config.ts";
import {
  addLanguages,
  checkProject,
  compileProject,
  type CompileProjectOptions,
  extractProject,
  projectStatus,
} from "../../../lib/project/mod.ts";
import { md5 } from "../../../lib/project/plan/md5.ts";
import { parsePo } from "../../../mod.ts";
import { entry, header, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";

type Texts = Record<string, string>;

const plugin = (fields = "") => `<?php\n/*\nPlugin Name: Shop\nText Domain: shop\n${fields}*/\n`;
const THEME = "/*\nTheme Name: Leaf\nText Domain: leaf\n*/";
const HI = "__('Hi', 'shop');";
const at = (places: string, msgid: string, msgstr = "") => `#: ${places}\n${entry(msgid, msgstr)}`;

async function started(texts: Texts, ...languages: string[]) {
  const project = inMemory(texts), { files, text } = project;
  const settings = { top: ".", force: false, languages, domain: undefined, itsFolders: [] };
  const result = await initProject(files, { ...settings, askForLanguages: () => [] });
  const [set]: SetConfig[] = JSON.parse(text("msgkit.json")).sets;
  await extractProject(files);
  const messages = parsePo(text(set.template!)).messages.slice(1);
  const keys = messages.map(({ msgctxt, msgid }) => (msgctxt ? msgctxt + "|" : "") + msgid).sort();
  return { ...project, result, set, messages, keys };
}

Deno.test("a first set has WordPress's names, in the folder of Domain Path", async () => {
  const cases: [Texts, string][] = [
    [{ "style.css": THEME, "a.php": plugin() + "__('Hi', 'leaf');" }, "languages/{language}.po"],
    [{ "a.php": plugin("Domain Path: /i18n/po/\n") + HI }, "i18n/po/{domain}-{language}.po"],
    [{ "a.php": plugin("Domain Path: /a/../../b\n") + HI }, "languages/{domain}-{language}.po"],
  ];
  for (const [texts, catalogs] of cases) {
    assertEquals((await started(texts, "de_DE")).set.catalogs, catalogs);
  }
});

Deno.test("a plug-in gives its own calls and blocks, whatever its old tools list", async () => {
  const { keys } = await started({
    "shop.php": plugin() + HI +
      "__('Core'); _x('Other', 'c', 'woo'); _nx('a', 'b', 2, 'c', 'shop');",
    "pot.sh": "xgettext -k__ -k_x:1,2c -o languages/shop.pot",
    "src/a.js": "_('lodash');",
    "src/block.json": '{ "name": "shop/cart", "title": "Cart" }',
    "inc/vendor/a.php": "<?php __('Vendored', 'shop');",
  }, "de_DE");
  assertEquals(keys, ["Hi", "Shop", "block title|Cart", "c|a"]);
});

Deno.test("a set under another name than the Text Domain takes every call", async () => {
  const { keys } = await started({
    "shop.php": plugin() + HI,
    "languages/store-de_DE.po": header() + at("shop.php:6", "Hi", "Hallo"),
  });
  assertEquals(keys, ["Hi"]);
});

Deno.test("a theme gives its templates, patterns and styles, though its catalogs lack them", async () => {
  const pattern = "<?php\n/**\n * Title: Hero\n * Description: Big\n */";
  const { keys, messages } = await started({
    "style.css": THEME,
    "index.php": "<?php __('Hi', 'leaf');",
    "languages/de_DE.po": header() + at("index.php:1", "Hi", "Hallo"),
    "pages/wide.php": "<?php /* Template Name: Wide */ ?>",
    "a/b/deep.php": "<?php /* Template Name: Too deep */",
    "patterns/a.php": pattern,
    "patterns/more/b.php": pattern,
    "styles/colors/dark.json": '{ "title": "Dark", "styles": { "css": "a" } }',
    "theme.json": '{ "settings": { "border": { "radiusSizes": [{ "name": "Round" }] } } }',
  });
  assertEquals(keys, [
    "Border radius size name|Round",
    "Hi",
    "Leaf",
    "Pattern description|Big",
    "Pattern title|Hero",
    "Style variation name|Dark",
    "Wide",
  ]);
  assertEquals(messages.find(({ msgid }) => msgid === "Hero")!.references.length, 2);
});

Deno.test("a copy of the template under the domain's name is no language", async () => {
  const template = header() + at("shop.php:6", "Hi");
  const texts = { "shop.php": plugin() + HI, "languages/shop.pot": template };
  const copied = { ...texts, "languages/shop.po": template };
  const { files, result } = await started(copied);
  assertEquals([result.isNew, result.leftOut[0].path], [false, "languages/shop.po"]);
  for (const one of [files, inMemory(copied).files]) {
    const { languages, diagnostics } = await projectStatus(one);
    assertEquals([languages, diagnostics], [[], []]);
  }
  const translated = { ...texts, "languages/shop.po": header() + entry("Hi", "Hallo") };
  assertEquals((await started(translated)).result.leftOut, []);
});

Deno.test("a catalog that WordPress never asks for is told its name", async () => {
  const shop = { "shop.php": plugin() }, leaf = { "style.css": THEME };
  const cases: [Texts, string, string?][] = [
    [shop, "shop_de_DE.po", "shop-de_DE.po"],
    [shop, "shop-de.po", "shop-de_DE.po"],
    [shop, "de_DE.po", "shop-de_DE.po"],
    [shop, "shop.po", "shop-de_DE.po"],
    [leaf, "leaf-de_DE.po", "de_DE.po"],
    [leaf, "de_DE.po"],
    [shop, "shop-de_DE_formal.po"],
    [shop, "library-de.po"],
  ];
  for (const [texts, name, right] of cases) {
    const catalog = header("UTF-8", "Language: de\\n") + entry("Hi", "Hallo");
    const { files } = inMemory({ ...texts, ["languages/" + name]: catalog });
    const messages = (await compileProject(files)).diagnostics.map(({ message }) => message);
    assertEquals(messages, right ? ["this catalog should be named " + right] : [], name);
  }
});

Deno.test("WordPress's locales have a region, have none, or have a code of their own", () => {
  const names = ["de", "pt", "ja_JP", "co", "az_TR", "be", "no"];
  assertEquals(
    names.map((name) => asWordPress(parseLocale(name)!)),
    ["de_DE", "pt_PT", "ja", "co", "az_TR", "bel", "nb_NO"],
  );
});

Deno.test("a language under WordPress's own code starts with its plural rule", async () => {
  const { files, text } = await started({
    "shop.php": plugin() + HI,
    "languages/shop.pot": header(),
  });
  await addLanguages(files, ["be"]);
  assert(text("languages/shop-bel.po").includes("nplurals=3"));
  assertEquals((await checkProject(files)).diagnostics, []);
});

Deno.test("md5 is right on both sides of each block's end", () => {
  for (let length = 0; length < 140; length++) {
    const text = "é" + "a/b.js".repeat(30).slice(0, length);
    assertEquals(md5(text), createHash("md5").update(text).digest("hex"));
  }
});

const PHP = "shop/languages/shop-de_DE.l10n.php";
const jedOf = (script: string) => `shop/languages/shop-de_DE-${md5(script)}.json`;
const BOTH = { wordpressFiles: ["php", "jed"] };

/** A plug-in below the project's top, whose references start from that top. */
function compiling(set: object, texts: Texts = {}) {
  const place = { catalogs: "shop/languages/{domain}-{language}.po", template: "shop.pot" };
  const sets = [{ ...place, domain: "shop", sources: { include: ["shop"] }, ...set }];
  const project = inMemory({
    "msgkit.json": JSON.stringify({ version: 1, sets }),
    "shop/shop.php": plugin(),
    "shop.pot": header() + at("shop/a.min.js:1 shop/shop.php:2", "Hi") +
      at("shop/shop.php:3", "Bye") + at("shop/b.js:1", "New"),
    "shop/languages/shop-de_DE.po": header() + entry("Hi", "Hallo") + entry("Bye", "Ade"),
    ...texts,
  });
  const faults = async (options: CompileProjectOptions = {}) =>
    (await compileProject(project.files, options)).diagnostics
      .map(({ severity, code, file }) => `${severity} ${code} ${file}`);
  return { ...project, faults };
}

Deno.test("each script with translations gets its own, by the template's references", async () => {
  const { files, text, faults } = compiling(BOTH);
  const { catalogs } = await compileProject(files, { dryRun: true });
  assertEquals(catalogs[0].companions, [
    { output: PHP, outcome: "written" },
    { output: jedOf("a.js"), outcome: "written" },
  ]);
  assertEquals(
    (await faults({ frozen: true })).slice(1),
    [PHP, jedOf("a.js")].map((file) => "error out-of-date " + file),
  );
  assertEquals([await faults(), await faults({ frozen: true })], [[], []]);
  assertEquals(Object.keys(JSON.parse(text(jedOf("a.js"))).locale_data.messages), ["", "Hi"]);

  await files.writeFile("shop/languages/shop-de_DE.po", utf8(header()), { durable: false });
  assertEquals(await faults(), []);
  for (const file of [PHP, jedOf("a.js")]) assert(!text(file).includes("Hallo"));
});

Deno.test("another compiler's .l10n.php is replaced, but code and its Jed files are not", async () => {
  const data = compiling(BOTH, { [PHP]: "<?php return ['messages'=>['Hi'=>'Alt']];" });
  assertEquals(await data.faults(), []);
  assert(data.text(PHP).includes("Hallo"));
  const { faults } = compiling(BOTH, {
    [PHP]: "<?php f();",
    [jedOf("a.js")]: '{"locale_data":{}}',
  });
  assertEquals(await faults(), [PHP, jedOf("a.js")].map((file) => "error foreign-output " + file));
});

Deno.test("without wordpressFiles, only a .l10n.php that hides other translations is told of", async () => {
  const holding = (hi: string) => ({
    [PHP]: `<?php return ['messages'=>['Hi'=>'${hi}','Bye'=>'Ade']];`,
  });
  const stale = compiling({}, holding("Alt")), warning = ["warning stale-output " + PHP];
  assertEquals([await stale.faults(), await stale.faults({ frozen: true })], [warning, warning]);
  assertEquals(stale.files.readFolder("shop/languages").length, 3);
  assertEquals(await compiling({}, holding("Hallo")).faults(), []);
  assertEquals(await compiling({}, holding("Hallo")).faults({ min: 100 }), warning);
});

Deno.test("without msgkit.json, only the MO file is compiled", async () => {
  const catalog = header() + at("a.js:1", "Hi", "Hallo");
  const { files } = inMemory({ "shop.php": plugin(), "languages/shop-de_DE.po": catalog });
  assertEquals((await compileProject(files)).catalogs[0].companions, undefined);
});

Deno.test("messages that no built script is known to have are told of", async () => {
  const faults = (places: string) =>
    compiling(BOTH, { "shop.pot": header() + at(places, "Hi") }).faults();
  const warning = ["warning script-unbuilt shop.pot"];
  assertEquals([await faults("shop/a.tsx:1"), await faults("shop/src/a.js:1")], [warning, warning]);
  assertEquals(await faults("shop/src/a.js:1 shop/build/a.js:1"), []);
});
