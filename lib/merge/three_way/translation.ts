import { sameList, sameSource } from "../../catalog/compare.ts";
import { marker } from "../../catalog/marker.ts";
import { isFuzzy, type Message, type PreviousStrings, quoteForms } from "../../catalog/message.ts";
import type { GuessTest } from "./guesses.ts";
import { mapVersions, pick, type Versions } from "./values.ts";

/** The merged strings of an entry. */
export type Translation = Pick<Message, "msgstr" | "msgidPlural" | "previous"> & {
  fuzzy: boolean;
  isConflict?: boolean;
  /** A comment to add. */
  note?: string | undefined;
};

/** What a side's change is worth. When both sides made one, the higher wins. */
const RANK = { blank: 0, guess: 1, draft: 2, carriedOver: 3, finished: 4 };

export const isBlank = ({ msgstr }: Message): boolean => !msgstr.some(Boolean);
export const sameText = (a: Message, b: Message): boolean => sameList(a.msgstr, b.msgstr);

const sameState = (a: Message, b: Message): boolean =>
  sameText(a, b) && isFuzzy(a) === isFuzzy(b) && a.msgidPlural === b.msgidPlural;

export function sourceOf({ msgctxt, msgid, msgidPlural }: Message): PreviousStrings {
  return { msgctxt, msgid, msgidPlural };
}

export function mergeTranslation(versions: Versions<Message>, isGuess: GuessTest): Translation {
  const [base, ours, theirs] = versions;
  if (sameState(ours, theirs)) {
    const { msgstr, msgidPlural, previous } = base && sameSource(base.previous, ours.previous)
      ? theirs
      : ours;
    return { msgstr, msgidPlural, previous, fuzzy: isFuzzy(ours) };
  }
  // Bringing an obsolete translation back is a change, if the other side came up with another text.
  const isRevived = base?.obsolete && !ours.obsolete && !theirs.obsolete && !sameText(ours, theirs);
  let note: string | undefined;
  const winner = pick<Message | undefined>([isRevived ? undefined : base, ours, theirs], () => {
    const [own, other] = [ours, theirs].map((side) => rankOf(side, base, isGuess));
    const [better, worse] = other > own ? [theirs, ours] : [ours, theirs];
    if (sameText(ours, theirs)) return isFuzzy(better) && !isFuzzy(worse) ? worse : better;
    if (own === other) return own <= RANK.guess ? ours : undefined;
    if (Math.min(own, other) === RANK.draft) note = noteOnLoser(worse, better);
    return better;
  }, (a, b) => sameState(a!, b!));
  const plural = pick(
    mapVersions(versions, ({ msgidPlural }) => msgidPlural ?? null),
    () => (winner ?? ours).msgidPlural ?? null,
  ) ?? undefined;
  if (!winner) return conflict(ours, theirs, plural);
  const formCount = Math.max(ours.msgstr.length, theirs.msgstr.length);
  return { ...fitPlural(winner, plural, formCount), note };
}

function rankOf(side: Message, base: Message | undefined, isGuess: GuessTest): number {
  if (isBlank(side)) return RANK.blank;
  const isOldText = base !== undefined && sameText(base, side);
  if (isFuzzy(side)) return isOldText || isGuess(side) ? RANK.guess : RANK.draft;
  if (side.msgstr.includes("")) return isOldText ? RANK.guess : RANK.draft;
  return isOldText && !isFuzzy(base) ? RANK.carriedOver : RANK.finished;
}

/** Nobody has called a half-translated plural doubtful, so its own wording stays in sight. */
function noteOnLoser(loser: Message, winner: Message): string | undefined {
  const addsNothing = loser.msgstr.every((text, form) => !text || text === winner.msgstr[form]);
  return isFuzzy(loser) || addsNothing ? undefined : `Unfinished translation: ${quoteForms(loser)}`;
}

/** The winner's translation, which needs a review if it was made for another plural. */
function fitPlural(winner: Message, plural: string | undefined, formCount: number): Translation {
  const { msgstr, msgidPlural, previous } = winner, fuzzy = isFuzzy(winner);
  if (msgidPlural === plural) return { msgstr, msgidPlural, previous, fuzzy };
  return {
    msgstr: msgidPlural === undefined ? new Array<string>(formCount).fill(msgstr[0]) : msgstr,
    // Forms are never dropped to fit a singular: the next update does that, in the open.
    msgidPlural: plural ?? (msgstr.length > 1 ? msgidPlural : undefined),
    previous: fuzzy || isBlank(winner) ? previous : sourceOf(winner),
    fuzzy: true,
  };
}

function conflict(ours: Message, theirs: Message, plural: string | undefined): Translation {
  const msgstr = Array.from(
    { length: Math.max(ours.msgstr.length, theirs.msgstr.length) },
    (_, form) => {
      const [a = "", b = ""] = [ours.msgstr[form], theirs.msgstr[form]];
      return a === b
        ? a
        : `${marker("ours")}\n${a}${a.endsWith("\n") ? "" : "\n"}${marker("theirs")}\n${b}`;
    },
  );
  return {
    msgstr,
    msgidPlural: plural ?? ours.msgidPlural ?? theirs.msgidPlural,
    fuzzy: true,
    isConflict: true,
  };
}
