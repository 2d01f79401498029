import { assert, assertEquals, assertNotMatch } from "@std/assert";
import { COMMAND_NAMES } from "../../cli/commands.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { sample, sampleText } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";
import { installPackage, succeed, TARBALL, withoutDeno } from "./packed.ts";

for (const [way, source] of [["tarball", TARBALL], ["git URL", "git+file://" + inRepository()]]) {
  Deno.test(`a new project installs the ${way}, and merges and compiles without Deno`, async () => {
    using folder = new Workspace({
      "package.json": "{}",
      "de.po": sample("de.po"),
      "app.pot": sample("app.pot"),
    });
    const env = withoutDeno(folder);
    const script = `! command -v deno
      npm install --no-audit "$0"
      npx msgmerge --previous de.po app.pot -o merged.po
      npx msgkit msgfmt de.po -o de.mo
      npx msgkit check de.po`;
    const { code, stdout, stderr } = await folder.spawn("/bin/sh", ["-ec", script, source], {
      env,
    });
    assertEquals(code, 0, stdout + stderr);
    assertNotMatch(stdout + stderr, /EBADENGINE|^\/.*deno$/m);
    assertEquals(folder.bytes("merged.po"), sample("expected/merged.po"));
    assertEquals(folder.bytes("de.mo"), sample("expected/de.mo"));
    assertEquals(folder.list("node_modules"), [".bin", ".package-lock.json", "@msgkit"]);
    assertEquals(folder.list("node_modules/.bin"), COMMAND_NAMES.toSorted());
  });
}

/** Uses every entry point, and with `extract` both packages that are bundled. */
const USE = `
  const { CatalogError, encodeMo, parsePo } = require("@msgkit/gettext");
  const { Translator } = require("@msgkit/gettext/runtime");
  const { extract } = require("@msgkit/gettext/extract");
  const { checkProject, nodeFileSystem } = require("@msgkit/gettext/project");
  const use = async () => [
    Translator.fromMo(encodeMo(parsePo(${
  JSON.stringify(sampleText("de.po"))
}))).gettext("Hello, world!"),
    ...extract([
      { file: "a.js", text: '_("Open")' },
      { file: "a.glade", text: '<interface><property translatable="yes">Shut</property></interface>' },
    ]).messages.slice(1).map(({ msgid }) => msgid),
    await checkProject(nodeFileSystem(require("node:fs"))).catch((error) => error instanceof CatalogError),
    typeof require("@msgkit/gettext/vite").default,
    require("@msgkit/gettext/esbuild").default().name,
    require("@msgkit/gettext/webpack").raw,
  ].join();`;
const USED = "Hallo, Welt!,Open,Shut,true,function,msgkit,true";

Deno.test("require loads every entry point, in Node with and without require(esm), and in Jest", async () => {
  using folder = new Workspace({
    "package.json": "{}",
    "use.cjs": `${USE} use().then(console.log);`,
    "use.test.cjs": `${USE} test("use", async () => expect(await use()).toBe("${USED}"));`,
  });
  await installPackage(folder, "jest@30.2.0");
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    assertEquals(await succeed(folder.root, "node", ...flags, "use.cjs"), USED + "\n");
  }
  await succeed(folder.root, "npx", "jest");
});

Deno.test("the package has types, and an app that takes only Translator bundles little else", async () => {
  using folder = new Workspace({
    "package.json": '{ "type": "module" }',
    "app.ts": `
      import { Translator } from "@msgkit/gettext";
      import type { extract } from "@msgkit/gettext/extract";
      import type { checkProject } from "@msgkit/gettext/project";
      export type Used = [typeof extract, typeof checkProject];
      // @ts-expect-error
      console.log(Translator.fromMo(5));`,
  });
  await installPackage(folder, "typescript@7.1.2", "esbuild@0.25.12");
  await succeed(
    folder.root,
    "npx",
    "tsc",
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "app.ts",
  );
  const bundle = await succeed(folder.root, "npx", "esbuild", "--bundle", "--minify", "app.ts");
  const zipped = new Blob([bundle]).stream().pipeThrough(new CompressionStream("gzip"));
  const { size } = await new Response(zipped).blob();
  assert(size <= 6500, `${size} bytes`);
});
