import { assert } from "@std/assert";
import { toFileUrl } from "@std/path";
import { gzipSync } from "fflate";
import { inRepository } from "../../tools/support/repository.ts";
import { Workspace } from "../support/workspace.ts";

async function assertBundlesUnder6Kb(entry: string): Promise<void> {
  const args = ["bundle", "--quiet", "--minify", entry];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, cwd: inRepository() })
    .output();
  const { length } = gzipSync(stdout);
  assert(length > 1000 && length < 6000, `${length} bytes`);
}

Deno.test("the runtime is under 6 KB, minified and gzipped", async () => {
  await assertBundlesUnder6Kb("runtime.ts");
});

// A bundler keeps each top-level call behind mod.ts, and all that it uses. To see which one has
// come in, bundle this entry without --minify.
Deno.test("Translator from the main module is under 6 KB, minified and gzipped", async () => {
  const main = JSON.stringify(toFileUrl(inRepository("mod.ts")));
  using folder = new Workspace({ "app.js": `export { Translator } from ${main};` });
  await assertBundlesUnder6Kb(folder.path("app.js"));
});
