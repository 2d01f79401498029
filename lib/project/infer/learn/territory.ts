// Where a set's sources are likely to be, judged by paths alone.

import { groupBy } from "../../../catalog/group_by.ts";
import { oncePerPath } from "../../../files/path_memo.ts";
import { isWithin, lastName, parentOf } from "../../../files/paths.ts";
import { isSideFolder, sideFileGlob } from "../../sources/side_folders.ts";
import type { Evidence } from "../evidence.ts";

/** The folders on the way to a path, outermost first, and then the path itself. */
export const stepsTo: (path: string) => readonly string[] = oncePerPath((path) => {
  const names = path.split("/");
  return names.map((_, last) => names.slice(0, last + 1).join("/"));
});

export class Territory {
  /** The folder that holds the folder of catalogs. */
  readonly home: string;
  private readonly otherHomes: Set<string>;
  private readonly verdicts = new Map<string, "own" | "aside" | "foreign">([[".", "own"]]);

  constructor({ folder, otherFolders }: Evidence) {
    this.home = parentOf(folder);
    this.otherHomes = new Set([...new Set(otherFolders)].map(parentOf));
  }

  /** Whether a file is neither a test, an example, borrowed or built, nor another set's. */
  owns(path: string): boolean {
    return this.ownsFolder(parentOf(path)) && sideFileGlob(path) === undefined;
  }

  ownsFolder(folder: string): boolean {
    return this.verdict(folder) === "own";
  }

  /** Whether a file lies with the catalogs of another set. */
  isForeign(path: string): boolean {
    return this.verdict(parentOf(path)) === "foreign";
  }

  /** Whether a folder's own name or catalogs set it apart, whatever is above it. */
  isApart(folder: string): boolean {
    return !isWithin(folder, this.home) &&
      (this.otherHomes.has(folder) || isSideFolder(lastName(folder)));
  }

  /** At most `count` of the paths: the set's own before others, and then those nearest its home. */
  nearest(paths: string[], count: number): string[] {
    if (paths.length <= count) return paths;
    const steps = stepsTo(this.home);
    const rank = (path: string) =>
      (this.owns(path) ? steps.length + 1 : 0) + steps.filter((one) => isWithin(one, path)).length;
    return [...groupBy(paths, rank)].sort(([a], [b]) => b - a).flatMap(([, group]) => group)
      .slice(0, count);
  }

  private verdict(folder: string): "own" | "aside" | "foreign" {
    let verdict = this.verdicts.get(folder);
    if (verdict !== undefined) return verdict;
    verdict = this.verdict(parentOf(folder));
    if (verdict !== "foreign" && this.isApart(folder)) {
      verdict = this.otherHomes.has(folder) ? "foreign" : "aside";
    }
    this.verdicts.set(folder, verdict);
    return verdict;
  }
}
