import { sameList, sameSource } from "../../catalog/compare.ts";
import { marker } from "../../catalog/marker.ts";
import { isFuzzy, type Message, type PreviousStrings, quoteForms } from "../../catalog/message.ts";
import { mapVersions, pick, type Versions } from "./values.ts";

/** The merged strings of an entry. */
export type Translation = Pick<Message, "msgstr" | "msgidPlural" | "previous"> & {
  fuzzy: boolean;
  isConflict?: boolean;
  /** A comment to add. */
  note?: string | undefined;
};

/** Whether some entry had the text already, so that a tool may have copied it from there. */
export type IsKnown = (text: string) => boolean;

/** What a side's change is worth. When both sides made one, the higher wins. */
const RANK = { blank: 0, guess: 1, carriedOver: 2, draft: 3, finished: 4 };

export const isBlank = ({ msgstr }: Message): boolean => !msgstr.some(Boolean);
export const sameText = (a: Message, b: Message): boolean => sameList(a.msgstr, b.msgstr);

const sameState = (a: Message, b: Message): boolean =>
  sameText(a, b) && isFuzzy(a) === isFuzzy(b) && a.msgidPlural === b.msgidPlural;

export function sourceOf({ msgctxt, msgid, msgidPlural }: Message): PreviousStrings {
  return { msgctxt, msgid, msgidPlural };
}

export function mergeTranslation(versions: Versions<Message>, isKnown: IsKnown): Translation {
  const [base, ours, theirs] = versions;
  if (sameState(ours, theirs)) {
    const { msgstr, msgidPlural, previous } = base && sameSource(base.previous, ours.previous)
      ? theirs
      : ours;
    return { msgstr, msgidPlural, previous, fuzzy: isFuzzy(ours) };
  }
  const rank = (side: Message): number => rankOf(side, base, isKnown);
  let note: string | undefined;
  const winner = pick<Message | undefined>(versions, () => {
    const [better, worse] = rank(theirs) > rank(ours) ? [theirs, ours] : [ours, theirs];
    if (sameText(ours, theirs)) return isFuzzy(better) && !isFuzzy(worse) ? worse : better;
    if (rank(worse) < RANK.draft) return better;
    if (rank(worse) === rank(better)) return undefined;
    note = noteOnLoser(worse, better);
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

function rankOf(side: Message, base: Message | undefined, isKnown: IsKnown): number {
  if (isBlank(side)) return RANK.blank;
  const isOldText = base !== undefined && sameText(base, side);
  if (isFuzzy(side)) {
    const isCopied = isOldText || side.previous !== undefined && side.msgstr.every(isKnown);
    return isCopied ? RANK.guess : RANK.draft;
  }
  if (isOldText && !isFuzzy(base)) return RANK.carriedOver;
  return side.msgstr.includes("") ? RANK.draft : RANK.finished;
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
