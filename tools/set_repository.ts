// Puts the repository's name into the addresses that the docs and the GitHub Action give.
//
//   deno task set-repository OWNER/NAME

import { join } from "@std/path";
import { filesUnder } from "./support/files.ts";
import { inRepository } from "./support/repository.ts";

const ADDRESS = /(?<=https:\/\/github\.com\/)[\w-]+\/[\w.-]+(?=\/releases\b|\.git\b)/g;
/** Other actions are named by their major version alone. */
const ACTION_USE = /(?<=uses: )[\w-]+\/[\w.-]+(?=@v\d+\.\d+\.\d+)/g;

/** Gives the files that it changed. */
export function setRepository(root: string, repository: string): string[] {
  if (!/^[A-Za-z\d][A-Za-z\d-]*\/[\w.-]+$/.test(repository)) {
    throw new RangeError("give the repository on GitHub as OWNER/NAME");
  }
  const atTop = ["README.md", "action.yml"].map((name) => join(root, name));
  return [...atTop, ...filesUnder(join(root, "docs"))].filter((path) => {
    const old = Deno.readTextFileSync(path);
    const text = old.replace(ADDRESS, repository).replace(ACTION_USE, repository);
    if (text !== old) Deno.writeTextFileSync(path, text);
    return text !== old;
  });
}

if (import.meta.main) {
  try {
    for (const path of setRepository(inRepository(), Deno.args.join(" "))) {
      console.log(`changed ${path}`);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    console.error(error.message);
    Deno.exitCode = 2;
  }
}
