// The example app and the web guide, with the packed library, under Vite from npm and in Chromium.

import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import type { Browser } from "playwright-core";
import { inRepository } from "../../tools/support/repository.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";
import { succeed, TARBALL } from "./packed.ts";
import { launchChromium, startServer, startVite, type Visit, visit, VITE } from "./web_app.ts";

const FRAMEWORKS = ["react@19.3.1", "react-dom@19.3.1", "vue@3.5.48", "@vitejs/plugin-vue@6.1.2"];
const FIVE_IN_POLISH = "5 książek do przeczytania";

/** Follows the example's README in a copy, without what a run in the repository left there. */
async function installExample(app: Workspace): Promise<void> {
  const example = inRepository("examples", "web");
  const names = await succeed(example, "git", "ls-files", "-co", "--exclude-standard");
  for (const name of names.trim().split("\n")) {
    app.write(name, Deno.readFileSync(`${example}/${name}`));
  }
  Deno.copyFileSync(TARBALL, app.path("package.tgz"));
  await succeed(app.root, "npm", "install", "--no-audit", "--ignore-scripts", ...FRAMEWORKS);
}

/** Changes a file until `undo`, or the end of the block. */
function edit(app: Workspace, name: string, from: string, to: string) {
  const before = app.text(name);
  assertStringIncludes(before, from);
  app.write(name, before.replace(from, to));
  const line = before.slice(0, before.indexOf(from)).split("\n").length;
  const undo = () => app.write(name, before);
  return { line, undo, [Symbol.dispose]: undo };
}

const fetchedLanguages = ({ scripts }: Visit) =>
  scripts.map((name) => name.split("-")[0]).filter((name) => name !== "index");

async function assertCounts({ page }: Visit, texts: Record<number, string>): Promise<void> {
  for (const [count, text] of Object.entries(texts)) {
    await page.getByRole("slider").fill(count);
    assertEquals(await page.textContent("output"), text);
  }
}

async function builtApp(app: Workspace, browser: Browser): Promise<void> {
  const { code, stderr } = await app.spawn("node", [VITE, "build"]);
  assertEquals([code, stderr], [0, ""]);
  await using server = await startVite(app, "preview");
  await using reader = await visit(browser, server, "pl-PL");
  assertEquals(reader.policy, "default-src 'self'");
  await reader.shows("Witaj ponownie, Ada!");
  await assertCounts(reader, {
    1: "1 książka do przeczytania",
    5: FIVE_IN_POLISH,
    12: "12 książek do przeczytania",
    22: "22 książki do przeczytania",
  });
  assertEquals(fetchedLanguages(reader), ["pl"]);

  await reader.page.selectOption("select", "ar");
  await reader.page.waitForSelector("html[lang=ar][dir=rtl]");
  await assertCounts(reader, {
    0: "لا كتب للقراءة",
    1: "كتاب واحد للقراءة",
    2: "كتابان للقراءة",
    3: "3 كتب للقراءة",
    11: "11 كتابًا للقراءة",
    100: "100 كتاب للقراءة",
  });
  await reader.page.selectOption("select", "en");
  await reader.shows("100 books to read");
  assertEquals([fetchedLanguages(reader), reader.faults], [["pl", "ar"], []]);

  for (
    const [locale, title, ...fetched] of [["de-AT", "Leseliste", "de"], ["ja", "Reading list"]]
  ) {
    await using other = await visit(browser, server, locale);
    await other.shows(title);
    assertEquals([fetchedLanguages(other), other.faults], [fetched, []]);
  }
}

async function devServer(app: Workspace, browser: Browser): Promise<void> {
  const breakCatalog = () => edit(app, "po/pl.po", '"Język"', '"Język\\q"');
  using atStart = breakCatalog();
  await using server = await startVite(app, "dev");
  await using reader = await visit(browser, server, "pl");
  const overlay = reader.page.locator("vite-error-overlay");
  const part = (name: string) => overlay.locator(name).textContent();
  assertEquals(await part(".file"), `${app.path("po/pl.po")}:${atStart.line}:14`);
  assertStringIncludes(await part(".frame"), `${atStart.line} | msgstr "Język\\q"`);
  assertEquals(await part(".stack"), "");
  atStart.undo();
  await reader.shows("Lista lektur");

  using _renamed = edit(app, "po/pl.po", "Lista lektur", "Moje lektury");
  await reader.shows("Moje lektury");
  using later = breakCatalog();
  assertStringIncludes(await part(".message-body"), "[invalid-escape]");
  later.undo();
  await overlay.waitFor({ state: "detached" });
  await reader.shows("Moje lektury");

  using outside = new Workspace({ "de.po": header() + entry("a", "Draußen") });
  const refused = await fetch(`${server.url}@fs${outside.path("de.po")}?import`);
  assert(!(await refused.text()).includes("Draußen"), "server.fs.allow must hold");
  assertEquals(refused.status, 403);
}

async function brokenBuild(app: Workspace): Promise<void> {
  using broken = edit(app, "po/de.po", '"Sprache"', '"Sprache\\n"');
  const { code, stderr } = await app.spawn("node", [VITE, "build"]);
  assertEquals(code, 1);
  assertMatch(stderr, new RegExp(`po/de\\.po:${broken.line}:\\d+: .*\\[newline-mismatch\\]`));
  assertStringIncludes(stderr, `${broken.line} | msgstr "Sprache\\n"`);
}

async function types(app: Workspace): Promise<void> {
  app.write(
    "src/types.ts",
    `import type { Plugin } from "vite";
    import gettext from "@msgkit/gettext/vite";
    import { Translator } from "@msgkit/gettext/runtime";
    import de from "../po/de.po";
    export const plugin: Plugin = gettext({ levels: { "header-missing": "off" } });
    Translator.fromJson(de);
    // @ts-expect-error: a catalog is not "any"
    de.nothing;
    // @ts-expect-error: nor are the options
    gettext({ useFuzzy: 1 });`,
  );
  await succeed(app.root, "npm", "run", "check");
  Deno.removeSync(app.path("src/types.ts"));
}

async function serverSide(app: Workspace): Promise<void> {
  const awkward = "import.meta.env.MODE process.env.NODE_ENV </script> ${a}";
  const files = {
    "de.po": latin1(header("ISO-8859-1") + entry("__proto__", "Größe") + entry("a", awkward)),
    "fr.po": "\ufeff" + header() + entry("<b>a</b>", "<b>é"),
    "main.js": `import de from "./de.po";
      import raw from "./fr.po?raw";
      import url from "./fr.po?url";
      const fr = await import.meta.glob("./f*.po", { import: "default" })["./fr.po"]();
      console.log(JSON.stringify([de.language, Object.entries(de.messages), fr.messages, raw.includes("msgid"), /\\.po$|^data:/.test(url)]));`,
    "dev.js": `import { createServer } from "vite";
      const vite = await createServer({ server: { middlewareMode: true, ws: false }, logLevel: "warn" });
      await vite.ssrLoadModule("/ssr/main.js");
      await vite.close();`,
  };
  for (const [name, content] of Object.entries(files)) app.write(`ssr/${name}`, content);
  const build = await app.spawn("node", [VITE, "build", "--ssr", "ssr/main.js"]);
  assertEquals(build.code, 0, build.stderr);
  assertMatch(build.stderr, /fr\.po:5:\d+: .*\[markup-unbalanced\]/);
  for (const script of ["dist/main.js", "ssr/dev.js"]) {
    assertEquals(
      JSON.parse(await succeed(app.root, "node", script)),
      ["de", [["__proto__", "Größe"], ["a", awkward]], { "<b>a</b>": "<b>é" }, true, true],
    );
  }
}

/** Writes the blocks of a section of the guide to the files that their first lines name. */
function writeRecipe(app: Workspace, title: string): void {
  const section = Deno.readTextFileSync(inRepository("docs", "guides", "web-apps.md")).split(
    "\n## ",
  )
    .find((text) => text.startsWith(title + "\n"))!;
  for (const [, code, name] of section.matchAll(/^```\w.*\n((?:\/\/|<!--) ([\w./]+)[^]*?)^```/gm)) {
    app.write(name, code);
  }
}

async function pageRecipes(app: Workspace, browser: Browser): Promise<void> {
  const scripts = { "Setting up": "main.js", React: "main.jsx", Vue: "main.js" };
  for (const [title, script] of Object.entries(scripts)) {
    writeRecipe(app, title);
    app.write(
      "index.html",
      `<div id="app"></div><script type="module" src="/src/${script}"></script>`,
    );
    if (title === "Vue") {
      const config = app.text("vite.config.js").replace("gettext()", "$&, vue()");
      app.write("vite.config.js", 'import vue from "@vitejs/plugin-vue";\n' + config);
    }
    await succeed(app.root, "node", VITE, "build");
    await using server = await startVite(app, "preview");
    await using reader = await visit(browser, server, "pl");
    await reader.shows(FIVE_IN_POLISH);
    if (title === "Setting up") continue;
    await reader.page.click("button");
    await reader.shows("5 Bücher zu lesen");
  }
}

async function serverRecipe(app: Workspace): Promise<void> {
  writeRecipe(app, "A Deno server");
  const args = "serve -R --host 127.0.0.1 --port 0 server.js".split(" ");
  await using server = await startServer(app, Deno.execPath(), ...args);
  for (
    const [wanted, language, text] of [
      ["ja, de;q=0.5, pl-PL;q=0.8", "pl", FIVE_IN_POLISH],
      ["en-GB, de;q=0.9", "en", "5 books to read"],
      ["*", "en", "5 books to read"],
    ]
  ) {
    const response = await fetch(server.url, { headers: { "Accept-Language": wanted } });
    assertEquals([response.headers.get("Content-Language"), await response.text()], [
      language,
      text,
    ]);
  }
}

Deno.test("a web app is translated with Vite and the packed library", async (test) => {
  using app = new Workspace();
  await installExample(app);
  await using browser = await launchChromium();
  await test.step("the example's template and catalogs are current, and complete", async () => {
    for (const line of ["extract --check", "update --check", "check", "status --min 100"]) {
      await app.output("msgkit " + line);
    }
  });
  await test.step("the plug-in is a Vite Plugin, and PO imports have types", () => types(app));
  await test.step(
    "the built app picks, switches and fetches only its language, under a strict policy",
    () => builtApp(app, browser),
  );
  await test.step("the dev server shows an edit, and a fault", () => devServer(app, browser));
  await test.step("an error of the checks fails the build", () => brokenBuild(app));
  await test.step("charsets, globs and Vite's queries work in SSR", () => serverSide(app));
  await test.step("the guide's pages work: plain, React and Vue", () => pageRecipes(app, browser));
  await test.step("the guide's server follows Accept-Language", () => serverRecipe(app));
});
