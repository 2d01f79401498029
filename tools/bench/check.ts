// msgkit check, against other checkers. Each must find a fault that is planted in every catalog.

import { basename, dirname, join, relative } from "@std/path";
import { createMessage, encodePo, parsePo } from "../../mod.ts";
import { filesUnder } from "../support/files.ts";
import { SHIPPED, sideIn } from "./builds.ts";
import type { Pair } from "./catalogs.ts";
import { keysIn } from "./evidence.ts";
import { writeProject } from "./folders.ts";
import { isInstalled, printAgainstPeers } from "./peers.ts";
import { findTemplate } from "./project.ts";
import { type Evidence, race, type Side, type Work } from "./race.ts";
import type { Setting } from "./setting.ts";

/** More would keep the peers busy for longer than a few seconds. */
const MOST_CATALOGS = 20;

const FAULT = createMessage({ msgid: "Planted %s", msgstr: ["Planted %d"], flags: ["c-format"] });

/** Those that msgkit has too. With its many tests of style, pofilter would do far more work. */
const POFILTER_TESTS = ["printf", "pythonbraceformat", "xmltags", "newlines", "nplurals"];

interface Planted {
  name: string;
  bytes: Uint8Array;
  /** The line of the fault's msgstr. */
  line: number;
}

function plant(path: string, name: string): Planted {
  const { messages } = parsePo(Deno.readFileSync(path));
  const bytes = encodePo({ messages: [...messages.filter(({ obsolete }) => !obsolete), FAULT] });
  return { name, bytes, line: bytes.filter((byte) => byte === 0x0a).length };
}

function checkWork({ gnu, scratch }: Setting, title: string, catalogs: Planted[]): Work {
  const names = catalogs.map(({ name }) => name);
  const reported =
    (isFault: (finding: string, catalog: Planted) => boolean): Evidence => ({ printed }) =>
      catalogs.filter((catalog) =>
        printed.split("\n").some((line) => line.includes(catalog.name) && isFault(line, catalog))
      ).map(({ name }) => name);
  const pofilter: Side = {
    commands: [[
      ...["pofilter", "--progress=none", ...POFILTER_TESTS.flatMap((test) => ["-t", test])],
      ...["po", "found"],
    ]],
    evidence: ({ folder }) =>
      names.filter((name) => keysIn(join(folder, "found", basename(name))).includes(FAULT.msgid)),
  };
  const i18nspector: Side = {
    commands: [["i18nspector", ...names]],
    evidence: reported((finding) => finding.includes(FAULT.msgid)),
  };
  const loop = `for file; do "$0" -c -o /dev/null "$file"; done`;
  return {
    title,
    input: writeProject(scratch, catalogs.map(({ name, bytes }) => [name, bytes])),
    evidence: reported((finding, { name, line }) => finding.startsWith(`${name}:${line}:`)),
    expected: names,
    sides: {
      ours: { ...sideIn(SHIPPED, ["msgkit", "check", "po"]), reportsFindings: true },
      "`pofilter`": isInstalled("pofilter") ? pofilter : undefined,
      "`i18nspector`": isInstalled("i18nspector") ? i18nspector : undefined,
      "`msgfmt -c`": gnu === undefined ? undefined : {
        commands: [["sh", "-c", loop, join(gnu, "msgfmt"), ...names]],
        reportsFindings: true,
      },
    },
  };
}

export function benchCheck(setting: Setting, pair: Pair, folder: string | undefined): void {
  const tree = dirname(findTemplate(folder, setting.scratch));
  const many = [...filesUnder(tree)].filter((path) => path.endsWith(".po")).slice(0, MOST_CATALOGS)
    .map((path) => plant(path, `po/${relative(tree, dirname(dirname(path)))}.po`));
  const results = race(setting, [
    checkWork(setting, pair.name, [plant(pair.catalog, `po/${basename(pair.catalog)}`)]),
    checkWork(setting, `${basename(tree)}, ${many.length} catalogs`, many),
  ]);
  printAgainstPeers("Check", ["`pofilter`", "`i18nspector`", "`msgfmt -c`"], results);
}
