// The files that the rules of Babel's mapping stand for.

import { isSource } from "../../../extract/registry.ts";
import { isGlob } from "../../../files/glob.ts";
import { endingOf, joinPath } from "../../../files/paths.ts";
import type { SourcesConfig } from "../../config/config.ts";
import type { MappingRule } from "../../sources/babel_mapping.ts";
import type { ProjectTree } from "../project_tree.ts";
import { resolve } from "../reading/tree_paths.ts";

/** `starts` are the files and folders that Babel is given. */
export function mappedSources(
  tree: ProjectTree,
  starts: string[],
  rules: MappingRule[],
): SourcesConfig | undefined {
  const files = starts.filter((start) => tree.read(start));
  const globs = ({ pattern }: MappingRule) =>
    foldersAmong(tree, starts).flatMap((start) =>
      resolve(
        start,
        pattern.replace(/^[\^/]/, "").replace(/(^|\/)(?:\*\*\/)*\*\*(?=[^/])/g, "$1**/*"),
      ) ?? []
    ).filter((path) => isGlob(path) || tree.has(path));
  const read = rules.filter(({ kind }) => kind !== "ignore");
  // The first rule that fits decides, so `ignore` does not take back what one before it reads.
  const ignored = rules.filter(({ kind, pattern }, at) =>
    kind === "ignore" &&
    rules.slice(0, at).every((before) =>
      before.kind === "ignore" || !["", endingOf(before.pattern)].includes(endingOf(pattern))
    )
  );
  const include = [...read.flatMap(globs), ...files];
  const assigned = read.filter(needsLanguage)
    .flatMap((rule) => globs(rule).map((glob) => [glob, rule.kind!]));
  const languages = assigned.length > 0 ? Object.fromEntries(assigned) : undefined;
  return include.length > 0 ? { include, exclude: ignored.flatMap(globs), languages } : undefined;
}

/** Globs for what is in the folders that Babel does not enter. Hidden ones are never read. */
export function skippedFolders(tree: ProjectTree, starts: string[], names = ["_*"]): string[] {
  return foldersAmong(tree, starts).flatMap((start) =>
    names.filter((name) => !name.startsWith(".")).map((name) => joinPath(start, `**/${name}/**`))
  );
}

function foldersAmong(tree: ProjectTree, starts: string[]): string[] {
  return starts.filter((start) => tree.has(start) && !tree.read(start));
}

/** Code goes by its ending where that tells, and a whole folder may hold more than code. */
function needsLanguage({ kind, pattern }: MappingRule): boolean {
  if (kind === "Jinja" || kind === "Django") return true;
  return kind !== undefined && !isSource(pattern) && !pattern.endsWith("*");
}
