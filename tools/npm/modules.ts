// The library as one file for each module, so that a bundler can drop those that an app does not use.

import { ensureFileSync } from "@std/fs";
import { dirname, join, relative } from "@std/path";
import { parseTarGzip } from "nanotar";
import { runDeno } from "../support/repository.ts";

const LIBRARY_FILE = /^package\/((?:lib\/.*|\w+)\.(?:js|d\.ts))$/;
const PACKAGE_IMPORT = /^import (.*) from "(?!\.|node:)(.*)";$/gm;

export async function buildModules(folder: string, scratch: string): Promise<void> {
  const tarball = join(scratch, "modules.tgz");
  await runDeno(["pack", "--quiet", "--allow-dirty", "--no-source-maps", "--output", tarball]);
  const used = new Map<string, Set<string>>();
  for (const { name, text } of await parseTarGzip(Deno.readFileSync(tarball))) {
    const own = LIBRARY_FILE.exec(name)?.[1];
    if (own === undefined) continue;
    const path = join(folder, own);
    const code = text.replace(PACKAGE_IMPORT, (_line, clause: string, specifier: string) => {
      used.set(specifier, new Set([...used.get(specifier) ?? [], ...namesIn(clause)]));
      const copy = relative(dirname(path), join(folder, "packages", fileFor(specifier)));
      return `import ${clause} from "./${copy.replaceAll("\\", "/")}";`;
    });
    ensureFileSync(path);
    Deno.writeTextFileSync(path, code);
  }
  await bundlePackages(used, join(folder, "packages"), scratch);
}

const fileFor = (specifier: string): string => specifier.match(/\w+/g)!.join("-") + ".js";

/** What an import's clause takes from the module, by the module's own names. */
function namesIn(clause: string): string[] {
  if (clause.includes("*")) throw new Error(`"import ${clause}" does not say what to bundle`);
  const [, first, listed = ""] = /^(\w*),? ?(?:\{(.*)\})?$/.exec(clause)!;
  return [...first ? ["default"] : [], ...listed.match(/(?<=^ *|, *)\w+/g) ?? []];
}

async function bundlePackages(
  used: Map<string, Set<string>>,
  folder: string,
  scratch: string,
): Promise<void> {
  const entries = [...used].map(([specifier, names]) => {
    const path = join(scratch, fileFor(specifier));
    Deno.writeTextFileSync(path, `export { ${[...names].join(", ")} } from "${specifier}";\n`);
    return path;
  });
  const options = ["--quiet", "--minify", "--code-splitting", "--platform=browser"];
  await runDeno(["bundle", ...options, "--outdir", folder, ...entries]);
}
