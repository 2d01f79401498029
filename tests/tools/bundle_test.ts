import { assertEquals, assertStringIncludes } from "@std/assert";
import { toFileUrl } from "@std/path";
import { COMMAND_NAMES } from "../../cli/commands.ts";
import { denoFlags } from "../../cli/host/deno_flags.ts";
import { bundlePath } from "../../tools/build.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { sample, sampleText } from "../support/catalogs.ts";
import { IS_WINDOWS, Workspace } from "../support/workspace.ts";

const FILES = { "de.po": sample("de.po"), "app.pot": sample("app.pot") };

Deno.test("each launcher runs the bundle that is released, with the executables' flags", () => {
  for (const name of COMMAND_NAMES) {
    assertStringIncludes(
      Deno.readTextFileSync(inRepository("dist", "bin", name)),
      [...denoFlags(name), bundlePath(name)].map((word) => `'${word}'`).join(" "),
    );
  }
});

Deno.test("the core commands do not load Node's `process`, which is slow", async () => {
  const trap = `Object.defineProperty(globalThis, "process", { get: () => Deno.exit(9) });`;
  const lines = [["msgfmt", "-c", "de.po"], ["msgmerge", "de.po", "app.pot"], ["msgen", "app.pot"]];
  for (const [name, ...args] of lines) {
    const bundle = JSON.stringify(toFileUrl(bundlePath(name)));
    using folder = new Workspace({ ...FILES, "start.js": `${trap} await import(${bundle});` });
    const { code, stderr } = await folder.spawn(Deno.execPath(), [
      "run",
      ...denoFlags(name),
      "start.js",
      ...args,
    ]);
    assertEquals(code, 0, `${name}: ${stderr}`);
  }
});

Deno.test("a missing permission is explained", async () => {
  using folder = new Workspace(FILES);
  const { code, stderr } = await folder.spawn(Deno.execPath(), [
    "run",
    "--no-prompt",
    "--no-config",
    bundlePath("msgfmt"),
    "de.po",
  ]);
  assertEquals(code, 1);
  assertStringIncludes(stderr, "deno run -RWE");
});

Deno.test("importing the library needs no permission", async () => {
  using folder = new Workspace();
  const { code, stderr } = await folder.spawn(Deno.execPath(), [
    "run",
    "--no-prompt",
    "--no-config",
    inRepository("mod.ts"),
  ]);
  assertEquals([code, stderr], [0, ""]);
});

Deno.test({
  name: "the embedded bundle follows the name of a link to its executable",
  ignore: IS_WINDOWS,
  async fn() {
    // Deno stands in for the executable: only the flag that says "standalone" is simulated.
    const start =
      `Object.defineProperty(Deno, "build", { value: { ...Deno.build, standalone: true } });
      await import(${JSON.stringify(bundlePath("msgkit"))});`;
    using folder = new Workspace({ ...FILES, "start.js": start });
    Deno.symlinkSync(Deno.execPath(), folder.path("msgen"));
    const { stdout } = await folder.spawn(folder.path("msgen"), [
      "run",
      ...denoFlags("msgkit"),
      "start.js",
      "app.pot",
    ]);
    assertEquals(stdout, sampleText("expected/en.po"));
  },
});
