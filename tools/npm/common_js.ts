// The library for a `require` that cannot load modules, as in Jest and in Node before 20.19.

import { dirname, join, relative } from "@std/path";
import { runDeno } from "../support/repository.ts";
import { LIBRARY_ENTRIES } from "./manifest.ts";

/** One bundle serves all entry points, so that they share their classes. Each runs only its own part. */
export async function buildCommonJs(folder: string, scratch: string): Promise<void> {
  const entry = join(scratch, "library.cjs"), bundle = join(folder, "library.cjs");
  const load = (from: string, path: string) =>
    `require("./${relative(dirname(from), path).replaceAll("\\", "/")}")`;
  const loaders = LIBRARY_ENTRIES.map(([name, module]) =>
    `exports["${name}"] = () => ${load(entry, join(folder, module + ".js"))};\n`
  );
  Deno.writeTextFileSync(entry, loaders.join(""));
  await runDeno([
    "bundle",
    "--quiet",
    "--minify",
    "--keep-names",
    "--format=cjs",
    "-o",
    bundle,
    entry,
  ]);
  for (const [name, module] of LIBRARY_ENTRIES) {
    const path = join(folder, module + ".cjs");
    Deno.writeTextFileSync(path, `module.exports = ${load(path, bundle)}["${name}"]();\n`);
  }
}
