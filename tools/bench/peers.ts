// The programs that a user would run instead: whether they are here, and their columns.

import { existsSync } from "@std/fs";
import { DELIMITER, join } from "@std/path";
import { printTable, ratio } from "./measure.ts";
import type { Result } from "./race.ts";

const DEBIAN_PACKAGES = {
  "django-admin": "python3-django",
  git: "git",
  i18nspector: "i18nspector",
  node: "nodejs",
  npm: "npm",
  pofilter: "translate-toolkit",
  pomerge: "translate-toolkit",
  pybabel: "python3-babel",
  xliff2po: "translate-toolkit",
};

export function sayMissing(name: string, debianPackage: string): void {
  console.log(`\n${name} is not installed. Debian has it in the package ${debianPackage}.`);
}

/** Whether the program is on the PATH. If not, a line says where to get it. */
export function isInstalled(program: keyof typeof DEBIAN_PACKAGES): boolean {
  const folders = Deno.env.get("PATH")?.split(DELIMITER) ?? [];
  const isFound = folders.some((folder) => existsSync(join(folder, program)));
  if (!isFound) sayMissing(program, DEBIAN_PACKAGES[program]);
  return isFound;
}

/** Prints our time, and for each of the named sides its time and our speed-up over it. */
export function printAgainstPeers(heading: string, peers: string[], results: Result[]): void {
  printTable(
    [heading, "msgkit, ms", ...peers.flatMap((peer) => [`${peer}, ms`, "Speed-up"])],
    results.map(({ title, sides }) => [
      title,
      sides.ours.ms,
      ...peers.flatMap((peer) => [sides[peer]?.ms, ratio(sides[peer]?.ms, sides.ours.ms)]),
    ]),
  );
}
