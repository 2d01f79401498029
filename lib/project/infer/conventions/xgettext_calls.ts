import { attempt } from "../../../catalog/diagnostic.ts";
import { languageNamed, languageOfFile } from "../../../extract/registry.ts";
import { joinPath } from "../../../files/paths.ts";
import type { Arguments } from "../../../options/arguments.ts";
import type { SourcesConfig } from "../../config/config.ts";
import type { ShellCommand } from "../../sources/shell_commands.ts";
import type { ProjectTree } from "../project_tree.ts";
import { globsOf, joinGlobs } from "../reading/file_words.ts";
import { callsNear, claim } from "../reading/scripts.ts";
import { resolve } from "../reading/tree_paths.ts";
import { configOf, parseXgettext } from "../reading/xgettext_words.ts";
import type { Convention } from "./convention.ts";

/** The calls for this set in the nearest script that has any. There may be one for each language. */
export const fromXgettextCalls: Convention = (tree, set) => {
  const claimed = callsNear(tree, set).filter(({ tool }) => tool === "xgettext")
    .flatMap((call) => {
      const args = parseXgettext(call.words), found = claim(set, call.folders, outputOf(args));
      const hasWork = args.operands.length + call.input.length > 0 || args.has("files-from");
      return found && hasWork ? { ...call, ...found, args } : [];
    });
  const script = (claimed.find(({ template }) => template) ?? claimed[0])?.script;
  if (script === undefined) return undefined;
  const calls = claimed.filter((call) => call.script === script);
  const config = configOf(parseXgettext(calls.flatMap(({ words }) => words)));
  const dropsDefaults = calls.every(({ args }) => configOf(args).defaultKeywords === false);
  const parts = calls.map(({ folder, args, input }) => sourcesOf(tree, folder, args, input));
  const list = parts.find((part) => part?.list)?.list, { include, exclude } = joinGlobs(parts);
  const forced = calls.flatMap(({ args }, at) => forcedLanguages(args, parts[at]?.include ?? []));
  const languages = forced.length > 0 ? Object.fromEntries(forced) : undefined;
  const sources = parts.includes(undefined) || !list && include.length === 0
    ? undefined
    : { list, include, exclude, languages, referencesFrom: calls[0].folder };
  return {
    template: calls.find(({ template }) => template)?.template,
    config: { ...config, defaultKeywords: dropsDefaults ? false : undefined, sources },
    readFrom: [script],
  };
};

/** The globs whose endings would not lead to the language that the call names. */
function forcedLanguages(args: Arguments, globs: string[]): [glob: string, language: string][] {
  const named = args.has("c++") ? "C++" : args.value("language");
  const language = named && attempt(() => languageNamed(named));
  if (!language) return [];
  return globs.filter((glob) => attempt(() => languageOfFile(glob, true)) !== language)
    .map((glob) => [glob, language]);
}

function outputOf(args: Arguments): string | undefined {
  const domain = args.value("default-domain");
  const name = args.value("output") ?? (domain && domain + ".po");
  return name && joinPath(args.value("output-dir") ?? ".", name);
}

function sourcesOf(
  tree: ProjectTree,
  folder: string,
  args: Arguments,
  input: ShellCommand[],
): SourcesConfig | undefined {
  const start = resolve(folder, args.value("directory") ?? "."), named = args.value("files-from");
  const globs = start === undefined ? undefined : globsOf(tree, start, args.operands, input);
  if (named === undefined || named === "-") return globs;
  const list = resolve(folder, named);
  return globs && list && tree.has(list) ? { ...globs, list } : undefined;
}
