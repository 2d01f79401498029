// Babel: `pybabel extract`, the same options in setup.cfg or pyproject.toml, and mapping files.

import { splitList } from "../../../catalog/text.ts";
import { globTest } from "../../../files/glob.ts";
import { endingOf } from "../../../files/paths.ts";
import { Arguments, type Option } from "../../../options/arguments.ts";
import type { SourcesConfig } from "../../config/config.ts";
import { isLiteral } from "../../sources/make_variables.ts";
import { isTrue, quotedIn, sectionsOf } from "../../sources/sections.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree, TextFile } from "../project_tree.ts";
import { referenceStart, referredFiles } from "../reading/references.ts";
import { callsNear, type Claim, claim } from "../reading/scripts.ts";
import { resolve, resolveAll } from "../reading/tree_paths.ts";
import { configOf, parseLoosely } from "../reading/xgettext_words.ts";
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
    : tree.above(set.folder, "babel.cfg", "babel.ini", "babel.toml", "pyproject.toml")
      .find((file) => rulesOf(file).length > 0);
  const folder = run?.folder ?? mapping?.folder;
  if (folder === undefined) return undefined;
  const args = run?.args ?? new Arguments();
  const inputs = [...args.operands, ...args.values("input-paths").flatMap(splitList)];
  const starts = resolveAll(folder, inputs.length > 0 && inputs.every(isLiteral) ? inputs : ["."]);
  const rules = mapping ? rulesOf(mapping) : [{ method: "python", pattern: "**.py" }];
  const sources = named && !mapping ? undefined : sourcesOf(tree, starts, rules, folder);
  if (!run && !(sources && fitsReferences(tree, set, sources))) return undefined;
  return {
    template: run?.template,
    config: { ...configOf(asXgettext(args)), sources },
    readFrom: [run?.file ?? [], mapping?.path ?? []].flat(),
  };
};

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
function settingWords({ path, text }: TextFile): string[] {
  const section = sectionsOf(text).find(({ name }) => /(?:^|\.)extract_messages$/.test(name));
  return [...section?.values ?? []].flatMap(([key, written]) => {
    const option = "--" + key.replaceAll("_", "-");
    const value = path.endsWith(".toml") && quotedIn(written).join(" ") || written;
    if (!key.startsWith("no_")) return `${option}=${value}`;
    return isTrue(value) ? option : [];
  });
}

/** Babel takes several keywords or tags in one value. */
function asXgettext({ given }: Arguments): Arguments {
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

interface Rule {
  method: string;
  pattern: string;
}

function rulesOf({ text }: TextFile): Rule[] {
  return sectionsOf(text).flatMap(({ name, values }) => {
    if (/^(?:tool\.babel\.)?mappings$/.test(name)) {
      const [method = ""] = quotedIn(values.get("method") ?? "");
      return quotedIn(values.get("pattern") ?? "").map((pattern) => ({ method, pattern }));
    }
    const [, method, pattern] = /^([\w.-]+)\s*:\s*(\S.*)/.exec(name) ?? [];
    return method ? { method, pattern } : [];
  });
}

function sourcesOf(
  tree: ProjectTree,
  starts: string[],
  rules: Rule[],
  referencesFrom: string,
): SourcesConfig | undefined {
  const files = starts.filter((start) => tree.read(start));
  const globs = ({ pattern }: Rule) =>
    starts.filter((start) => !files.includes(start) && tree.has(start)).flatMap((start) =>
      resolve(
        start,
        pattern.replace(/^[\^/]/, "").replace(/(^|\/)(?:\*\*\/)*\*\*(?=[^/])/g, "$1**/*"),
      ) ?? []
    );
  const read = rules.filter(({ method }) => method !== "ignore");
  // The first rule that fits decides, so `ignore` does not take back what one before it reads.
  const ignored = rules.filter(({ method, pattern }, at) =>
    method === "ignore" &&
    rules.slice(0, at).every((before) =>
      before.method === "ignore" || !["", endingOf(before.pattern)].includes(endingOf(pattern))
    )
  );
  const include = [...read.flatMap(globs), ...files];
  const jinja = read.filter(({ method }) => method.includes("jinja")).flatMap(globs);
  const languages = jinja.length > 0
    ? Object.fromEntries(jinja.map((glob) => [glob, "Jinja"]))
    : undefined;
  if (include.length === 0) return undefined;
  return { include, exclude: ignored.flatMap(globs), languages, referencesFrom };
}

/** A mapping file further up may be for another set. */
function fitsReferences(tree: ProjectTree, set: Evidence, sources: SourcesConfig): boolean {
  const files = referredFiles(set), isIncluded = globTest(sources.include ?? []);
  const start = referenceStart(tree, set, sources.referencesFrom ?? ".");
  return files.filter((file) => isIncluded(resolve(start, file) ?? "")).length * 2 >= files.length;
}
