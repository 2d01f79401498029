// `virtual:msgkit` and dependencies under Vite's dev server, in Chromium.

import { assertEquals, assertStringIncludes } from "@std/assert";
import type { Browser } from "playwright-core";
import type { Workspace } from "../support/workspace.ts";
import { catalog, config, installApp, resetProject } from "./bundler_app.ts";
import { launchChromium, startVite, visit } from "./web_app.ts";

const FILES = {
  "web/vite.config.js": `import gettext from "@msgkit/gettext/vite";
    export default { plugins: [gettext({ pseudo: true })] };`,
  // The root is below msgkit.json, where Vite would not watch by itself.
  "vite.config.js": `import config from "./web/vite.config.js";
    export default { ...config, root: "web", server: { fs: { allow: [".."] } } };`,
  "web/index.html":
    '<input><p></p><button>Stop</button><script type="module" src="/main.js"></script>',
  "web/main.js": `import { loadTranslator } from "@msgkit/gettext/runtime";
    import * as catalogs from "virtual:msgkit";
    async function draw() {
      const { gettext } = await loadTranslator({ languages: navigator.languages, ...catalogs });
      document.querySelector("p").textContent = gettext("Open") + " " + catalogs.available.length;
    }
    document.querySelector("button").onclick = catalogs.onChange(draw);
    draw();`,
};

/** Opens the page, and waits until it can be told of changes. */
async function open(browser: Browser, server: Parameters<typeof visit>[1], locale: string) {
  const reader = await visit(browser, server, locale);
  await Promise.all([
    reader.page.waitForEvent("console", (line) => line.text() === "[vite] connected."),
    reader.page.reload(),
  ]);
  return reader;
}

async function keepsState(app: Workspace, browser: Browser): Promise<void> {
  await using server = await startVite(app, "dev");
  await using reader = await open(browser, server, "de");
  const { page, shows } = reader, overlay = page.locator("vite-error-overlay");
  await shows("Öffnen 4");
  await page.fill("input", "typed");
  app.write("po/de/app.po", catalog("Auf"));
  await shows("Auf 4");
  app.write("po/fr/app.po", catalog("Ouvrir"));
  await shows("Auf 5");
  app.write("po/de/app.po", catalog("Zu\\n"));
  assertStringIncludes(await overlay.locator(".message-body").textContent(), "[newline-mismatch]");
  app.write("msgkit.json", config({ checks: { "newline-mismatch": "off" } }));
  await shows("Zu 5");
  await overlay.waitFor({ state: "detached" });
  Deno.removeSync(app.path("po/pl/app.po"));
  await shows("Zu 4");
  assertEquals(await page.inputValue("input"), "typed");

  await page.click("button");
  app.write("po/de/app.po", catalog("Neu"));
  await shows("Neu 4");
  assertEquals(await page.inputValue("input"), "", "without a listener, the page reloads");
}

async function pseudoLocale(app: Workspace, browser: Browser): Promise<void> {
  app.write("msgkit.json", "{");
  await using server = await startVite(app, "dev");
  await using reader = await open(browser, server, "en-XA");
  const overlay = reader.page.locator("vite-error-overlay");
  assertEquals(await overlay.locator(".file").textContent(), app.path("msgkit.json") + ":1:2");
  app.write("msgkit.json", config());
  await reader.shows("[Ōōṗēēń] 4");
  app.write("po/app.pot", catalog("").replace("Open", "Shut"));
  await reader.shows("Open 4");
}

async function dependency(app: Workspace, browser: Browser): Promise<void> {
  app.write("node_modules/dialogs/package.json", '{ "type": "module", "main": "main.js" }');
  app.write("node_modules/dialogs/main.js", 'export { default } from "./de.po";');
  app.write("node_modules/dialogs/de.po", catalog("Aufmachen"));
  app.write(
    "web/main.js",
    'import de from "dialogs"; document.body.textContent = de.messages.Open;',
  );
  await using server = await startVite(app, "dev");
  await using reader = await visit(browser, server, "de");
  await reader.shows("Aufmachen");
}

Deno.test("Vite's dev server follows the project", async (test) => {
  using app = await installApp("vite@8.4.4");
  await using browser = await launchChromium();
  const steps = {
    "an app with a listener keeps its state through edits, faults and new languages": keepsState,
    "a broken msgkit.json shows in the overlay, and a pseudo-locale follows its template":
      pseudoLocale,
    "a dependency may import a PO file": dependency,
  };
  for (const [name, step] of Object.entries(steps)) {
    resetProject(app);
    for (const [file, text] of Object.entries(FILES)) app.write(file, text);
    await test.step(name, () => step(app, browser));
  }
});
