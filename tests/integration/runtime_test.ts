import { assertEquals } from "@std/assert";
import { inRepository, runDeno } from "../../tools/support/repository.ts";
import { bodyInChromium } from "../support/browser.ts";
import { sample } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("the runtime works in Chromium without unsafe-eval, and in Node", async () => {
  const program = (read: string) =>
    `import { languagesFromTags, loadTranslator } from "./runtime.js";
    const t = await loadTranslator({ domain: "app", directory: "locale", languages: languagesFromTags(["de-AT"]), read: ${read} });
    const text = t.pgettext("menu", "Open") + " " + t.ngettext("%d file", "%d files", 2);`;
  using folder = new Workspace({
    "locale/de/LC_MESSAGES/app.mo": sample("expected/de.mo"),
    "index.html": '<script type="module" src="page.js"></script>',
    "page.js": `${program("fetch")} try { eval("1"); } catch { document.body.textContent = text; }`,
    "node.js": `import { readFile } from "node:fs/promises"; ${
      program("readFile")
    } console.log(text);`,
    "package.json": '{ "type": "module" }',
  });
  await runDeno([
    "bundle",
    "--quiet",
    "--minify",
    "--output",
    folder.path("runtime.js"),
    inRepository("runtime.ts"),
  ]);
  assertEquals(await bodyInChromium(folder.root, "default-src 'self'"), "Öffnen %d Dateien");
  assertEquals((await folder.spawn("node", ["node.js"])).stdout, "Öffnen %d Dateien\n");
});
