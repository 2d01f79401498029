import { groupBy } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import type { Place } from "./places.ts";
import { identity, notAmong, shortName, type Trials, type Variation } from "./trials.ts";

/** Names that need little evidence: `_x`, `N_`, `_fsdomain`, `tr`, `$t`, `mc`, `NG`, `gettext_f`. */
const KEYWORD_LIKE =
  /gettext|i18n|l10n|[Tt]ransl|^trans$|[Ll]ocali[sz]|^_|_$|__|^\$?[A-Za-z]?[tT]r?[a-z]?$|^mc$|^[A-Z]{1,2}$/;

/** How many candidates are tried, and on how many files beside those that suggested them. */
const MOST_CANDIDATES = 40, MOST_WITNESSES = 40;

function looksLikeKeyword(name: string): boolean {
  return KEYWORD_LIKE.test(shortName(name));
}

/**
 * The keywords that would extract messages at these places. Each is tried on the `sources`, and is
 * taken if most of what it adds is in the catalogs.
 */
export async function learnKeywords(
  trials: Trials,
  places: Place[],
  sources: string[],
  base: Variation,
): Promise<string[]> {
  const calls = places.filter(({ call }) => call?.shape !== undefined);
  const candidates = [...groupBy(calls, ({ call }) => shortName(call!.name) + call!.shape).values()]
    .sort((a, b) => b.length - a.length).slice(0, MOST_CANDIDATES);
  const learned: string[] = [], open = new Set(places.map(({ message }) => message));
  for (const candidate of candidates) {
    const wanted = candidate.filter(({ message }) => open.has(message));
    const messages = [...new Set(wanted.map(({ message }) => message))];
    if (messages.length === 0) continue;
    const { name } = wanted[0].call!, least = looksLikeKeyword(name) ? 1 : 2;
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
      const share = least === 1 ? 0.4 : gained < 4 ? 1 : 0.7;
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
function spellings(places: Place[]): string[] {
  const { name, shape } = places[0].call!, last = name.replace(/^.*[.:]/, "");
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
  places: Place[],
  sources: string[],
  keywords: readonly string[],
  least: number,
): Promise<boolean> {
  const listed = new Set(keywords.map(shortName));
  const calls = places.filter(({ call }) => call?.shape !== undefined);
  for (
    const [keyword, group] of groupBy(calls, ({ call }) => shortName(call!.name) + call!.shape)
  ) {
    if (group.length < least || listed.has(shortName(keyword))) continue;
    const paths = spread(sources.filter((path) => trials.mentions(path, keyword)));
    const yields = await trials.readAll(paths, { keywords: [keyword], defaultKeywords: false });
    const given = distinct([...yields.values()].flat());
    if (5 * given.filter(trials.isKnown).length < given.length) return true;
  }
  return false;
}
