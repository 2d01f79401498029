// What msgkit.json holds. Every path and glob in it starts from the file's own folder.

import type { CheckLevels } from "../../check/options.ts";
import type { ValueRule } from "../../extract/embedded/values/rules.ts";
import type { GuessMethod } from "../../merge/guess_methods.ts";
import type { CompiledFormat } from "../../syntax/syntaxes.ts";
import type { MetainfoRules } from "../../templates/its/search.ts";

export const CONFIG_NAME = "msgkit.json";
export const CONFIG_VERSION = 1;

/** What stands for `extractor` where nothing tells the tool's name. */
export const UNKNOWN_EXTRACTOR = "unknown";

export function toolName(extractor: string): string {
  return extractor === UNKNOWN_EXTRACTOR ? "another tool" : extractor;
}

/** Settings that stand in a set, or at the top for the sets that do not say. */
export interface UpdateConfig {
  guess?: GuessMethod | undefined;
  /** Whether messages stay where they are in each file, or take the order of their template. */
  order?: "keep" | "template" | undefined;
  /** Whether a reference stays as it is while it names the right file. */
  lineNumbers?: "keep" | "refresh" | undefined;
  /** Whether each catalog keeps its own kind of references, its wrapping and its header. */
  style?: "keep" | "template" | undefined;
  /** What a check does if a file with marked strings was not read. Without the key, it warns. */
  unread?: "fail" | "warn" | undefined;
}

export interface Config extends UpdateConfig {
  version: typeof CONFIG_VERSION;
  sets: SetConfig[];
  /** Globs for PO files that are none of the project's catalogs. */
  ignore?: string[] | undefined;
  checks?: CheckLevels | undefined;
  /** The mark of keyboard accelerators, for the sets that name none and for files in no set. */
  accelerator?: string | undefined;
}

/** A set as it is configured: catalogs that share a path pattern and their sources. */
export interface SetConfig extends ExtractionConfig, LineOptions, UpdateConfig {
  /** A path with `{language}`, `{domain}` or both in it. */
  catalogs: string;
  /** For a pattern without `{language}`. */
  language?: string | undefined;
  /** For a pattern without `{domain}`, or to take one of the domains that it matches. */
  domain?: string | undefined;
  /** May hold `{domain}`. Without this or `sourceLanguage`, no template is kept. */
  template?: string | undefined;
  /** The language of the msgids. Without a `template`, its catalog serves as one. */
  sourceLanguage?: string | undefined;
  /** The name of another tool that makes the template. */
  extractor?: string | undefined;
  /** Where compiled catalogs go, with `{language}` and `{domain}`. */
  output?: string | undefined;
  /** By default `"mo"`, or `"json"` for an `output` with that ending. */
  format?: CompiledFormat | undefined;
  /** What is compiled beside each MO file: a `.l10n.php`, and a Jed file for each script. */
  wordpressFiles?: ("php" | "jed")[] | undefined;
  /** The name of another tool that compiles the catalogs, or that loads them as they are. */
  compiler?: string | undefined;
  /** For a runtime that would show fuzzy translations. */
  fuzzyAsComments?: boolean | undefined;
  /** These overrule the whole project's. */
  checks?: CheckLevels | undefined;
  /** The mark of keyboard accelerators, such as `"&"`. It turns their check on. */
  accelerator?: string | undefined;
}

/** How new and changed lines are written. Other lines keep their bytes. */
export interface LineOptions {
  /** The page width in columns, or `Infinity` for no limit. The default is 79. */
  width?: number | undefined;
  /** Whether long strings are broken to fit the width. The default is true. */
  wrap?: boolean | undefined;
  /** Whether references show file and line (the default), the file alone, or are left out. */
  references?: "full" | "file" | "never" | undefined;
}

/** Each setting from the first layer that has it. */
export function lineOptions(...layers: LineOptions[]): LineOptions {
  const first = <Key extends keyof LineOptions>(key: Key): LineOptions[Key] =>
    layers.find((layer) => layer[key] !== undefined)?.[key];
  return { width: first("width"), wrap: first("wrap"), references: first("references") };
}

/** How a set's messages are found. It adds to, or overrules, the Makevars beside the catalogs. */
export interface ExtractionConfig {
  sources?: SourcesConfig | undefined;
  keywords?: string[] | undefined;
  defaultKeywords?: boolean | undefined;
  flags?: string[] | undefined;
  commentTags?: string[] | undefined;
  charset?: string | undefined;
  library?: "qt" | "kde" | "boost" | undefined;
  metainfo?: MetainfoRules | undefined;
  itsFolders?: string[] | undefined;
  trimmed?: boolean | undefined;
  newStyle?: boolean | undefined;
  wordpressHeader?: string | undefined;
  packageName?: string | undefined;
  bugsAddress?: string | undefined;
  copyrightHolder?: string | undefined;
}

export interface SourcesConfig {
  /** A file such as POTFILES, whose lines start from the folder above its own, or from the top. */
  list?: string | undefined;
  /** Files, folders and globs. In the last two, only what has a reader or a `languages` entry counts. */
  include?: string[] | undefined;
  exclude?: string[] | undefined;
  /** For files whose names do not tell: a language of `xgettext --language` for each glob. */
  languages?: Record<string, string> | undefined;
  /** JSON and XML files, and which of their values are messages. They need not be in `include`. */
  values?: ValuesConfig[] | undefined;
  /** Globs for files that msgkit is known not to read. Their old messages are kept without a word. */
  known?: string[] | undefined;
  /** The folder that `#:` references start from. By default it is that of msgkit.json. */
  referencesFrom?: string | undefined;
}

/** Values of data files that are messages. */
export interface ValuesConfig extends ValueRule {
  /** A file or a glob. */
  files: string;
}

export function namesFiles(sources: SourcesConfig | undefined): boolean {
  return sources?.list !== undefined ||
    Boolean(sources?.include?.length || sources?.values?.length);
}
