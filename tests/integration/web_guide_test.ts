// The React example and the web guide's own blocks, with the packed package and in Chromium.

import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import type { Browser } from "playwright-core";
import { inRepository } from "../../tools/support/repository.ts";
import { Workspace } from "../support/workspace.ts";
import { installPackage, succeed } from "./packed.ts";
import {
  copyExample,
  launchChromium,
  serveBuild,
  startServer,
  startVite,
  STRICT_POLICY,
  type Visit,
  visit,
  VITE,
} from "./web_app.ts";

/** What the guide needs beyond the example's packages. */
const TOOLS = [
  "@sveltejs/vite-plugin-svelte@7.4.0",
  "@vitejs/plugin-vue@6.1.2",
  "create-vite@9.4.1",
  "esbuild@0.28.2",
  "svelte@5.63.0",
  "vue@3.5.48",
  "webpack@5.114.1",
  // Later ones need a newer Node than the package does.
  "webpack-cli@6.0.1",
];

function replaceIn(app: Workspace, name: string, from: string, to: string): void {
  assertStringIncludes(app.text(name), from);
  app.write(name, app.text(name).replace(from, to));
}

function assertNoComplaints({ faults, complaints }: Visit): void {
  assertEquals([...faults, ...complaints], []);
}

async function builtExample(app: Workspace, browser: Browser): Promise<void> {
  const { code, stderr } = await app.spawn("node", [VITE, "build"]);
  assertEquals([code, stderr], [0, ""]);
  await using server = await startVite(app, "preview");
  await using reader = await visit(browser, server, "de-AT");
  const { page, shows } = reader;
  assertEquals(reader.policy, STRICT_POLICY);
  await shows("Wir treffen uns wieder am 31. Januar 2030.");
  await shows("Bisher gelesene Seiten: 1.234.567");
  await shows("Verrate das Ende nicht.");
  assertEquals(
    await page.innerHTML("#notice"),
    'Bitte lies vorher <a href="#rules">die <b>neuen</b> Regeln</a>.',
  );
  assertEquals(await page.title(), "Buchclub");
  assertEquals(reader.scripts.length, 2, "only the app and one catalog are fetched");

  await page.selectOption("select", "ar");
  await page.waitForSelector("html[lang=ar][dir=rtl]");
  for (
    const [count, text] of [
      ["0", /^لا مقاعد محجوزة$/],
      ["1", /^مقعد واحد محجوز$/],
      ["2", /^مقعدان محجوزان$/],
      // Versions of CLDR differ on Arabic's digits.
      ["3", /^[3٣] مقاعد محجوزة$/],
      ["11", /^[1١]{2} مقعدًا محجوزًا$/],
    ] as const
  ) {
    await page.getByRole("slider").fill(count);
    await page.locator("output", { hasText: text }).waitFor();
  }
  const [title, picker] = await Promise.all(
    ["h1", "select"].map((selector) => page.locator(selector).boundingBox()),
  );
  assert(title!.x > picker!.x, "the page is mirrored");

  for (const [tag, direction, mark] of [["en-XA", "ltr", "["], ["ar-XB", "rtl", "\u202e"]]) {
    await page.selectOption("select", tag);
    await page.waitForSelector(`html[lang=${tag}][dir=${direction}]`);
    await page.locator("h1", { hasText: mark }).waitFor();
    // Text without the pseudo-locale's mark is text that was not translated.
    for (const text of await page.locator("h1, p, output, label, li").allTextContents()) {
      assertStringIncludes(text, mark);
    }
    assertEquals(await page.locator("#notice > a > b").count(), 1);
  }
  assertNoComplaints(reader);
}

/** React warns only in development, so this is also where a missing key would show. */
async function editedExample(app: Workspace, browser: Browser): Promise<void> {
  await using server = await startVite(app, "dev");
  await using reader = await visit(browser, server, "en");
  await reader.shows("Pages read so far: 1,234,567");
  await reader.page.selectOption("select", "de");
  await reader.page.getByRole("slider").fill("7");
  await reader.shows("7 Plätze reserviert");
  replaceIn(app, "po/de.po", "Plätze reserviert", "Plätze gebucht");
  await reader.shows("7 Plätze gebucht");
  assertNoComplaints(reader);
}

const GUIDE = Deno.readTextFileSync(inRepository("docs", "guides", "web-apps.md"));

/** The blocks under a heading of any level, up to the next heading. */
function blocksOf(title: string): { kind: string; text: string }[] {
  const section = GUIDE.split(/^#+ /m).find((text) => text.startsWith(title + "\n"))!;
  return [...section.matchAll(/^```(\w+).*\n([^]*?)^```/gm)]
    .map(([, kind, text]) => ({ kind, text }));
}

/** Does what the blocks of these sections say. */
async function follow(app: Workspace, ...titles: string[]): Promise<void> {
  for (const { kind, text } of titles.flatMap(blocksOf)) {
    if (kind === "sh") {
      // One installation serves every app, so what makes an app or installs is left out.
      await succeed(app.root, "sh", "-ec", text.replace(/^(npm|cd) .*/gm, ""));
    } else if (kind === "po") {
      for (const entry of text.trim().split("\n\n")) {
        replaceIn(app, "po/de.po", entry.replace(/^(msgstr\S*) .*/gm, '$1 ""'), entry);
      }
    } else if (kind === "diff") {
      const [from, to] = text.split("\n").map((line) => line.slice(1));
      replaceIn(app, "src/translation.js", from, to);
    } else app.write(/^(?:\/\/|<!--) (\S+)/.exec(text)![1], text);
  }
}

const LOAD = "2. Load the reader's language", MARK = "3. Mark the text";
const TRANSLATE = ["4. Start the catalogs", "5. Translate"];

/** An app from one of Vite's templates, with the packages that `installed` has. */
async function createApp(installed: Workspace, template?: string): Promise<Workspace> {
  const app = new Workspace();
  if (template) {
    const program = installed.path("node_modules/.bin/create-vite");
    await succeed(app.root, program, ".", "--template", template, "--no-interactive");
  } else app.write("package.json", '{ "type": "module" }');
  Deno.symlinkSync(installed.path("node_modules"), app.path("node_modules"));
  return app;
}

async function assertGerman({ page, shows }: Visit): Promise<void> {
  await shows("Mein Regal");
  assertEquals(
    await page.locator("h1, p").allInnerTexts(),
    blocksOf("6. Show it")[0].text.trim().split("\n"),
  );
  assertEquals(await page.textContent('html[lang=de][dir=ltr] p > a[href="/rules"]'), "die Regeln");
}

async function assertBuildSwitches(app: Workspace, browser: Browser): Promise<void> {
  await using server = serveBuild(app);
  await using reader = await visit(browser, server, "en-GB");
  await reader.shows("1,200 books");
  const fetched = reader.scripts.length;
  await reader.page.click("button");
  await assertGerman(reader);
  assertEquals(reader.scripts.length, fetched + 1, "the catalog is a chunk of its own");
  assertNoComplaints(reader);
}

async function firstApp(installed: Workspace, browser: Browser): Promise<void> {
  using app = await createApp(installed, "vanilla");
  await follow(app, "1. Install", LOAD, MARK, ...TRANSLATE, "7. When the code changes");
  await succeed(app.root, "npm", "run", "build");
  await assertBuildSwitches(app, browser);

  await using server = await startVite(app, "dev");
  await using reader = await visit(browser, server, "en");
  await reader.page.click("button");
  await assertGerman(reader);
  // A reload would go back to English.
  replaceIn(app, "po/de.po", "Mein Regal", "Meine Bücher");
  await reader.shows("Meine Bücher");
}

async function framework(installed: Workspace, browser: Browser, title: string): Promise<void> {
  using app = await createApp(installed, title.toLowerCase());
  replaceIn(app, "vite.config.js", "plugins: [", "plugins: [gettext(), ");
  replaceIn(app, "vite.config.js", "import ", 'import gettext from "@msgkit/gettext/vite";\n$&');
  await follow(app, LOAD, title, ...TRANSLATE);
  const { code, stderr } = await app.spawn("node", [VITE, "build"]);
  assertEquals(code, 0, stderr);
  await assertBuildSwitches(app, browser);
}

async function bundler(installed: Workspace, browser: Browser, title: string): Promise<void> {
  using app = await createApp(installed);
  await follow(app, LOAD, MARK, ...TRANSLATE, title);
  app.write("dist/index.html", '<div id="app"></div><script type="module" src="main.js"></script>');
  await assertBuildSwitches(app, browser);
}

async function server(installed: Workspace, browser: Browser): Promise<void> {
  using app = await createApp(installed);
  using elsewhere = new Workspace();
  const script = app.path("src/server.js");
  app.write("src/server.js", blocksOf("A server")[0].text);
  await follow(app, ...TRANSLATE);
  await assertRejects(() => startServer(elsewhere, "node", script), Error, "no such catalog");
  await follow(app, "A server");
  for (const [program, ...args] of [["node"], [Deno.execPath(), "run", "-REN"]]) {
    await using running = await startServer(elsewhere, program, ...args, script);
    await using german = await visit(browser, running, "de-AT");
    await assertGerman(german);
    await using japanese = await visit(browser, running, "ja");
    await japanese.shows("1,200 books");
  }

  replaceIn(app, "po/de.po", "die Regeln", "die <i>Regeln</i>");
  await follow(app, "A server");
  await using running = await startServer(elsewhere, "node", script);
  await using reader = await visit(browser, running, "de");
  assertEquals(await reader.page.textContent("a"), "die <i>Regeln</i>");
}

Deno.test("the React example and the web guide work with the packed package", async (test) => {
  using app = new Workspace();
  await copyExample("react", app);
  await installPackage(app, "--ignore-scripts", ...TOOLS);
  await using browser = await launchChromium();

  await test.step("the example's catalogs are current, clean and complete", async () => {
    for (const line of ["extract --check", "update --check", "check", "status --min 100"]) {
      const { code, stderr } = await app.run("msgkit " + line);
      assertEquals(code, 0, stderr);
      assertEquals(stderr.match(/.*warning:.*/g), null);
    }
  });
  await test.step("the example passes tsc --strict", async () => {
    await succeed(app.root, "npm", "run", "check");
  });
  await test.step(
    "the built example shows German, Arabic and the pseudo-locales, under a strict policy",
    () => builtExample(app, browser),
  );
  await test.step(
    "the example keeps its state when a catalog is saved, and React warns of nothing",
    () => editedExample(app, browser),
  );
  await test.step("the guide leads from an empty app to German", () => firstApp(app, browser));
  for (const title of ["React", "Vue", "Svelte"]) {
    await test.step(`the recipe for ${title} works`, () => framework(app, browser, title));
  }
  for (const title of ["esbuild", "webpack"]) {
    await test.step(`the recipe for ${title} works`, () => bundler(app, browser, title));
  }
  await test.step(
    "the server needs its catalogs, finds them from any folder, and escapes them",
    () => server(app, browser),
  );
});
