// The files that a command is given, as globs: names, wildcards and what `find` would print.

import { isGlob } from "../../../files/glob.ts";
import type { SourcesConfig } from "../../config/config.ts";
import { isLiteral } from "../../sources/make_variables.ts";
import { type ShellCommand, shellCommands } from "../../sources/shell_commands.ts";
import type { ProjectTree } from "../project_tree.ts";
import { resolveAll } from "./tree_paths.ts";

export interface Globs {
  include: string[];
  exclude: string[];
}

/** Undefined if one of them cannot be known without running it. Missing files are left out. */
export function globsOf(
  tree: ProjectTree,
  folder: string,
  operands: readonly string[],
  input: ShellCommand[] = [],
): Globs | undefined {
  const parts = operands.map((word) => {
    const inner = /^(?:`(.*)`|\$+\((?:shell )?(.*)\))$/s.exec(word);
    if (inner) return printedBy(shellCommands(inner[1] ?? inner[2]));
    return isLiteral(word) ? { include: [word], exclude: [] } : undefined;
  });
  if (input.length > 0) parts.push(printedBy(input));
  if (parts.includes(undefined)) return undefined;
  const { include, exclude } = joinGlobs(parts);
  return joinGlobs([{
    include: resolveAll(folder, include).filter((path) => isGlob(path) || tree.has(path)),
    exclude: resolveAll(folder, exclude),
  }]);
}

export function joinGlobs(parts: (SourcesConfig | undefined)[]): Globs {
  const all = (key: keyof Globs) => [...new Set(parts.flatMap((part) => part?.[key] ?? []))];
  return { include: all("include"), exclude: all("exclude") };
}

function printedBy([first, ...filters]: ShellCommand[]): Globs | undefined {
  const [name, ...words] = first?.words ?? [];
  if (!words.every((word) => isLiteral(word))) return undefined;
  const listed = { include: words.filter((word) => word[0] !== "-"), exclude: [] };
  const globs: Globs | undefined = name === "find"
    ? foundBy(words)
    : name === "ls" || name === "wildcard"
    ? listed
    : undefined;
  for (const { words: [filter, option, ...patterns] } of filters) {
    if (filter === "sort" || filter === "uniq") continue;
    if (!/^e?grep$/.test(filter) || !/^-E?vE?$/.test(option)) return undefined;
    const texts = patterns.filter((word) => word[0] !== "-").flatMap((word) => word.split(/\\?\|/));
    globs?.exclude.push(...texts.flatMap(globOfSearch));
  }
  return globs;
}

/** For a pattern of grep that is plain text, but for its anchors. */
function globOfSearch(pattern: string): string[] {
  const [, start, text, end] =
    /^(\^?(?:\.\/)?)([\w./-]+)(\$?)$/.exec(pattern.replaceAll("\\.", ".")) ??
      [];
  if (!text) return [];
  const before = start ? "" : text[0] === "/" ? "**" : "**/*";
  return [before + text + (end || text.endsWith("/") ? "" : "*")];
}

function foundBy(words: string[]): Globs | undefined {
  const firstTest = words.findIndex((word) => /^[-(!]/.test(word));
  const starts = firstTest < 0 ? words : words.slice(0, firstTest);
  if (starts.length === 0) starts.push(".");
  if (words.some((word) => /^-(?:i?regex|exec)$/.test(word))) return undefined;
  const depth = words[words.indexOf("-maxdepth") + 1] === "1" ? "" : "**/";
  const pruned = words.lastIndexOf("-prune"), globs: Globs = { include: [], exclude: [] };
  let negatedGroup = false;
  words.forEach((word, at) => {
    const isNegated = /^(?:!|-not)$/.test(words[at - 1] ?? ""), value = words[at + 1];
    if (word === "(" || word === ")") negatedGroup = word === "(" && isNegated;
    if (value === undefined || !/^-i?(?:name|path|wholename)$/.test(word)) return;
    const found = /^-i?name$/.test(word)
      ? starts.map((start) => `${start}/${depth}${value}`)
      : [value.replace(/\/\*$/, "").replace(/\*+/g, "**")];
    globs[isNegated || negatedGroup || at < pruned ? "exclude" : "include"].push(...found);
  });
  if (globs.include.length === 0) globs.include = starts;
  return globs;
}
