// Babel: `pybabel extract`, the same options in setup.cfg or pyproject.toml, and mapping files.

import { splitList } from "../../../catalog/text.ts";
import { globTest } from "../../../files/glob.ts";
import { isWithin, lastName } from "../../../files/paths.ts";
import { Arguments, type Option } from "../../../options/arguments.ts";
import type { SourcesConfig } from "../../config/config.ts";
import { jinjaOptionsOf, MAPPING_NAMES, mappingRules } from "../../sources/babel_mapping.ts";
import { isLiteral } from "../../sources/make_variables.ts";
import { isTrue, quotedIn, sectionsOf } from "../../sources/sections.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree, TextFile } from "../project_tree.ts";
import { referenceStart, referredFiles, withoutReferred } from "../reading/references.ts";
import { callsNear, type Claim, claim } from "../reading/scripts.ts";
import { resolve, resolveAll } from "../reading/tree_paths.ts";
import { configOf, parseLoosely } from "../reading/xgettext_words.ts";
import { mappedOptions, unfollowedOptions } from "./babel_options.ts";
import { mappedSources, skippedFolders } from "./babel_sources.ts";
import type { Convention } from "./convention.ts";

/** Under xgettext's name, where it has the same option. */
const OPTIONS: Option[] = [
  { name: "keyword", short: "k", aliases: ["keywords"], value: "SPEC" },
  { name: "add-comments", short: "c", value: "TAG" },
  { name: "mapping-file", short: "F", aliases: ["mapping"], value: "FILE" },
  { name: "output", short: "o", aliases: ["output-file"], value: "FILE" },
  { name: "package-name", aliases: ["project"], value: "NAME" },
  { name: "input-paths", aliases: ["input-dirs"], value: "PATHS" },
  { name: "width", short: "w", value: "COLUMNS" },
  ...["msgid-bugs-address", "copyright-holder", "add-location", "version", "charset"]
    .concat("ignore-dirs", "header-comment", "last-translator")
    .map((name) => ({ name, value: "TEXT" })),
  ...["no-default-keywords", "no-location", "no-wrap"].map((name) => ({ name })),
];

/** What Babel reads without a mapping file. */
const DEFAULT_MAPPING = { path: "", text: "[python: **.py]" };

interface Run extends Claim {
  args: Arguments;
  file: string;
}

export const fromBabel: Convention = (tree, set, known) => {
  const commands = commandsNear(tree, set);
  const [run] = commands.flatMap(({ file, words, folders }): Run[] => {
    const args = parseLoosely(words, OPTIONS), found = claim(set, folders, args.value("output"));
    return found ? [{ ...found, args, file }] : [];
  });
  // Commands for other sets account for the mapping file.
  if (!run && (known.config.sources || commands.length > 0)) return undefined;
  const named = run?.args.value("mapping-file");
  const mapping = run && named
    ? tree.read(resolve(run.folder, named) ?? "")
    : mappingAbove(tree, set.folder);
  const folder = run?.folder ?? mapping?.folder;
  if (folder === undefined) return undefined;
  const args = run?.args ?? new Arguments();
  const inputs = [...args.operands, ...args.values("input-paths").flatMap(splitList)];
  const starts = resolveAll(folder, inputs.length > 0 && inputs.every(isLiteral) ? inputs : ["."]);
  const { path, text } = mapping ?? DEFAULT_MAPPING, rules = mappingRules(path, text);
  const mapped = named && !mapping ? undefined : mappedSources(tree, starts, rules);
  const start = referenceStart(tree, set, folder);
  if (!run && !(mapped && fitsReferences(set, mapped, start))) return undefined;
  const ignored = args.has("ignore-dirs")
    ? args.values("ignore-dirs").flatMap(splitList)
    : undefined;
  const skipped = withoutReferred(skippedFolders(tree, starts, ignored), set, start);
  const sources = mapped &&
    { ...mapped, exclude: [...mapped.exclude ?? [], ...skipped], referencesFrom: folder };
  // Each extraction reads these from a mapping file that it can find.
  const isFound = mapping && MAPPING_NAMES.includes(lastName(path)) &&
    isWithin(mapping.folder, set.folder);
  const { trimmed, newStyle } = jinjaOptionsOf(isFound ? [] : rules);
  return {
    template: run?.template,
    config: {
      ...configOf(asXgettext([...args.given, ...mappedOptions(rules)])),
      sources,
      trimmed: trimmed || undefined,
      newStyle: newStyle || undefined,
    },
    notes: unfollowedOptions(rules).map((note) => `${path}: ${note}`),
    readFrom: [run?.file ?? [], mapping?.path ?? []].flat(),
  };
};

/** The nearest mapping file that has a usual name. */
export function mappingAbove(tree: ProjectTree, folder: string): TextFile | undefined {
  return tree.above(folder, ...MAPPING_NAMES)
    .find(({ path, text }) => mappingRules(path, text).length > 0);
}

/** The settings of one of Babel's commands in setup.cfg or pyproject.toml. */
export function setupSection({ path, text }: TextFile, command: string): Map<string, string> {
  const section = sectionsOf(text).find(({ name }) => ("." + name).endsWith("." + command));
  return new Map([...section?.values ?? []].map((
    [key, written],
  ) => [key, path.endsWith(".toml") && quotedIn(written).join(" ") || written]));
}

function commandsNear(
  tree: ProjectTree,
  set: Evidence,
): { file: string; words: string[]; folders: string[] }[] {
  const calls = callsNear(tree, set).filter(({ tool }) => tool === "pybabel")
    .map(({ script, words, folders }) => ({ file: script, words, folders }));
  const settings = tree.above(set.folder, "setup.cfg", "pyproject.toml")
    .map((file) => ({ file: file.path, words: settingWords(file), folders: [file.folder] }));
  return [...calls, ...settings].filter(({ words }) => words.length > 0);
}

/** The section `extract_messages` as a command line. */
function settingWords(file: TextFile): string[] {
  return [...setupSection(file, "extract_messages")].flatMap(([key, value]) => {
    const option = "--" + key.replaceAll("_", "-");
    if (!key.startsWith("no_")) return `${option}=${value}`;
    return isTrue(value) ? option : [];
  });
}

/** Babel takes several keywords or tags in one value. */
function asXgettext(given: Arguments["given"]): Arguments {
  const args = new Arguments();
  args.given.push(...given.flatMap(({ name, value = "" }) => {
    if (name === "no-default-keywords") return { name: "keyword", value: "" };
    if (name === "keyword") {
      return value.split(/,?\s+/).filter(Boolean).map((value) => ({ name, value }));
    }
    return (name === "add-comments" ? splitList(value) : [value]).map((value) => ({ name, value }));
  }));
  return args;
}

/** A mapping file further up may be for another set. */
function fitsReferences(set: Evidence, sources: SourcesConfig, start: string): boolean {
  const files = referredFiles(set), isIncluded = globTest(sources.include ?? []);
  return files.filter((file) => isIncluded(resolve(start, file) ?? "")).length * 2 >= files.length;
}
