// Describes files by a few folders and globs, which will take in their future neighbours too.

import { groupBy } from "../../../catalog/group_by.ts";
import type { LanguageName } from "../../../extract/registry.ts";
import { globTest } from "../../../files/glob.ts";
import { endingOf, isWithin, joinPath, lastName, parentOf } from "../../../files/paths.ts";
import { sideFileGlob } from "../../sources/side_folders.ts";
import { stepsTo, type Territory } from "./territory.ts";

/** What is known of the files that have a reader. */
export interface FileVerdicts {
  territory: Territory;
  wanted: string[];
  /** Files that would add messages of others. */
  unwanted: string[];
  /** Every file that a folder would take in. */
  readable: string[];
  /** The same for files that are alike, such as those of C and of C++. */
  kindOf(path: string): string;
  /** Whether its ending stands for another language than it is in. */
  isMisnamed(path: string): boolean;
}

/** With more to leave out of a folder than this, its parts are named instead. */
const MOST_EXCLUSIONS = 3;

/** With more parts of a folder than this, the folder is named after all. */
const MOST_PARTS = 12;

export function describeFiles(verdicts: FileVerdicts): { include: string[]; exclude: string[] } {
  const { territory, kindOf } = verdicts, include: string[] = [], exclude: string[] = [];
  const isOdd = (path: string) => suffixOf(path) === "" || verdicts.isMisnamed(path);
  const regular = verdicts.wanted.filter((path) => !isOdd(path)).sort(),
    kinds = new Set(regular.map(kindOf));
  const isOfKind = (path: string) => kinds.has(kindOf(path));

  function cover(folder: string, wanted: string[], around: string[]): void {
    const start = joinPath(folder, ""), inside = around.filter((path) => path.startsWith(start));
    const depth = folder === "." ? 0 : folder.split("/").length;
    const parts = groupBy(wanted, (path) => stepsTo(parentOf(path))[depth] ?? ".");
    const direct = parts.get(".") ?? [];
    parts.delete(".");
    const leadsHome = folder !== territory.home && isWithin(folder, territory.home);
    if (leadsHome && parts.size === 1 && direct.length === 0) {
      return cover([...parts.keys()][0], wanted, inside);
    }
    const alike = inside.filter((path) => isOfKind(path) && !isOdd(path)),
      left = exclusions(verdicts, folder, alike);
    const isWhole = parts.size > MOST_PARTS && left.length < parts.size / 2 ||
      folder !== "." && left.length <= MOST_EXCLUSIONS &&
        (territory.ownsFolder(folder) || 2 * wanted.length >= alike.length);
    if (isWhole) {
      // A folder takes in all that has a reader, so other kinds of files call for a glob.
      const isPlain = alike.length === inside.length;
      include.push(isPlain ? folder : byEnding(joinPath(folder, "**"), wanted.concat(alike)));
      exclude.push(...left);
      return;
    }
    const beside = alike.filter((path) => parentOf(path) === folder);
    const spoiled = exclusions(verdicts, folder, beside);
    const isFew = direct.length < 3 && (beside.length > direct.length || direct.length < 2);
    if (isFew || spoiled.length >= direct.length) {
      include.push(...direct);
    } else {
      include.push(byEnding(folder, direct.concat(beside)));
      exclude.push(...spoiled);
    }
    for (const [part, files] of parts) cover(part, files, inside);
  }

  cover(".", regular, verdicts.readable);
  const isIncluded = globTest(include), isExcluded = globTest(exclude);
  include.push(
    ...verdicts.wanted.filter((path) => isOdd(path) && (!isIncluded(path) || isExcluded(path))),
  );
  return { include, exclude: [...new Set(exclude)] };
}

/** What keeps out those of the `paths`, all in `folder`, that are unwanted or set apart. */
export function exclusions(
  { territory, wanted, unwanted }: FileVerdicts,
  folder: string,
  paths: string[],
): string[] {
  const needed = new Set(wanted.flatMap(stepsTo)), names = new Set(wanted.map(sideFileGlob));
  const bad = new Set(unwanted);
  const found = paths.filter((path) => !needed.has(path)).flatMap((path) => {
    const steps = stepsTo(path).filter((step) => !needed.has(step) && !isWithin(step, folder));
    const apart = steps.slice(0, -1).find((step) => territory.isApart(step));
    const name = sideFileGlob(path);
    return apart ?? (name && !names.has(name) ? "**/" + name : bad.has(path) ? steps[0] : []);
  });
  // Many folders of one name, such as __tests__, make one glob.
  const neededNames = new Set([...needed].map(lastName));
  return [...groupBy(new Set(found), lastName)].flatMap(([name, group]) =>
    group.length > 1 && !neededNames.has(name) ? joinPath(folder, "**/" + name) : group
  );
}

/** With any `.in`, as a glob must have it. Empty for a name without one. */
function suffixOf(path: string): string {
  return endingOf(path) && /\.([^.]+(?:\.in)*)$/.exec(lastName(path))![1];
}

/** A glob in `folder` for the endings of the files. */
function byEnding(folder: string, paths: string[]): string {
  const suffixes = [...new Set(paths.map(suffixOf))].sort();
  const choice = suffixes.length > 1 ? `{${suffixes.join(",")}}` : suffixes[0];
  return joinPath(folder, "*." + choice);
}

/** An entry for each file, or one for all of an ending that has no reader of its own. */
export function describeLanguages(
  languages: [path: string, language: LanguageName][],
  hasOwnReader: (path: string) => boolean,
): Record<string, string> {
  const entries = [...groupBy(languages, ([path]) => suffixOf(path))].flatMap(([suffix, group]) => {
    const [[, first]] = group;
    const isGeneral = suffix !== "" && suffix !== "in" && group.length > 1 &&
      group.every(([path, language]) => language === first && !hasOwnReader(path));
    return isGeneral ? [["**/*." + suffix, first]] : group;
  });
  return Object.fromEntries(entries);
}
