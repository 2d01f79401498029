// Bundles each command to the self-contained dist/js/NAME.js and the quicker dist/lib/NAME.js, and
// writes a launcher for the latter to dist/bin/NAME.

import { TOOLS } from "../cli/commands.ts";
import { launcherFiles } from "../cli/install/launcher.ts";
import { buildLeanBundles, leanBundlePath } from "./lean_bundles.ts";
import { inRepository, runDeno } from "./support/repository.ts";

export const COMMAND_NAMES: string[] = [...TOOLS.keys(), "msgkit"];

export function bundlePath(name: string): string {
  return inRepository("dist", "js", name + ".js");
}

export async function build(): Promise<void> {
  await Deno.mkdir(inRepository("dist", "bin"), { recursive: true });
  const entries = COMMAND_NAMES.map((name) => `cli/bin/${name}.ts`);
  await runDeno(["bundle", "--quiet", "--minify", "--outdir", "dist/js", ...entries]);
  await buildLeanBundles(entries);
  for (const name of COMMAND_NAMES) {
    for (const [file, text] of launcherFiles(name, leanBundlePath(name))) {
      const path = inRepository("dist", "bin", file);
      await Deno.writeTextFile(path, text, { mode: 0o755 });
    }
  }
}

if (import.meta.main) await build();
