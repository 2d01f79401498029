import { assert } from "@std/assert";
import { toFileUrl } from "@std/path";
import { gzipSync } from "fflate";
import { inRepository } from "../../tools/support/repository.ts";
import { Workspace } from "../support/workspace.ts";

async function assertBundles(names: string, module: string, limit: number): Promise<void> {
  const from = JSON.stringify(toFileUrl(inRepository(module)));
  using folder = new Workspace({ "app.js": `export { ${names} } from ${from};` });
  const args = ["bundle", "--quiet", "--minify", folder.path("app.js")];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, cwd: inRepository() })
    .output();
  const { length } = gzipSync(stdout);
  assert(length > 50 && length <= limit, `${length} bytes`);
}

Deno.test("Translator and loadTranslator are within 6.5 KB, minified and gzipped", () =>
  assertBundles("Translator, loadTranslator", "runtime.ts", 6500));

Deno.test("msg brings nothing else with it", () => assertBundles("msg", "runtime.ts", 200));

// A bundler keeps each top-level call behind mod.ts, and all that it uses. To see which one has
// come in, bundle this entry without --minify.
Deno.test("Translator from the main module is within 6.5 KB, minified and gzipped", () =>
  assertBundles("Translator", "mod.ts", 6500));
