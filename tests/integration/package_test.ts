import { assert, assertEquals } from "@std/assert";
import { createLinter } from "actionlint";
import { inRepository } from "../../tools/support/repository.ts";
import { filesUnder } from "../../tools/support/files.ts";
import { deno, installPackage, succeed } from "./packed.ts";
import { bodyInChromium } from "../support/browser.ts";
import { sample, sampleText } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("the package is fit for JSR, documented, and holds only what users need", async () => {
  const { exports } = JSON.parse(Deno.readTextFileSync(inRepository("deno.json")));
  await deno("doc", "--lint", ...Object.values<string>(exports));
  const listing = await deno("publish", "--dry-run", "--allow-dirty");
  assert(
    listing.includes("/mod.ts") && !/\/(tests|tools|testdata|docs)\/|^warning/im.test(listing),
    listing,
  );
});

Deno.test("the packed library parses, merges and compiles in Node and in Chromium", async () => {
  const work = `
    const merged = merge(parsePo(${JSON.stringify(sampleText("de.po"))}), parsePo(${
    JSON.stringify(sampleText("app.pot"))
  }), { previous: true });
    const result = JSON.stringify([[...encodePo(merged)], [...encodeMo(parsePo(${
    JSON.stringify(sampleText("de.po"))
  }))]]);`;
  const imports = "import { encodeMo, encodePo, merge, parsePo } from";
  using folder = new Workspace({
    "package.json": "{}",
    "node.mjs": `${imports} "@msgkit/gettext";${work} console.log(result);`,
    "page.js":
      `${imports} "./node_modules/@msgkit/gettext/dist/npm/mod.js";${work} document.body.textContent = result;`,
    "index.html": '<script type="module" src="page.js"></script>',
  });
  await installPackage(folder);
  const expected = JSON.stringify([[...sample("expected/merged.po")], [
    ...sample("expected/de.mo"),
  ]]);
  assertEquals((await succeed(folder.root, "node", "node.mjs")).trim(), expected);
  assertEquals(
    await bodyInChromium(folder.root, "default-src 'self' 'wasm-unsafe-eval'"),
    expected,
  );
});

Deno.test("in a fresh clone, the README's steps put working commands on the PATH", async () => {
  using folder = new Workspace();
  await succeed(folder.root, "git", "clone", "--quiet", "file://" + inRepository(), "msgkit");
  const readme = folder.text("msgkit/README.md");
  const steps = readme.match(/^(deno task sample|dist\/bin\/msgkit link).*/gm)!.map((line) =>
    line.replace("~", folder.root)
  );
  assertEquals(steps.length, 2);
  const script = `cd msgkit\n${
    steps.join("\n")
  }\ncd ..\nPATH=$PWD/.local/bin:$PATH msgfmt msgkit/testdata/sample/de.po`;
  await succeed(folder.root, "bash", "-ec", script);
  assertEquals(folder.bytes("messages.mo"), sample("expected/de.mo"));
});

Deno.test("the workflows pass actionlint", async () => {
  const lint = await createLinter();
  for (const path of filesUnder(inRepository(".github", "workflows"))) {
    assertEquals(lint(Deno.readTextFileSync(path), path), []);
  }
});
