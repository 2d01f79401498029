// msgkit update and compile, against the shell loop that they replace.

import { dirname, join, relative } from "@std/path";
import { filesUnder, findCatalogs } from "../support/files.ts";
import { eachBuild, printWithBaseline, sideIn } from "./builds.ts";
import { generated } from "./catalogs.ts";
import { bytesOf } from "./evidence.ts";
import { ratio } from "./measure.ts";
import { race, type Work } from "./race.ts";
import type { Setting } from "./setting.ts";

/** The template of a LANG/LC_MESSAGES tree in the folder, or else of a generated one. */
export function findTemplate(folder: string | undefined, scratch: string): string {
  const found = (folder ? findCatalogs(folder) : []).find(({ catalog, template }) =>
    template && catalog.includes("LC_MESSAGES")
  );
  if (found) return found.template!;
  const { catalog, template } = generated(1000, scratch), root = join(scratch, "generated");
  for (let language = 0; language < 50; language++) {
    Deno.mkdirSync(join(root, `l${language}`, "LC_MESSAGES"), { recursive: true });
    Deno.copyFileSync(catalog, join(root, `l${language}`, "LC_MESSAGES", "app.po"));
  }
  Deno.copyFileSync(template, join(root, "app.pot"));
  return join(root, "app.pot");
}

export function projectWork(setting: Setting, folder: string | undefined): Work {
  const { gnu, scratch } = setting, input = dirname(findTemplate(folder, scratch));
  const count = [...filesUnder(input)].filter((path) => path.endsWith(".po")).length;
  const each =
    `"${gnu}/msgmerge" -qU --previous --backup=none "$0" *.pot && "${gnu}/msgfmt" -o "\${0%po}mo" "$0"`;
  const loop = `find . -name '*.po' | xargs -P2 -n1 sh -c '${each}'`;
  return {
    title: `${relative(folder ?? scratch, input) || "."}, ${count} catalogs`,
    input,
    evidence: bytesOf(/\.mo$/),
    sides: {
      ...eachBuild(
        setting,
        (bin) => sideIn(bin, ["msgkit", "update", "."], ["msgkit", "compile", "."]),
      ),
      GNU: gnu ? { commands: [["sh", "-c", loop]] } : undefined,
    },
  };
}

export function benchProject(setting: Setting, folder: string | undefined): void {
  const [{ title, sides }] = race(setting, [projectWork(setting, folder)]);
  const { ours, GNU } = sides;
  printWithBaseline(["Project", "msgkit, ms", "GNU under `xargs -P2`, ms", "Speed-up"], [
    { cells: [title, ours.ms, GNU?.ms, ratio(GNU?.ms, ours.ms)], sides },
  ]);
}
