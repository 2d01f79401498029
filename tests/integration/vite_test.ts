// The example without a framework, with the packed library, under Vite from npm and in Chromium.

import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import type { Browser } from "playwright-core";
import { entry, header, latin1 } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";
import { installPackage, succeed } from "./packed.ts";
import { copyExample, launchChromium, startVite, type Visit, visit, VITE } from "./web_app.ts";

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
    5: "5 książek do przeczytania",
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

Deno.test("a web app is translated with Vite and the packed library", async (test) => {
  using app = new Workspace();
  await copyExample("web", app);
  await installPackage(app, "--ignore-scripts");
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
});
