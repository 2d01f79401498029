// Puts the repository's name into the addresses that the docs give.
//
//   deno task set-repository OWNER/NAME

import { join } from "@std/path";
import { filesUnder } from "./support/files.ts";
import { inRepository } from "./support/repository.ts";

const RELEASE_ADDRESS = /(?<=https:\/\/github\.com\/)[\w-]+\/[\w.-]+(?=\/releases\/download\/)/g;

/** Gives the pages that it changed. */
export function setRepository(root: string, repository: string): string[] {
  if (!/^[A-Za-z\d][A-Za-z\d-]*\/[\w.-]+$/.test(repository)) {
    throw new RangeError("give the repository on GitHub as OWNER/NAME");
  }
  return [join(root, "README.md"), ...filesUnder(join(root, "docs"))].filter((path) => {
    const old = Deno.readTextFileSync(path), text = old.replace(RELEASE_ADDRESS, repository);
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
