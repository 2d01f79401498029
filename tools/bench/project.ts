// msgkit update and compile, against the shell loop that they replace.

import { copySync } from "@std/fs";
import { dirname, join, relative } from "@std/path";
import { filesUnder, findCatalogs } from "../support/files.ts";
import { inRepository } from "../support/repository.ts";
import { generated } from "./catalogs.ts";
import type { Setting } from "./commands.ts";
import { median, printTable, ratio, run, sameBytes } from "./measure.ts";

/** The template of a LANG/LC_MESSAGES tree in the folder, or else of a generated one. */
function findTemplate(folder: string | undefined, scratch: string): string {
  const found = findCatalogs(folder ?? scratch).find(({ catalog, template }) =>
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

export function benchProject({ gnu, scratch, rounds }: Setting, folder: string | undefined): void {
  const source = dirname(findTemplate(folder, scratch)),
    msgkit = inRepository("dist", "bin", "msgkit");
  const each =
    `"${gnu}/msgmerge" -qU --previous --backup=none "$0" *.pot && "${gnu}/msgfmt" -o "\${0%po}mo" "$0"`;
  const scripts = [
    `"${msgkit}" update . && "${msgkit}" compile .`,
    ...gnu ? [`find . -name '*.po' | xargs -P2 -n1 sh -c '${each}'`] : [],
  ];
  const copies = scripts.map((_, index) => join(scratch, `project${index}`));
  const times = scripts.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    scripts.forEach((script, index) => {
      if (round > 0) Deno.removeSync(copies[index], { recursive: true });
      copySync(source, copies[index]);
      run(["sh", "-c", "chmod -R u+w . && sync"], copies[index]);
      const start = performance.now();
      run(["sh", "-c", script], copies[index]);
      times[index].push(performance.now() - start);
    });
  }
  const [ours, theirs] = copies.map((copy) =>
    [...filesUnder(copy)].filter((path) => path.endsWith(".mo")).map((path) =>
      Deno.readFileSync(path)
    )
  );
  if (
    theirs &&
    (ours.length !== theirs.length || ours.some((bytes, i) => !sameBytes(bytes, theirs[i])))
  ) {
    throw new Error("the MO files differ");
  }
  const [own, loop] = times.map(median);
  const name = `${relative(folder ?? scratch, source) || "."}, ${ours.length} catalogs`;
  printTable(["Project", "msgkit, ms", "GNU under `xargs -P2`, ms", "Speed-up"], [
    [name, own, loop, ratio(loop, own)],
  ]);
}
