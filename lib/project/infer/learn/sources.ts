// Decides which files are a set's sources, from what each of them gives.

import { groupBy } from "../../../catalog/group_by.ts";
import { type Message, messageKey } from "../../../catalog/message.ts";

import { globTest } from "../../../files/glob.ts";
import { endingOf, isWithin } from "../../../files/paths.ts";
import type { SourcesConfig } from "../../config/config.ts";
import { isSource } from "../../sources/file_kinds.ts";
import { looksMarked } from "../../sources/source_text.ts";
import { describeFiles, describeLanguages, exclusions, type Selection } from "./globs.ts";
import type { Search } from "./search.ts";
import { stepsTo } from "./territory.ts";
import type { Variation, Yields } from "./trials.ts";

/** Languages that projects mix freely, and the one that stands for each family. */
const FAMILIES: Record<string, string> = {
  "C++": "C",
  "ObjectiveC": "C",
  "TypeScript": "JavaScript",
  "TSX": "JavaScript",
  "Vue": "JavaScript",
  "Svelte": "JavaScript",
};

/** How many files beside those with known messages are looked into for new ones. */
const MOST_NEIGHBOURS = 4000;

/** Up to so many files that declared sources lack are named one by one. */
const MOST_NAMED = 5;

/** The files that the catalogs' messages come from. A test or a copy counts only if nothing else has them. */
export function holders(search: Search, yields: Yields, declared: Set<string>): string[] {
  const { trials, territory, referred, isGuided } = search;
  const files = [...yields].map(([path, all]) => {
    const known = all.filter(trials.isKnown).map(messageKey);
    const isSure = referred.has(path) || territory.owns(path) &&
        (declared.has(path) || !isGuided && 2 * known.length >= all.length);
    return { path, known, isSure, share: known.length / all.length };
  }).filter(({ known }) => known.length > 0);
  files.sort((a, b) =>
    +b.isSure - +a.isSure || +territory.owns(b.path) - +territory.owns(a.path) ||
    b.known.length - a.known.length
  );
  const given = new Set<string>();
  return files.filter(({ path, known, isSure, share }) => {
    const isNeeded = isSure ||
      known.some((key) => !given.has(key)) &&
        (territory.owns(path) ? share >= 0.2 : declared.has(path) || !isGuided && share >= 0.5);
    if (isNeeded) known.forEach((key) => given.add(key));
    return isNeeded;
  }).map(({ path }) => path);
}

/** Sources for a set that declares none. */
export async function inferSources(
  search: Search,
  variation: Variation,
  held: string[],
): Promise<SourcesConfig> {
  const { textIndex, trials, territory } = search, kindOf = kindsBy(search);
  const readable = readableFiles(search, variation, held), kinds = new Set(held.map(kindOf));
  const tops = new Set(held.map((path) => stepsTo(path)[0])), isHeld = new Set(held);
  const isAtHome = held.every((path) => isWithin(territory.home, path));
  const neighbours = readable.filter((path) =>
    (isAtHome ? isWithin(territory.home, path) : tops.has(stepsTo(path)[0])) && !isHeld.has(path) &&
    kinds.has(kindOf(path)) && territory.owns(path)
  );
  const marked = territory.nearest(neighbours, MOST_NEIGHBOURS).filter((path) =>
    trials.languageOf(path) === undefined || looksMarked(textIndex.text(path)) ||
    variation.keywords.some((keyword) => trials.mentions(path, keyword))
  );
  search.admit(marked);
  const yields = await trials.readAll([...held, ...marked], variation);
  const unwanted = strays(search, yields, held), isUnwanted = new Set(unwanted);
  // Code that is newer than the catalogs has no known message yet.
  const isStale = !search.isGuided || held.some((path) => !yields.get(path)!.every(trials.isKnown));
  const fresh = marked.filter((path) =>
    isStale && !yields.get(path)!.every(trials.isKnown) && !isUnwanted.has(path)
  );
  const wanted = held.concat(fresh);
  const described = describeFiles(select(search, wanted, unwanted, readable));
  return { ...described, languages: languagesOf(search, wanted) };
}

/** The declared sources, with the files that they lack, and without what they take in by mistake. */
export function mendSources(
  search: Search,
  variation: Variation,
  { yields, held }: { yields: Yields; held: string[] },
  declared: SourcesConfig,
  { paths, inFolders }: { paths: Set<string>; inFolders: string[] },
): SourcesConfig {
  const keysOf = (path: string) => yields.get(path)!.map(messageKey);
  const given = new Set(held.filter((path) => paths.has(path)).flatMap(keysOf));
  const isExcluded = globTest(declared.exclude ?? []);
  const isNews = (message: Message) =>
    search.trials.isKnown(message) && !given.has(messageKey(message));
  const lacking = held.filter((path) => !isExcluded(path) && yields.get(path)!.some(isNews));
  const readable = lacking.length > MOST_NAMED ? readableFiles(search, variation, held) : [];
  const selection = select(search, held, strays(search, yields, held), readable);
  const more = lacking.length > MOST_NAMED
    ? describeFiles({ ...selection, wanted: lacking })
    : { include: lacking, exclude: [] };
  const isNoisy = (path: string) =>
    search.trials.faulty.has(path) || !yields.get(path)!.every(search.trials.isKnown);
  const cuts = exclusions(selection, ".", inFolders.filter(isNoisy));
  const isHarmless = (glob: string) => !held.some(globTest([glob]));
  const isTold = globTest(Object.keys(declared.languages ?? {}));
  const untold = held.filter((path) =>
    !isTold(path) && (paths.has(path) || lacking.includes(path))
  );
  return {
    ...declared,
    include: [...declared.include ?? [], ...more.include],
    exclude: [...new Set([...declared.exclude ?? [], ...more.exclude.filter(isHarmless), ...cuts])],
    languages: { ...declared.languages, ...languagesOf(search, untold) },
  };
}

/** Sources for a project without messages: its code, or where it marks strings already. */
export function startingSources(search: Search): SourcesConfig {
  const { textIndex, territory } = search;
  const own = textIndex.paths.filter((path) => territory.owns(path));
  const atHome = own.filter((path) => isWithin(territory.home, path));
  const near = territory.nearest(atHome.some(isSource) ? atHome : own, MOST_NEIGHBOURS);
  const scripts = near.filter((path) => endingOf(path) === "" && looksMarked(textIndex.text(path)));
  search.admit(scripts);
  const wanted = near.filter((path) => search.trials.hasReader(path));
  const readable = readableFiles(search, { keywords: [] }, wanted);
  const described = describeFiles(select(search, wanted, [], readable));
  return { ...described, languages: languagesOf(search, wanted) };
}

/**
 * The files that would add messages which cannot be put down to stale catalogs. Where the files
 * with known messages have new ones too, others may have some.
 */
function strays({ trials }: Search, yields: Yields, held: string[]): string[] {
  const keysIn = (paths: string[], areKnown: boolean) =>
    new Set(
      paths.flatMap((path) => yields.get(path)!).filter((one) => trials.isKnown(one) === areKnown)
        .map(messageKey),
    ).size;
  const allowance = Math.max(keysIn(held, true) / 100, keysIn(held, false), 2);
  const needed = new Set(held.flatMap(stepsTo));
  const others = [...yields.keys()].filter((path) => !needed.has(path));
  const branches = groupBy(others, (path) => stepsTo(path).find((step) => !needed.has(step)));
  return [...branches.values()].filter((paths) => keysIn(paths, false) > allowance).flat()
    .filter((path) => yields.get(path)!.length > 0)
    .concat(others.filter((path) => trials.faulty.has(path)));
}

function select(
  search: Search,
  wanted: string[],
  unwanted: string[],
  readable: string[],
): Selection {
  const { territory, trials, textIndex } = search;
  const isMisnamed = (path: string) => trials.languages.has(path) && textIndex.isSource(path);
  return { territory, wanted, unwanted, readable, kindOf: kindsBy(search), isMisnamed };
}

function kindsBy({ trials }: Search): (path: string) => string {
  return (path) => {
    const language = trials.languageOf(path);
    return language === undefined ? endingOf(path) : FAMILIES[language] ?? language;
  };
}

/** The files that a folder would take in. Only the likely ones are judged by their content. */
function readableFiles(
  { textIndex, trials }: Search,
  { keywords }: Variation,
  held: string[],
): string[] {
  const tops = new Set(held.map((path) => stepsTo(path)[0]));
  const pageEndings = new Set(held.filter((path) => !isSource(path)).map(endingOf));
  return textIndex.paths.filter((path) =>
    textIndex.isSource(path) ||
    pageEndings.size > 0 && endingOf(path) !== "" && pageEndings.has(endingOf(path)) &&
      tops.has(stepsTo(path)[0]) &&
      trials.hasReader(path, keywords)
  );
}

function languagesOf({ trials }: Search, paths: string[]): Record<string, string> {
  const chosen = new Set(paths);
  return describeLanguages([...trials.languages].filter(([path]) => chosen.has(path)), isSource);
}
