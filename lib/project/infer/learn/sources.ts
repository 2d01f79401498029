// Decides which files are a set's sources, from what each of them gives.

import { groupBy } from "../../../catalog/group_by.ts";
import { type Message, messageKey } from "../../../catalog/message.ts";
import { isSource, kindNamed } from "../../../extract/registry.ts";
import { globTest } from "../../../files/glob.ts";
import { endingOf, isWithin } from "../../../files/paths.ts";
import type { SourcesConfig } from "../../config/config.ts";
import { looksMarked } from "../../sources/source_text.ts";
import { describeFiles, describeLanguages, exclusions, type FileVerdicts } from "./globs.ts";
import { searchablePaths } from "./places.ts";
import { stepsTo } from "./territory.ts";
import type { Tracer } from "./tracer.ts";
import type { Variation, Yields } from "./trials.ts";

/** How many files beside those with known messages are looked into for new ones. */
const MOST_NEIGHBOURS = 4000;

/**
 * A file that no reference names is a source if it alone has some message, and this share of its
 * messages is known: among the set's own files, and elsewhere.
 */
const OWN_FILE_SHARE = 0.2, OTHER_FILE_SHARE = 0.5;

/** So many unknown messages in a folder are simply new. The project's own word counts for more. */
const NEW_IF_FOUND = 2, NEW_IF_DECLARED = 10;

/** Up to so many files that declared sources lack are named one by one. */
const MOST_NAMED = 5;

/** The files that the catalogs' messages come from. A test or a copy counts only if nothing else has them. */
export function filesWithMessages(tracer: Tracer, yields: Yields, declared: Set<string>): string[] {
  const { trials, territory, referred, isGuided } = tracer;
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
        (territory.owns(path)
          ? share >= OWN_FILE_SHARE
          : declared.has(path) || !isGuided && share >= OTHER_FILE_SHARE);
    if (isNeeded) known.forEach((key) => given.add(key));
    return isNeeded;
  }).map(({ path }) => path);
}

/** Sources for a set that declares none. */
export async function inferSources(
  tracer: Tracer,
  variation: Variation,
  held: string[],
): Promise<SourcesConfig> {
  const { tree, trials, territory } = tracer, kindOf = kindsBy(tracer);
  const readable = readableFiles(tracer, variation, held), kinds = new Set(held.map(kindOf));
  const tops = new Set(held.map((path) => stepsTo(path)[0])), isHeld = new Set(held);
  const isAtHome = held.every((path) => isWithin(territory.home, path));
  const joinsCode = (path: string) => {
    const language = trials.languageOf(path);
    return language !== undefined && kindNamed(language).joinsCode;
  };
  const neighbours = readable.filter((path) =>
    (isAtHome ? isWithin(territory.home, path) : tops.has(stepsTo(path)[0])) && !isHeld.has(path) &&
    (kinds.has(kindOf(path)) || joinsCode(path)) && territory.owns(path)
  );
  const marked = territory.nearest(neighbours, MOST_NEIGHBOURS).filter((path) =>
    trials.languageOf(path) === undefined || joinsCode(path) ||
    looksMarked(tree.search.text(path)) ||
    variation.keywords.some((keyword) => trials.mentions(path, keyword))
  );
  tracer.admit(marked);
  const yields = await trials.readAll([...held, ...marked], variation);
  const unwanted = filesOfOthers(tracer, yields, held, NEW_IF_FOUND),
    isUnwanted = new Set(unwanted);
  // Code that is newer than the catalogs has no known message yet.
  const isStale = !tracer.isGuided || held.some((path) => !yields.get(path)!.every(trials.isKnown));
  const fresh = marked.filter((path) =>
    (isStale || joinsCode(path)) && !yields.get(path)!.every(trials.isKnown) &&
    !isUnwanted.has(path)
  );
  const wanted = held.concat(fresh);
  const described = describeFiles(select(tracer, wanted, unwanted, readable));
  return { ...described, languages: languagesOf(tracer, wanted) };
}

/** The declared sources, with the files that they lack, and without what they take in by mistake. */
export function mendSources(
  tracer: Tracer,
  variation: Variation,
  { yields, held }: { yields: Yields; held: string[] },
  declared: SourcesConfig,
  { paths, inFolders }: { paths: Set<string>; inFolders: string[] },
): SourcesConfig {
  const keysOf = (path: string) => yields.get(path)!.map(messageKey);
  const given = new Set(held.filter((path) => paths.has(path)).flatMap(keysOf));
  const isExcluded = globTest(declared.exclude ?? []);
  const isNews = (message: Message) =>
    tracer.trials.isKnown(message) && !given.has(messageKey(message));
  const lacking = held.filter((path) => !isExcluded(path) && yields.get(path)!.some(isNews));
  const readable = lacking.length > MOST_NAMED ? readableFiles(tracer, variation, held) : [];
  const verdicts = select(
    tracer,
    held,
    filesOfOthers(tracer, yields, held, NEW_IF_DECLARED),
    readable,
  );
  const more = lacking.length > MOST_NAMED
    ? describeFiles({ ...verdicts, wanted: lacking })
    : { include: lacking, exclude: [] };
  const isNoisy = (path: string) =>
    tracer.trials.faulty.has(path) || !yields.get(path)!.every(tracer.trials.isKnown);
  const cuts = exclusions(verdicts, ".", inFolders.filter(isNoisy));
  const isHarmless = (glob: string) => !held.some(globTest([glob]));
  const hasLanguage = globTest(Object.keys(declared.languages ?? {}));
  const withoutLanguage = held.filter((path) =>
    !hasLanguage(path) && (paths.has(path) || lacking.includes(path))
  );
  return {
    ...declared,
    include: [...declared.include ?? [], ...more.include],
    exclude: [...new Set([...declared.exclude ?? [], ...more.exclude.filter(isHarmless), ...cuts])],
    languages: { ...declared.languages, ...languagesOf(tracer, withoutLanguage) },
  };
}

/** Sources for a project without messages: its code, or where it marks strings already. */
export function startingSources(tracer: Tracer): SourcesConfig {
  const { tree, territory } = tracer;
  const own = tree.once(searchablePaths).filter((path) => territory.owns(path));
  const atHome = own.filter((path) => isWithin(territory.home, path));
  const near = territory.nearest(atHome.some(isSource) ? atHome : own, MOST_NEIGHBOURS);
  const scripts = near.filter((path) =>
    endingOf(path) === "" && looksMarked(tree.search.text(path))
  );
  tracer.admit(scripts);
  const wanted = near.filter((path) => tracer.trials.hasReader(path));
  tracer.settlePages(wanted);
  const readable = readableFiles(tracer, { keywords: [] }, wanted);
  const described = describeFiles(select(tracer, wanted, [], readable));
  return { ...described, languages: languagesOf(tracer, wanted) };
}

/**
 * The files that would add messages which cannot be put down to stale catalogs. Where the files
 * with known messages have new ones too, others may have some.
 */
function filesOfOthers(
  { trials }: Tracer,
  yields: Yields,
  held: string[],
  least: number,
): string[] {
  const keysIn = (paths: string[], areKnown: boolean) =>
    new Set(
      paths.flatMap((path) => yields.get(path)!).filter((one) => trials.isKnown(one) === areKnown)
        .map(messageKey),
    ).size;
  const allowance = Math.max(keysIn(held, true) / 100, keysIn(held, false), least);
  const needed = new Set(held.flatMap(stepsTo));
  const others = [...yields.keys()].filter((path) => !needed.has(path));
  const branches = groupBy(others, (path) => stepsTo(path).find((step) => !needed.has(step)));
  return [...branches.values()].filter((paths) => keysIn(paths, false) > allowance).flat()
    .filter((path) => yields.get(path)!.length > 0)
    .concat(others.filter((path) => trials.faulty.has(path)));
}

function select(
  tracer: Tracer,
  wanted: string[],
  unwanted: string[],
  readable: string[],
): FileVerdicts {
  const { territory, trials } = tracer;
  const isMisnamed = (path: string) => trials.languages.has(path) && isSource(path);
  return { territory, wanted, unwanted, readable, kindOf: kindsBy(tracer), isMisnamed };
}

function kindsBy({ trials }: Tracer): (path: string) => string {
  return (path) => {
    const language = trials.languageOf(path);
    return language === undefined ? endingOf(path) : kindNamed(language).family ?? language;
  };
}

/** The files that a folder would take in. Only the likely ones are judged by their content. */
function readableFiles(
  { tree, trials }: Tracer,
  { keywords }: Variation,
  held: string[],
): string[] {
  const tops = new Set(held.map((path) => stepsTo(path)[0]));
  const pageEndings = new Set(held.filter((path) => !isSource(path)).map(endingOf));
  return tree.once(searchablePaths).filter((path) =>
    isSource(path) ||
    pageEndings.size > 0 && endingOf(path) !== "" && pageEndings.has(endingOf(path)) &&
      tops.has(stepsTo(path)[0]) &&
      trials.hasReader(path, keywords)
  );
}

function languagesOf({ trials }: Tracer, paths: string[]): Record<string, string> {
  const chosen = new Set(paths);
  return describeLanguages([...trials.languages].filter(([path]) => chosen.has(path)), isSource);
}
