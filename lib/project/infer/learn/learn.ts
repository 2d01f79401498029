// What `msgkit init` learns from the catalogs: where their messages come from, and by which keywords.

import { CatalogError, isError } from "../../../catalog/diagnostic.ts";
import { isLive, messageKey } from "../../../catalog/message.ts";
import type { FileExtractSettings } from "../../../extract/extract_files.ts";
import { languageNamed } from "../../../extract/registry.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { globTest } from "../../../files/glob.ts";
import type { ExtractionConfig, SourcesConfig } from "../../config/config.ts";
import { lastName } from "../../../files/paths.ts";
import { babelOptions, isKdeProject } from "../../sources/frameworks.ts";
import { readSources, standingSources } from "../../sources/read_sources.ts";
import { projectSettings } from "../../sources/settings.ts";
import { findSources } from "../../sources/find_sources.ts";
import { readMakevars } from "../../sources/makevars.ts";
import type { FoundSet, Tree } from "../found_set.ts";
import { explainMissed, type Missed } from "./missed.ts";
import { Search } from "./search.ts";
import { holders, inferSources, mendSources, startingSources } from "./sources.ts";
import { TextIndex } from "./text_index.ts";
import { stepsTo } from "./territory.ts";
import { notAmong, Trials, type Variation } from "./trials.ts";

export type { Missed };

export interface Learned {
  /** What was declared, with what was learned. It has no `sources` if none were found. */
  config: ExtractionConfig;
  learnedKeywords: string[];
  /** How many messages the catalogs have, and how many of them `config` finds. */
  known: number;
  found: number;
  /** How many it extracts that the catalogs lack. */
  added: number;
  missed: Missed[];
}

/** Without references, a smaller share of the messages is found by chance, as a glossary's words are. */
const LEAST_SHARE = 0.3;

/** Completes the settings that the project declares, and checks them by extracting. */
export async function learnSettings(
  tree: Tree,
  set: FoundSet,
  declared: ExtractionConfig,
): Promise<Learned> {
  // A project that is being started has no folder of catalogs yet.
  const folder = stepsTo(set.folder).findLast((step) => tree.files.status(step)) ?? ".";
  const textIndex = TextIndex.of(tree), settings = standingSettings(tree.files, folder, declared);
  const search = new Search(
    textIndex,
    set,
    new Trials(tree.files, textIndex, settings, set.messages),
  );
  const config = await learnConfig(tree.files, set, declared, search, settings);
  const learnedKeywords = config.keywords?.filter((one) => !declared.keywords?.includes(one)) ?? [];
  return {
    config,
    learnedKeywords,
    ...await check(tree, { ...set, folder }, config, search),
  };
}

async function learnConfig(
  files: FileSystem,
  set: FoundSet,
  declared: ExtractionConfig,
  search: Search,
  settings: FileExtractSettings,
): Promise<ExtractionConfig> {
  const { trials, references } = search;
  const standing = standingSources(files, set.folder, declared.sources);
  const { paths, inFolders } = declaredFiles(files, standing, settings);
  if (set.messages.length === 0) {
    const sources = paths.size > 0 ? standing : { ...declared.sources, ...startingSources(search) };
    return withSources(declared, sources);
  }
  for (const [glob, name] of Object.entries(declared.sources?.languages ?? {}).reverse()) {
    const fits = globTest([glob]), language = languageNamed(name);
    for (const path of paths) if (fits(path)) trials.languages.set(path, language);
  }
  search.start([...paths]);
  const given: Variation = { keywords: [] }, learned = await search.learn(given);
  const held = holders(search, await search.yields(learned), paths);
  const missed = notAmong(set.messages, await trials.readAll(held, learned)).length;
  const least = search.isGuided || paths.size > 0 ? 0 : LEAST_SHARE * set.messages.length;
  if (set.messages.length - missed <= least) {
    return withSources(declared, paths.size > 0 ? standing : undefined);
  }
  const variation = await search.withoutDefaults(given, learned, held);
  const yields = await search.yields(variation);
  const sources = standing && held.some((path) => paths.has(path))
    ? mendSources(search, variation, { yields, held }, standing, { paths, inFolders })
    : await inferSources(search, variation, held);
  const from = declared.sources?.referencesFrom ?? references.from;
  const { keywords, defaultKeywords } = variation;
  return withSources({
    ...declared,
    ...keywords.length > 0 && { keywords: [...declared.keywords ?? [], ...keywords] },
    ...defaultKeywords === false && { defaultKeywords },
  }, { ...sources, referencesFrom: from === "." ? declared.sources?.referencesFrom : from });
}

/** The declared settings with the Makevars. A fault in them is left for the check to report. */
function standingSettings(
  files: FileSystem,
  folder: string,
  declared: ExtractionConfig,
): FileExtractSettings {
  const { settings } =
    unlessFaulty(() => projectSettings(declared, readMakevars(files, folder), () => {})) ??
      { settings: {} as FileExtractSettings };
  const library = settings.library ?? (isKdeProject(files, folder) ? "kde" : undefined);
  const babel = babelOptions(files, folder);
  return { ...settings, library, jinja: { ...babel, trimmed: declared.trimmed ?? babel.trimmed } };
}

/** The files that the sources stand for, and those of them that only a folder or a glob takes in. */
function declaredFiles(
  files: FileSystem,
  sources: SourcesConfig | undefined,
  settings: FileExtractSettings,
): { paths: Set<string>; inFolders: string[] } {
  const pathsOf = (config: SourcesConfig) =>
    unlessFaulty(() => findSources(files, ".", config, settings).paths) ?? [];
  if (!sources) return { paths: new Set(), inFolders: [] };
  const paths = pathsOf(sources);
  const named = new Set([...pathsOf({ list: sources.list }), ...sources.include ?? []]);
  return { paths: new Set(paths), inFolders: paths.filter((path) => !named.has(path)) };
}

function unlessFaulty<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof CatalogError) return undefined;
    throw error;
  }
}

/** Leaves out what is empty. */
function withSources(config: ExtractionConfig, sources: SourcesConfig = {}): ExtractionConfig {
  const { sources: _, ...rest } = config;
  if (sources.list === undefined && !sources.include?.length) return rest;
  const told = Object.entries(sources).filter(([, value]) => Object.keys(value ?? "").length > 0);
  return { sources: Object.fromEntries(told), ...rest };
}

async function check(
  { files, paths, itsFolders }: Tree,
  { folder, messages }: FoundSet,
  config: ExtractionConfig,
  search: Search,
): Promise<Omit<Learned, "config" | "learnedKeywords">> {
  const result = config.sources && await readSources(files, folder, config, itsFolders);
  const extracted = new Set(result?.messages.filter(isLive).map(messageKey));
  const lost = messages.filter((message) => !extracted.has(messageKey(message)));
  const known = messages.length, found = known - lost.length;
  const counts = { known, found, added: extracted.size - found };
  const fault = extracted.size === 0 ? result?.diagnostics.find(isError) : undefined;
  if (fault && lost.length > 0) {
    const place = [fault.file, fault.line].filter(Boolean).join(":");
    const reason = `extraction stops${place && " at " + place}: ${fault.message}`;
    return { ...counts, missed: [{ reason, count: lost.length, examples: [] }] };
  }
  const read = new Set(result?.paths), { trials } = search;
  const names = new Set(lost.length > 0 ? paths.map(lastName) : []);
  const missed = explainMissed(
    lost,
    search.placesOf(lost),
    result?.messages ?? [],
    (path) => read.has(path),
    (path) => trials.hasReader(path, config.keywords),
    (name) => names.has(name),
    config.keywords ?? [],
  );
  return { ...counts, missed };
}
