// Cases from any folder of real catalogs. A catalog is merged with the nearest template above it.

import { filesUnder, findCatalogs } from "../../tools/support/files.ts";
import type { Case } from "./compare.ts";

export const LAYOUTS = [
  ["--no-wrap"],
  ["-w", "40"],
  ["-w120", "--no-location"],
  ["-i"],
  ["--strict"],
  ["-E"],
  ["-s"],
  ["-F"],
  ["--add-location=file", "-w", "0"],
  ["-p"],
  ["--stringtable-output"],
  ["--force-po", "-i", "--strict", "-w", "30"],
];
export const MERGE_OPTIONS = [
  ["--previous"],
  ["-N"],
  ["--for-msgfmt"],
  ["--lang=pt_BR", "-m"],
  ["-v", "--previous", "-i"],
];
export const COMPILE_OPTIONS = [
  ["-f"],
  ["-a", "8", "--no-hash"],
  ["--endianness=big"],
  ["--no-convert"],
  ["--no-redundancy", "-a4"],
  ["--check-format", "--check-accelerators", "-v"],
  ["-C"],
];
const UNCOMPILE_LAYOUTS = LAYOUTS.filter((options) => !/location|-F/.test(options.join()));

export const STATISTICS = /^.*translated message.*$/m;
export const PROGRESS = /^\.* done\.\n|^(?:\.*\n)?Read .*\n/m;

/** Every catalog gets the default options. Unless `all`, the other options take turns on every other one. */
export function* corpusCases(folder: string, gnu: string, all: boolean): Generator<Case> {
  const catalogs = findCatalogs(folder);
  for (const [index, { catalog, template }] of catalogs.entries()) {
    const some = (sets: string[][]) =>
      all ? sets : index % 2 ? [] : [sets[index / 2 % sets.length]];
    for (const options of [[], ["-c", "--statistics"], ...some(COMPILE_OPTIONS)]) {
      yield { argv: ["msgfmt", catalog, ...options], stderr: STATISTICS };
    }
    for (const options of [[], ...some(LAYOUTS)]) yield { argv: ["msgen", catalog, ...options] };

    const args = ["--no-convert", "-o", "-", catalog];
    const mo = new Deno.Command(`${gnu}/msgfmt`, { args }).outputSync().stdout;
    for (const options of [[], ...some(UNCOMPILE_LAYOUTS)]) {
      yield { argv: ["msgunfmt", ...options], stdin: mo, label: catalog };
    }

    if (template === undefined || template === catalog) continue;
    const layouts = some(LAYOUTS).map((options) => ["-N", ...options]);
    const compendium = ["-C", catalogs[(index + 1) % catalogs.length].catalog];
    for (const options of [[], ...some([...MERGE_OPTIONS, compendium]), ...layouts]) {
      const stderr = /-p|stringtable/.test(options.join()) ? undefined : PROGRESS;
      yield { argv: ["msgmerge", catalog, template, ...options], stderr };
    }
    const files = { "old.po": Deno.readFileSync(catalog) };
    yield { argv: ["msgmerge", "-qUN", "old.po", template], files, label: catalog };
  }
}

/** `msgunfmt` on every `step`th MO file in a folder, and `msgfmt` on what it prints. */
export function* installedCases(folder: string, gnu: string, step: number): Generator<Case> {
  const paths = [...filesUnder(folder)].filter((path) => path.endsWith(".mo"));
  for (const path of paths.filter((_, index) => index % step === 0)) {
    yield { argv: ["msgunfmt", path] };
    const { stdout } = new Deno.Command(`${gnu}/msgunfmt`, { args: [path] }).outputSync();
    yield { argv: ["msgfmt", "-"], stdin: stdout, label: path };
  }
}
