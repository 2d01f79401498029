// msgkit init and extract on copies of any project, against GNU's xgettext on its POTFILES.

import { copySync, existsSync } from "@std/fs";
import { basename, dirname, join } from "@std/path";
import { HOST_FILES } from "../../cli/io/host_files.ts";
import { readMakevars, xgettextWords } from "../../lib/project/sources/makevars.ts";
import { filesUnder } from "../support/files.ts";
import { eachBuild, printWithBaseline, sideIn } from "./builds.ts";
import { configuredCatalogs, keysIn, printedMatches } from "./evidence.ts";
import { ratio } from "./measure.ts";
import { type Evidence, race, type Side } from "./race.ts";
import type { Setting } from "./setting.ts";

const LISTS = ["po/POTFILES.in", "po/POTFILES"];

/** For a project without Makevars. Most of those use GLib's macros. */
const USUAL_OPTIONS = ["-k_", "-kN_", "-kC_:1c,2", "-kNC_:1c,2"];

function xgettext(gnu: string, root: string, list: string): Side {
  const own = xgettextWords(readMakevars(HOST_FILES, join(root, dirname(list))));
  const options = ["--from-code=UTF-8", ...own.length > 0 ? own : USUAL_OPTIONS];
  return {
    ...sideIn(gnu, ["xgettext", ...options, "-f", list, "-o", "xgettext.pot"]),
    evidence: ({ folder }) => keysIn(join(folder, "xgettext.pot")),
  };
}

const templatesInPo: Evidence = ({ folder }) =>
  [...filesUnder(join(folder, "po"))].filter((path) => path.endsWith(".pot")).flatMap(keysIn);

export function benchSetup(setting: Setting, project: string | undefined): void {
  if (project === undefined) {
    return console.log("\nGive --project, a project's folder, to time msgkit init and extract.");
  }
  const { gnu, scratch } = setting, name = basename(project), input = join(scratch, "setup");
  copySync(Deno.realPathSync(project), input);
  const config = join(input, "msgkit.json");
  if (existsSync(config)) Deno.removeSync(config);
  const list = LISTS.find((path) => existsSync(join(input, path)));
  if (!list) console.log(`\n${name} has no ${LISTS.join(" or ")}, so xgettext is not timed.`);
  const results = race(setting, [{
    title: `\`init\`, ${name}`,
    input,
    weighs: true,
    evidence: configuredCatalogs,
    // Another build may take more files for catalogs.
    sides: eachBuild(setting, (bin) => ({ ...sideIn(bin, ["msgkit", "init"]), findsMore: true })),
  }, {
    title: `\`extract\`, ${name}`,
    input,
    weighs: true,
    // Some projects keep no template, so only the report tells what was found.
    evidence: list ? templatesInPo : printedMatches(/: [\d,]+ messages?/g),
    sides: {
      ...eachBuild(setting, (bin) => ({
        // Each build reads the settings that it wrote, as it may not know another's.
        preparation: [[join(bin, "msgkit"), "init"]],
        // And it may keep more of the old messages.
        findsMore: true,
        ...sideIn(bin, ["msgkit", "extract"]),
      })),
      xgettext: gnu && list ? xgettext(gnu, input, list) : undefined,
    },
  }]);
  printWithBaseline(
    ["Work", "msgkit, ms", "Peak, MiB", "`xgettext`, ms", "`xgettext`, MiB", "Speed-up"],
    results.map(({ title, sides }) => {
      const { ours, xgettext: peer } = sides;
      const cells = [title, ours.ms, ours.peak, peer?.ms, peer?.peak, ratio(peer?.ms, ours.ms)];
      return { cells, sides };
    }),
  );
}
