import { largestGroups } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { looksLikeKeyword } from "../../../extract/core/keyword_names.ts";
import { shortName } from "../../search/call_at.ts";
import type { TextPlace } from "./places.ts";
import { identity, notAmong, type Trials, type Variation } from "./trials.ts";

/** How many candidates are tried, and on how many files beside those that suggested them. */
const MOST_CANDIDATES = 40, MOST_WITNESSES = 40;

/** How much of what a new keyword adds must be in the catalogs, if its name looks like one, and if not. */
const LIKELY_NAME_SHARE = 0.4, OTHER_NAME_SHARE = 0.7;

/** A name of the second sort that finds fewer messages than this must add no other text. */
const FEW_MESSAGES = 4;

/** A default keyword is at fault if less than this share of what it finds is in the catalogs. */
const LEAST_DEFAULT_SHARE = 0.2;

/** The places that are calls with all of their message, by the keyword that they suggest. */
function bySuggestedKeyword(places: TextPlace[]): [keyword: string, places: TextPlace[]][] {
  const calls = places.filter(({ shape }) => shape !== undefined);
  return largestGroups(calls, ({ call, shape }) => shortName(call!.name) + shape);
}

/**
 * The keywords that would extract messages at these places. Each is tried on the `sources`, and is
 * taken if most of what it adds is in the catalogs.
 */
export async function learnKeywords(
  trials: Trials,
  places: TextPlace[],
  sources: string[],
  base: Variation,
): Promise<string[]> {
  const learned: string[] = [], open = new Set(places.map(({ message }) => message));
  for (const [, candidate] of bySuggestedKeyword(places).slice(0, MOST_CANDIDATES)) {
    const wanted = candidate.filter(({ message }) => open.has(message));
    const messages = [...new Set(wanted.map(({ message }) => message))];
    if (messages.length === 0) continue;
    const { name } = wanted[0].call!, isLikely = looksLikeKeyword(shortName(name));
    const least = isLikely ? 1 : 2;
    if (messages.length < least) continue;
    const paths = new Set([
      ...spread([...new Set(wanted.map(({ path }) => path))]),
      ...spread(sources.filter((path) => trials.mentions(path, name))),
    ]);
    const before = await trials.readAll(paths, {
      ...base,
      keywords: base.keywords.concat(learned),
    });
    let best: { keyword: string; gained: number } | undefined;
    for (const keyword of spellings(wanted)) {
      const keywords = [...base.keywords, ...learned, keyword];
      const after = await trials.readAll(paths, { ...base, keywords });
      const fresh = distinct(
        [...after].flatMap(([path, now]) => notAmong(now, new Map([[path, before.get(path)!]]))),
      );
      const known = fresh.filter(trials.isKnown).length;
      const gained = notAmong(messages, before).length - notAmong(messages, after).length;
      const share = isLikely ? LIKELY_NAME_SHARE : gained < FEW_MESSAGES ? 1 : OTHER_NAME_SHARE;
      const isSound = gained >= least && known >= share * fresh.length;
      // A longer name is safer, so a shorter one has to find more.
      if (isSound && gained > (best?.gained ?? 0)) best = { keyword, gained };
    }
    if (!best) continue;
    learned.push(best.keyword);
    for (const message of messages) open.delete(message);
  }
  return learned;
}

/** The ways to name the function of these calls, longest first. */
function spellings(places: TextPlace[]): string[] {
  const [{ call, shape }] = places, { name } = call!, last = name.replace(/^.*[.:]/, "");
  const qualified = /[\w$]+(?:\.|::)[^.:]+$/.exec(name)?.[0] ?? last;
  const isAlways = !/^(?:self|this)\b/.test(qualified) &&
    places.every(({ call }) => call!.name.endsWith(qualified));
  // Rust has functions and macros of one name.
  const plain = places.map(({ call }) => call!.name.replace(/^.*[.:]/, ""));
  return [...new Set([...isAlways ? [qualified] : [], ...plain])].map((one) => one + shape);
}

function spread(paths: string[]): string[] {
  const step = Math.ceil(paths.length / MOST_WITNESSES);
  return paths.filter((_, index) => index % step === 0);
}

function distinct(messages: Message[]): Message[] {
  return [...new Map(messages.map((message) => [identity(message), message])).values()];
}

/** Whether many of these places are calls of a default keyword that mostly takes other text. */
export async function blamesDefault(
  trials: Trials,
  places: TextPlace[],
  sources: string[],
  keywords: readonly string[],
  least: number,
): Promise<boolean> {
  const listed = new Set(keywords.map(shortName));
  for (const [keyword, group] of bySuggestedKeyword(places)) {
    if (group.length < least || listed.has(shortName(keyword))) continue;
    const paths = spread(sources.filter((path) => trials.mentions(path, keyword)));
    const yields = await trials.readAll(paths, { keywords: [keyword], defaultKeywords: false });
    const given = distinct([...yields.values()].flat());
    if (given.filter(trials.isKnown).length < LEAST_DEFAULT_SHARE * given.length) return true;
  }
  return false;
}
