import {
  hasHeaderKey,
  hasTranslation,
  isFuzzy,
  type Message,
  type PreviousStrings,
} from "../../catalog/message.ts";
import { splitReference } from "../../catalog/reference.ts";
import type { Guess, Guesser, GuessRequest } from "../match.ts";
import { rememberingDiffer } from "./changes.ts";
import { Ruler } from "./distance.ts";
import { type Example, Habits, splitEnding } from "./habits.ts";
import { rememberingOpposites } from "./opposites.ts";
import { repairedMsgid, type Tools } from "./repair.ts";
import { repairForms } from "./repair_forms.ts";
import { Vocabulary } from "./vocabulary.ts";
import { WordIndex } from "./word_index.ts";

interface Candidate extends Example {
  message: Message;
  /** What the translation was made for. */
  madeFor: PreviousStrings;
  /** Whether it was in use, and is not in the new template. */
  hasLeft: boolean;
}

interface CandidatePool extends Tools {
  candidates: Candidate[];
  /** The words of each candidate. */
  texts: number[][];
  vocabulary: Vocabulary;
  index: WordIndex;
  ruler: Ruler;
  areOpposites(a: string, b: string): boolean;
}

/** What depends on msgids alone, and so is the same for every language. */
type Shared = Pick<CandidatePool, "differ" | "areOpposites">;

const DEFAULT_THRESHOLD = 0.6;
/** How many candidates are measured for a query, and how many of those get a trial repair. */
const SHORTLIST = 10, TRIAL_LIMIT = 4;
const REFERENCE_LIMIT = 4;
/** By how much a repair is expected to shorten a distance at most. */
const REPAIR_REACH = 0.4;
/** The share of a repaired difference that still counts. */
const REPAIRED_SHARE = 0.1;
/** A change reaches into the grammar around it, by this part of a word. */
const SPILL = 0.15;
/** No candidate has less from {@link doubtAbout}. */
const LEAST_DOUBT = 0.8 * 0.9;

/** Guesses by words. One guesser saves time over the catalogs of a template, with the same results. */
export function wordGuesser(): Guesser {
  const shared = { differ: rememberingDiffer(), areOpposites: rememberingOpposites() };
  return (request) => guessByWords(request, shared);
}

/** For each query, the translation that was made for the nearest words, and a way to repair it. */
function guessByWords(request: GuessRequest, shared: Shared): (Guess | undefined)[] {
  const { queries, threshold = DEFAULT_THRESHOLD } = request;
  const candidates = candidatesOf(request), vocabulary = new Vocabulary();
  const texts = candidates.map(({ msgid }) => vocabulary.wordsOf(msgid));
  const wantedTexts = queries.map(({ msgid }) => vocabulary.wordsOf(msgid));
  vocabulary.close();
  const index = new WordIndex(texts, vocabulary), ruler = new Ruler(index);
  const habits = new Habits(candidates, (word) => index.holders(vocabulary.wordsOf(word)[0]));
  const search = { candidates, texts, vocabulary, index, ruler, habits, ...shared };
  return queries.map((wanted, i): Guess | undefined => {
    const best = findAncestor(wanted, wantedTexts[i], 1 - threshold, search);
    return best && {
      source: best.message,
      repair: (forms) => repairForms(forms, best.madeFor, wanted, search),
    };
  });
}

/** The candidate that leaves the least to do after its repair, if that is within `limit`. */
function findAncestor(
  wanted: Message,
  words: number[],
  limit: number,
  search: CandidatePool,
): Candidate | undefined {
  const { candidates, texts, vocabulary, index, ruler } = search;
  let files: string[] | undefined;
  const spill = SPILL / (words.length + 1);
  let best: Candidate | undefined, least = Infinity, trials = TRIAL_LIMIT;
  const isHopeless = (before: number, lasting: number, doubt: number) => {
    const hope = weigh(before, Math.max(lasting, before - REPAIR_REACH), doubt, spill);
    return hope > limit || hope >= least;
  };
  for (const i of index.nearest(words, SHORTLIST)) {
    const candidate = candidates[i], { whole, lasting } = ruler.gap(texts[i], words);
    if (isHopeless(whole, lasting, LEAST_DOUBT)) continue;
    const doubt = doubtAbout(candidate, files ??= filesOf(wanted));
    if (isHopeless(whole, lasting, doubt)) continue;
    const before = ruler.distance(texts[i], words, whole);
    let after = before;
    if (whole > lasting && !isHopeless(before, lasting, doubt) && trials-- > 0) {
      const msgid = repairedMsgid(candidate, wanted.msgid, search);
      if (msgid !== undefined) after = ruler.distance(vocabulary.wordsOf(msgid), words);
    }
    const distance = weigh(before, after, doubt, spill);
    if (distance > limit || distance >= least) continue;
    const rank = distance + tieBreak(candidate, wanted) + doubt / 1000;
    if (rank < least && (whole === 0 || !search.areOpposites(candidate.msgid, wanted.msgid))) {
      best = candidate, least = rank;
    }
  }
  return best;
}

/** One distance, from those before and after the repair. */
function weigh(before: number, after: number, doubt: number, spill: number): number {
  if (before === 0) return 0;
  return Math.min(1, doubt * (REPAIRED_SHARE * before + (1 - REPAIRED_SHARE) * after) + spill);
}

function candidatesOf({ old, compendium, continued }: GuessRequest): Candidate[] {
  const candidates: Candidate[] = [], kept = continued();
  const add = (message: Message, hasLeft: boolean) => {
    if (!hasTranslation(message) || hasHeaderKey(message)) return;
    const madeFor = message.previous && isFuzzy(message) ? message.previous : message;
    candidates.push({
      msgid: madeFor.msgid,
      translation: message.msgstr[0],
      message,
      madeFor,
      hasLeft,
    });
  };
  for (const message of old) add(message, !message.obsolete && !kept.has(message));
  for (const message of compendium) add(message, false);
  return candidates;
}

/** A factor for the distance, which is smaller for a likelier ancestor. */
function doubtAbout({ message, hasLeft }: Candidate, files: string[]): number {
  return (hasLeft ? 0.8 : 0.95) * (isInFiles(message, files) ? 0.9 : 1) *
    (isFuzzy(message) ? 1.2 : 1);
}

function filesOf({ references }: Message): string[] {
  return references.slice(0, REFERENCE_LIMIT).map((one) => splitReference(one).file);
}

function isInFiles({ references }: Message, files: string[]): boolean {
  for (let i = 0; i < references.length && i < REFERENCE_LIMIT; i++) {
    const place = references[i];
    for (const file of files) {
      const endsThere = place.length === file.length ||
        place.length > file.length && place[file.length] === ":";
      if (endsThere && place.startsWith(file)) return true;
    }
  }
  return false;
}

/** Decides between candidates with the same words. */
function tieBreak({ madeFor }: Candidate, wanted: Message): number {
  const differences = [
    madeFor.msgid !== wanted.msgid,
    splitEnding(madeFor.msgid)[0] !== splitEnding(wanted.msgid)[0],
    madeFor.msgctxt !== wanted.msgctxt,
    (madeFor.msgidPlural === undefined) !== (wanted.msgidPlural === undefined),
  ];
  return differences.filter(Boolean).length / 100;
}
