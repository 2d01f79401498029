// The bundles that the launchers run. Loading costs about a millisecond for each 50 KB of code, in
// every run, so large parts that few runs need are files of their own, read on first use.

import { join, toFileUrl } from "@std/path";
import { inRepository, runDeno } from "./support/repository.ts";

/** Modules that keep no state which the rest could see, with the exports that are used. */
const PARTS: Record<string, { module: string; exports: string[] }> = {
  "charset_tables": { module: "lib/charset/tables.ts", exports: ["TABLES"] },
  "list_formats": { module: "lib/format/list/languages.ts", exports: ["listLanguage"] },
  "color": { module: "lib/color/highlight.ts", exports: ["highlightPo"] },
};

const FOLDER: string = inRepository("dist", "lib");

export function leanBundlePath(name: string): string {
  return join(FOLDER, name + ".js");
}

/** Stands in for a part. The library is synchronous, so this cannot use `import()`. */
function standIn(part: string, exports: string[]): string {
  const proxies = exports.map((name) =>
    `export const ${name} = new Proxy(() => {}, {
      get: (_, key) => load().${name}[key],
      apply: (_, self, args) => load().${name}(...args),
    });`
  );
  return `let loaded;
    function load() {
      if (!loaded) {
        const source = Deno.readTextFileSync(new URL("parts/${part}.js", import.meta.url));
        new Function("module", source)(loaded = {});
      }
      return loaded.exports;
    }
    ${proxies.join("\n")}`;
}

export async function buildLeanBundles(entries: string[]): Promise<void> {
  const scratch = await Deno.makeTempDir();
  try {
    const { imports } = JSON.parse(await Deno.readTextFile(inRepository("deno.json")));
    await Promise.all(
      Object.entries(PARTS).map(([part, { module, exports }]) => {
        const path = join(scratch, part + ".js");
        Deno.writeTextFileSync(path, standIn(part, exports));
        imports[toFileUrl(inRepository(module)).href] = toFileUrl(path).href;
        const output = join(FOLDER, "parts", part + ".js");
        return runDeno([
          "bundle",
          "--quiet",
          "--minify",
          "--format=cjs",
          "--output",
          output,
          module,
        ]);
      }),
    );
    const importMap = join(scratch, "import_map.json");
    await Deno.writeTextFile(importMap, JSON.stringify({ imports }));
    await runDeno([
      "bundle",
      "--quiet",
      "--minify",
      "--import-map",
      importMap,
      "--frozen",
      "--outdir",
      FOLDER,
      ...entries,
    ]);
  } finally {
    await Deno.remove(scratch, { recursive: true });
  }
}
