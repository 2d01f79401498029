// Bundles each command to the self-contained dist/js/NAME.js, and writes its launcher to dist/bin/.

import { COMMAND_NAMES } from "../cli/commands.ts";
import { launcherFiles } from "../cli/install/launcher.ts";
import { noticeComment, type SourceMap } from "./release/notices.ts";
import { inRepository, runDeno } from "./support/repository.ts";

export function bundlePath(name: string): string {
  return inRepository("dist", "js", name + ".js");
}

function addNotices(bundle: string): void {
  const map: SourceMap = JSON.parse(Deno.readTextFileSync(bundle + ".map"));
  Deno.writeTextFileSync(bundle, noticeComment(map, inRepository("dist", "js")), { append: true });
  Deno.removeSync(bundle + ".map");
}

export async function build(): Promise<void> {
  await Deno.mkdir(inRepository("dist", "bin"), { recursive: true });
  const entries = COMMAND_NAMES.map((name) => `cli/bin/${name}.ts`);
  await runDeno([
    "bundle",
    "--quiet",
    "--minify",
    "--sourcemap=external",
    "--outdir",
    "dist/js",
    ...entries,
  ]);
  for (const name of COMMAND_NAMES) {
    addNotices(bundlePath(name));
    for (const [file, text] of launcherFiles(name, bundlePath(name))) {
      const path = inRepository("dist", "bin", file);
      await Deno.writeTextFile(path, text, { mode: 0o755 });
    }
  }
}

if (import.meta.main) await build();
