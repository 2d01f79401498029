// Compares xgettext with GNU's on any real code, and names the files that differ.
//
//   deno run -A tests/differential/languages/folders.ts GNU_BIN LANGUAGE FOLDER...

import { resolve } from "@std/path";
import { inRepository } from "../../../tools/support/repository.ts";
import { type Case, compareCases } from "../compare.ts";
import { batchCases, chunks, sourcesIn } from "./sample.ts";
import { SAMPLES } from "./samples.ts";

const [gnu, language = "", ...roots] = Deno.args;
const sample = SAMPLES.find((one) => one.language.toLowerCase() === language.toLowerCase());
if (!sample || roots.length === 0) {
  console.error("usage: GNU_BIN LANGUAGE FOLDER...");
  Deno.exit(2);
}
const folders = {
  gnu: resolve(gnu),
  ours: resolve(Deno.env.get("MSGKIT_BIN") ?? inRepository("dist", "bin")),
};

/** Halving a batch takes many runs, so it stops at so many differences. */
const MOST_DIFFERENCES = Number(Deno.env.get("MOST_DIFFERENCES") ?? 6);
const tally = { same: 0, refused: 0, different: 0 };

/** A batch that either side refuses compares nothing, so that too is halved. */
async function compare(cases: (paths: string[]) => Case, paths: string[]): Promise<void> {
  if (tally.different >= MOST_DIFFERENCES) return;
  const { failures, refused, skipped } = await compareCases(folders, [cases(paths)]);
  if (failures.length === 0 && !refused && !skipped) return void (tally.same += paths.length);
  if (paths.length > 1) {
    const before = tally.different + tally.refused;
    for (const half of chunks(paths, Math.ceil(paths.length / 2))) await compare(cases, half);
    if (failures.length === 0 || tally.different + tally.refused > before) return;
  } else if (failures.length === 0) {
    tally.refused++;
    return console.log(`${refused ? "both refuse" : "GNU crashes or drops text"}: ${paths[0]}`);
  }
  tally.different++;
  console.log("DIFFERS", failures[0]);
}

for (const root of roots.map((path) => resolve(path))) {
  for (const batch of chunks(sourcesIn(root, sample), 100)) {
    for (const set of [0, 1]) await compare((paths) => batchCases(sample, root, paths)[set], batch);
  }
}
const { same, refused, different } = tally;
console.log(
  `each file twice, with keywords and -a: ${same} agree, ${refused} not comparable, ${different} differ`,
);
Deno.exitCode = different > 0 ? 1 : 0;
