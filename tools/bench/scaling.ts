// How time and memory grow when a project has ten times the catalogs, or ten times the domains.

import { createMessage, encodePo } from "../../mod.ts";
import { type BuildRow, eachBuild, printWithBaseline, sideIn } from "./builds.ts";
import { HEADER, type Pair } from "./catalogs.ts";
import { bytesOf, configuredCatalogs, keysIn, ofFiles, printedMatches } from "./evidence.ts";
import { projectOfCopies, writeProject } from "./folders.ts";
import { ratio } from "./measure.ts";
import { race, type Work } from "./race.ts";
import type { Setting } from "./setting.ts";

const COPIES = [15, 150], DOMAINS = [30, 300], MESSAGES_PER_DOMAIN = 5;

const numbers = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** Each domain has one source file, a template and two catalogs. */
function projectOfDomains(count: number, scratch: string): string {
  const header = createMessage({ msgid: "", msgstr: [HEADER] });
  const files = numbers(count).flatMap((number): [string, string | Uint8Array][] => {
    const domain = `part${number}`, source = `src/${domain}.c`;
    const msgids = numbers(MESSAGES_PER_DOMAIN).map((line) => `Step ${line} of part ${number}`);
    const catalog = (msgstr: string) =>
      encodePo({
        messages: [
          header,
          ...msgids.map((msgid, index) =>
            createMessage({ msgid, msgstr: [msgstr], references: [`${source}:${index + 1}`] })
          ),
        ],
      });
    return [
      [source, msgids.map((msgid) => `_("${msgid}");\n`).join("")],
      [`locale/${domain}.pot`, catalog("")],
      [`locale/de/LC_MESSAGES/${domain}.po`, catalog("Schritt")],
      [`locale/de_AT/LC_MESSAGES/${domain}.po`, catalog("Schritt")],
    ];
  });
  return writeProject(scratch, files);
}

/** Races the same work on a small and a large input. */
function growth(setting: Setting, works: Work[]): BuildRow[] {
  const results = race(setting, works.map((work) => ({ ...work, weighs: true })));
  const small = results[0].sides.ours;
  return results.map(({ title, sides }, index) => {
    const { ms, peak } = sides.ours;
    const factors = index === 0
      ? [undefined, undefined]
      : [ratio(ms, small.ms), small.peak && ratio(peak, small.peak)];
    return { cells: [title, ms, peak, ...factors], sides };
  });
}

export function benchScaling(setting: Setting, pair: Pair): void {
  const { scratch } = setting;
  const msgkit = (args: string[], reportsFindings = false) =>
    eachBuild(setting, (bin) => ({ ...sideIn(bin, ["msgkit", ...args]), reportsFindings }));
  const languages = (count: number) => numbers(count).map((number) => `l${number}`);
  const inputs = COPIES.map((count) => projectOfCopies(pair, languages(count), scratch));
  const onCopies = (name: string, work: (count: number) => Omit<Work, "title">) =>
    growth(
      setting,
      COPIES.map((count, index) => ({
        title: `\`${name}\`, ${count} copies of ${pair.name}`,
        input: inputs[index],
        ...work(count),
      })),
    );
  const merged = keysIn(pair.template).length;
  const rows = [
    ...onCopies("check", (count) => ({
      keepsInput: true,
      evidence: printedMatches(/^\d+ catalogs/gm),
      expected: [`${count} catalogs`],
      sides: msgkit(["check"], true),
    })),
    ...onCopies("compile", () => ({ evidence: bytesOf(/\.mo$/), sides: msgkit(["compile"]) })),
    ...onCopies("update", (count) => ({
      evidence: ofFiles(/\.po$/, (path) => [`${keysIn(path).length} messages`]),
      expected: languages(count).map((language) => `po/${language}.po: ${merged} messages`),
      // The method that msgkit init chooses.
      sides: msgkit(["update", "--guess=words"]),
    })),
    ...growth(
      setting,
      DOMAINS.map((count) => ({
        title: `\`init\`, ${count} domains`,
        input: projectOfDomains(count, scratch),
        evidence: configuredCatalogs,
        expected: numbers(count).map((number) => `locale/{language}/LC_MESSAGES/part${number}.po`),
        sides: msgkit(["init"]),
      })),
    ),
  ];
  printWithBaseline(["Work", "msgkit, ms", "Peak, MiB", "Growth of time", "Growth of peak"], rows);
}
