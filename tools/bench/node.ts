// The commands of the npm package under Node, beside the same under Deno, and GNU's.

import { join } from "@std/path";
import { inRepository } from "../support/repository.ts";
import { type Pair, shortened } from "./catalogs.ts";
import { commandWork } from "./commands.ts";
import { writeProject } from "./folders.ts";
import { printTable, ratio, run } from "./measure.ts";
import { isInstalled } from "./peers.ts";
import { projectWork } from "./project.ts";
import { race } from "./race.ts";
import type { Setting } from "./setting.ts";
import { statusWork, TINY } from "./start.ts";

function npm(cwd: string, ...args: string[]): string {
  const { success, stdout, stderr } = run(["npm", ...args], cwd);
  if (!success) throw new Error(`npm ${args[0]} failed: ${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout).trim();
}

/** Gives the folder of its commands. It packs anew, as a tarball in dist may be of older code. */
function installPackage(scratch: string): string {
  const root = writeProject(scratch, [["package.json", "{}"]]);
  const printed = npm(inRepository(), "pack", "--silent", "--pack-destination", root);
  npm(root, "install", "--no-audit", "--offline", `./${printed.split("\n").at(-1)}`);
  return join(root, "node_modules", ".bin");
}

export function benchNode(setting: Setting, pair: Pair, folder: string | undefined): void {
  if (!isInstalled("node") || !isInstalled("npm")) return;
  // The package is one more build, so it takes the baseline's turn.
  const both = { ...setting, baseline: installPackage(setting.scratch) };
  const tiny = shortened(pair, TINY, setting.scratch), project = projectWork(both, folder);
  const results = race(setting, [
    ...["msgfmt -c", "msgmerge"].map((name) => ({
      ...commandWork(both, name, pair),
      title: `\`${name}\`, ${pair.name}`,
    })),
    { ...statusWork(both, tiny), title: `\`msgkit status\`, ${tiny.name}` },
    { ...project, title: `\`update\` and \`compile\`, ${project.title}` },
  ]);
  printTable(
    ["Work", "Node, ms", "Deno, ms", "GNU, ms", "Node over Deno", "Node over GNU"],
    results.map(({ title, sides: { ours: deno, baseline: node, GNU } }) => [
      title,
      ...[node, deno, GNU].map((side) => side?.ms),
      ...[deno, GNU].map((side) => node && ratio(side?.ms, node.ms)),
    ]),
  );
}
