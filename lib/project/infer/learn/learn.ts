// What `msgkit init` learns from the catalogs: where their messages come from, and by which keywords.

import {
  attempt,
  attemptAsync,
  describePlace,
  type Diagnostic,
  isError,
  type Report,
} from "../../../catalog/diagnostic.ts";
import { isLive, type Message, messageKey } from "../../../catalog/message.ts";
import type { FileExtractSettings } from "../../../extract/extract_files.ts";
import { languageNamed } from "../../../extract/registry.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { globTest } from "../../../files/glob.ts";
import { foldersUpFrom } from "../../../files/paths.ts";
import { type ExtractionConfig, namesFiles, type SourcesConfig } from "../../config/config.ts";
import { findSources } from "../../sources/find_sources.ts";
import { type ExtractionRun, listedSources, runExtraction } from "../../sources/read_sources.ts";
import { extractionSettings } from "../../sources/settings.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";
import { explainMissed, type Missed } from "./missed.ts";
import { filesWithMessages, inferSources, mendSources, startingSources } from "./sources.ts";
import { Tracer } from "./tracer.ts";
import { notAmong, type TrialResults, Trials, type Variation } from "./trials.ts";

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
const LEAST_UNGUIDED_SHARE = 0.3;

/** The domains of one folder each try the same files. */
const noResults = (): TrialResults => new Map();

/** Completes the settings that the project declares, and checks them by extracting. */
export async function learnSettings(
  tree: ProjectTree,
  set: Evidence,
  declared: ExtractionConfig,
  itsFolders: string[] = [],
): Promise<Learned> {
  // A project that is being started has no folder of catalogs yet.
  const { files } = tree,
    folder = foldersUpFrom(set.folder).find((one) => files.status(one)) ?? ".";
  const settingsOf = (config: ExtractionConfig): FileExtractSettings => ({
    ...extractionSettings(files, folder, config, {}, () => {}).settings,
    domains: set.domain === undefined ? undefined : { own: set.domain, others: [] },
  });
  // A fault in the settings is left for the last extraction to report.
  const settings = attempt(() => settingsOf(declared)) ?? {};
  const { sources: _, packageName: __, ...common } = declared;
  const results = tree.once(noResults, JSON.stringify([folder, common]));
  const tracer = new Tracer(tree, set, new Trials(tree, settings, set.messages, results));
  const config = await learnConfig(files, set, declared, tracer, settings);
  const learnedKeywords = config.keywords?.filter((one) => !declared.keywords?.includes(one)) ?? [];

  const faults: Diagnostic[] = [], report: Report = (found) => faults.push(found);
  const folders = () => [...config.itsFolders ?? [], ...itsFolders];
  const itsSearch = { files, folders, metainfo: config.metainfo ?? "gettext" };
  const run = config.sources && await attemptAsync(
    async () =>
      await runExtraction(files, folder, config, { ...settingsOf(config), itsSearch }, report),
    report,
  );
  const fault = faults.find(isError), keywords = config.keywords ?? [];
  return { config, learnedKeywords, ...coverage(tracer, set.messages, run, fault, keywords) };
}

async function learnConfig(
  files: FileSystem,
  set: Evidence,
  declared: ExtractionConfig,
  tracer: Tracer,
  settings: FileExtractSettings,
): Promise<ExtractionConfig> {
  const { trials, references } = tracer;
  const listed = listedSources(files, set.folder, declared.sources);
  const { paths, inFolders } = declaredFiles(files, listed, settings);
  if (set.messages.length === 0) {
    const sources = paths.size > 0 ? listed : { ...declared.sources, ...startingSources(tracer) };
    return withSources(declared, sources);
  }
  for (const [glob, name] of Object.entries(declared.sources?.languages ?? {}).reverse()) {
    const fits = globTest([glob]), language = languageNamed(name);
    for (const path of paths) if (fits(path)) trials.languages.set(path, language);
  }
  tracer.start([...paths]);
  const given: Variation = { keywords: [] }, learned = await tracer.learn(given);
  const held = filesWithMessages(tracer, await tracer.yields(learned), paths);
  const missed = notAmong(set.messages, await trials.readAll(held, learned)).length;
  const least = tracer.isGuided || paths.size > 0 ? 0 : LEAST_UNGUIDED_SHARE * set.messages.length;
  if (set.messages.length - missed <= least) {
    return withSources(declared, paths.size > 0 ? listed : undefined);
  }
  const variation = await tracer.withoutDefaults(given, learned, held);
  const yields = await tracer.yields(variation);
  const sources = listed && held.some((path) => paths.has(path))
    ? mendSources(tracer, variation, { yields, held }, listed, { paths, inFolders })
    : await inferSources(tracer, variation, held);
  const from = declared.sources?.referencesFrom ?? references.from;
  const { keywords, defaultKeywords } = variation;
  return withSources({
    ...declared,
    ...keywords.length > 0 && { keywords: [...declared.keywords ?? [], ...keywords] },
    ...defaultKeywords === false && { defaultKeywords },
  }, { ...sources, referencesFrom: from === "." ? declared.sources?.referencesFrom : from });
}

/** The files that the sources stand for, and those of them that only a folder or a glob takes in. */
function declaredFiles(
  files: FileSystem,
  sources: SourcesConfig | undefined,
  settings: FileExtractSettings,
): { paths: Set<string>; inFolders: string[] } {
  const pathsOf = (config: SourcesConfig) =>
    attempt(() => findSources(files, ".", config, settings).paths) ?? [];
  if (!sources) return { paths: new Set(), inFolders: [] };
  const paths = pathsOf(sources);
  const named = new Set([...pathsOf({ list: sources.list }), ...sources.include ?? []]);
  return { paths: new Set(paths), inFolders: paths.filter((path) => !named.has(path)) };
}

/** Leaves out what is empty. */
function withSources(config: ExtractionConfig, sources: SourcesConfig = {}): ExtractionConfig {
  const { sources: _, ...rest } = config;
  if (!namesFiles(sources)) return rest;
  const filled = Object.entries(sources).filter(([, value]) => Object.keys(value ?? "").length > 0);
  return { sources: Object.fromEntries(filled), ...rest };
}

function coverage(
  tracer: Tracer,
  known: Message[],
  run: ExtractionRun | undefined,
  fault: Diagnostic | undefined,
  keywords: string[],
): Omit<Learned, "config" | "learnedKeywords"> {
  const messages = run?.extracted.filter(isLive) ?? [], keys = new Set(messages.map(messageKey));
  const lost = known.filter((message) => !keys.has(messageKey(message)));
  const found = known.length - lost.length;
  const counts = { known: known.length, found, added: keys.size - found };
  if (fault && keys.size === 0 && lost.length > 0) {
    const place = describePlace({ ...fault, column: undefined });
    const reason = `extraction stops${place && " at " + place}: ${fault.message}`;
    return { ...counts, missed: [{ reason, count: lost.length, examples: [] }] };
  }
  const paths = new Set(run?.sources.paths);
  return { ...counts, missed: explainMissed(tracer, lost, { messages, paths, keywords }) };
}
