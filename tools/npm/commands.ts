// The commands, bundled with Node's host in place of Deno's.

import { expandGlobSync } from "@std/fs";
import { join, toFileUrl } from "@std/path";
import { COMMAND_NAMES } from "../../cli/commands.ts";
import config from "../../deno.json" with { type: "json" };
import type { SourceMap } from "../release/notices.ts";
import { inRepository, runDeno } from "../support/repository.ts";

const urlOf = (path: string): string => toFileUrl(inRepository(path)).href;

/** Gives the files that went into them. */
export async function buildCommands(folder: string, scratch: string): Promise<SourceMap> {
  const imports = Object.entries(config.imports)
    .map(([name, target]) => [name, target.startsWith(".") ? urlOf(target) : target])
    .concat([[urlOf("cli/host/current.ts"), urlOf("cli/host/node.ts")]]);
  const importMap = join(scratch, "imports.json");
  Deno.writeTextFileSync(importMap, JSON.stringify({ imports: Object.fromEntries(imports) }));
  await runDeno([
    ...["bundle", "--quiet", "--minify", "--code-splitting", "--sourcemap=external"],
    ...["--import-map", importMap, "--outdir", folder],
    ...COMMAND_NAMES.map((name) => `cli/bin/${name}.ts`),
  ]);
  for (const name of COMMAND_NAMES) {
    const path = join(folder, name + ".js");
    Deno.writeTextFileSync(path, "#!/usr/bin/env node\n" + Deno.readTextFileSync(path), {
      mode: 0o755,
    });
  }
  const maps = [...expandGlobSync("*.map", { root: folder })].map(({ path }): SourceMap => {
    const map = JSON.parse(Deno.readTextFileSync(path));
    Deno.removeSync(path);
    return map;
  });
  return {
    sources: maps.flatMap(({ sources }) => sources),
    sourcesContent: maps.flatMap(({ sourcesContent }) => sourcesContent),
  };
}
