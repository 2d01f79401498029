// Small projects, written to the scratch folder.

import { dirname, join } from "@std/path";
import type { Pair } from "./catalogs.ts";

export function writeProject(scratch: string, files: [string, string | Uint8Array][]): string {
  const root = Deno.makeTempDirSync({ dir: scratch });
  // This marks the project's top, so that msgkit looks at nothing above it.
  Deno.mkdirSync(join(root, ".git"));
  for (const [name, content] of files) {
    const path = join(root, name);
    Deno.mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "string") Deno.writeTextFileSync(path, content);
    else Deno.writeFileSync(path, content);
  }
  return root;
}

/** A `po` folder with the pair's template, and its catalog once for each language. */
export function projectOfCopies(pair: Pair, languages: string[], scratch: string): string {
  const catalog = Deno.readFileSync(pair.catalog);
  return writeProject(scratch, [
    ["po/app.pot", Deno.readFileSync(pair.template)],
    ...languages.map((language): [string, Uint8Array] => [`po/${language}.po`, catalog]),
  ]);
}
