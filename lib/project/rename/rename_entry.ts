// What a rename makes of the old and the new message in one file.

import { sameList, sameSource } from "../../catalog/compare.ts";
import { catalogError, quote } from "../../catalog/diagnostic.ts";
import { addFlags, withFuzzy } from "../../catalog/flags.ts";
import {
  hasText,
  isFuzzy,
  type Message,
  type PreviousStrings,
  quoteForms,
} from "../../catalog/message.ts";
import { describeKey, hasKey, type Renaming } from "./renaming.ts";

export interface EntryRename {
  /** It takes the place of the entry whose `line` it has. */
  entry: Message;
  /** The entry that has gone into it. */
  absorbed?: Message | undefined;
  /** Its translation under the strings that it was made for. */
  origin: Message;
  /** Whether it was a fuzzy guess, and nothing else is left of the old entry. */
  isRestored?: boolean;
}

export interface RenamedFile {
  file: string;
  messages: Message[];
  /** Whether it is in the msgids' language, where a translation may be a copy of its msgid. */
  isSourceLanguage: boolean;
}

/** What `update --fuzzy-as-comments` writes. */
const GUESS_COMMENT = /^(?:Similar to|Translated as|Repaired to): "/;

/** Undefined if the file has nothing to rename. */
export function renameEntry(place: RenamedFile, renaming: Renaming): EntryRename | undefined {
  const { from, to } = renaming;
  const old = place.messages.find((one) => hasKey(one, from));
  const twin = place.messages.find((one) => hasKey(one, to));
  // Where only the plural changes, an update has made the old entry itself fuzzy.
  if (!old || old === twin && old.msgidPlural === to.msgidPlural) {
    return twin && restoreGuess(twin, renaming, place);
  }
  if (to.msgidPlural !== undefined && old.msgidPlural === undefined) {
    if (old.obsolete) return undefined;
    throw catalogError("rename-plural", `${describeKey(from)} has no plural to change`, {
      file: place.file,
      line: old.line,
      hint: "a new plural needs translating: add it in the source, then extract and update",
    });
  }
  const moved = withStrings(old, to, place);
  if (!twin || twin === old) return { entry: moved, origin: old };
  const entry = twin.obsolete && (!old.obsolete || hasText(old))
    ? absorbObsolete(moved, twin)
    : joinInto(twin, moved, renaming, place);
  return entry && { entry, absorbed: entry.line === old.line ? twin : old, origin: old };
}

function withStrings(old: Message, to: PreviousStrings, place: RenamedFile): Message {
  const { msgctxt, msgid, msgidPlural = old.msgidPlural } = to;
  const follow = (form: string, index: number) =>
    form === old.msgidPlural && (index > 0 || form !== old.msgid)
      ? msgidPlural!
      : form === old.msgid
      ? msgid
      : form;
  const msgstr = place.isSourceLanguage ? old.msgstr.map(follow) : old.msgstr;
  return { ...old, msgctxt, msgid, msgidPlural, msgstr };
}

/**
 * An update names the old strings in `#|` lines only if the translation was finished for them. An
 * entry that was fuzzy already keeps its earlier lines, or has none.
 */
function restoreGuess(
  guess: Message,
  { from, to, assumeFinished }: Renaming,
  place: RenamedFile,
): EntryRename | undefined {
  if (guess.obsolete || !isFuzzy(guess) || !hasText(guess)) return undefined;
  const assumed = assumeFinished ? { ...from, msgidPlural: guess.msgidPlural } : undefined;
  const madeFor = guess.previous ?? assumed;
  if (!madeFor || !hasKey(madeFor, from)) return undefined;
  if (guess.previous && sameSource(madeFor, guess)) return undefined;
  const plural = madeFor.msgidPlural === undefined
    ? undefined
    : to.msgidPlural ?? madeFor.msgidPlural;
  if (plural !== guess.msgidPlural) return undefined;
  const origin: Message = {
    ...guess,
    ...from,
    msgidPlural: madeFor.msgidPlural,
    flags: withFuzzy(guess.flags, false),
    previous: undefined,
  };
  return { entry: withStrings(origin, to, place), origin, isRestored: true };
}

/** gettext refuses a file with both. An obsolete translation fills a gap, or becomes a comment. */
function absorbObsolete(entry: Message, twin: Message): Message {
  const comments = union(entry.comments, twin.comments);
  if (!hasText(entry) && hasText(twin) && entry.msgidPlural === twin.msgidPlural) {
    return { ...withTranslationOf(twin, entry), comments };
  }
  const differs = hasText(twin) && !sameList(entry.msgstr, twin.msgstr);
  return { ...entry, comments: differs ? comments.concat(asComment(twin)) : comments };
}

/** Undefined where an obsolete old entry has nothing to give. */
function joinInto(
  twin: Message,
  moved: Message,
  { from, to }: Renaming,
  { file, messages }: RenamedFile,
): Message | undefined {
  const agree = sameList(twin.msgstr, moved.msgstr), isFinished = hasText(twin) && !isFuzzy(twin);
  // A translator has dealt with the new message since the update.
  if (moved.obsolete && isFinished && !agree && !twin.obsolete) return undefined;
  if (twin.msgidPlural !== moved.msgidPlural) {
    // A translation that lacks forms, or has too many, is for a translator to finish.
    const changesShape = twin.msgidPlural === undefined || moved.msgidPlural === undefined;
    if (moved.obsolete && (changesShape || twin.obsolete)) return undefined;
    const has = twin.msgidPlural === undefined
      ? "no plural"
      : `the plural ${quote(twin.msgidPlural)}`;
    throw catalogError("rename-plural", `${describeKey(to)} exists already, with ${has}`, {
      file,
      line: twin.line,
      hint: "two messages can become one only with the same plural, which --plural can set",
    });
  }
  const joined = moved.obsolete ? twin : withUsesOf(moved, twin);
  if (!hasText(moved) || agree && isFinished) {
    return { ...joined, comments: union(twin.comments, moved.comments) };
  }
  const isGuessOfOld = isFuzzy(twin) &&
    (hasKey(twin.previous, from) || !!moved.previous && sameSource(twin.previous, moved.previous));
  const differs = hasText(twin) && !agree && !isGuessOfOld;
  if (differs && !moved.obsolete) {
    const message = `two translations would meet: ${describeKey(from)} has ${
      moved.msgstr.map(quote).join(", ")
    }, and ${describeKey(to)} has ${twin.msgstr.map(quote).join(", ")}`;
    const hint = "make them the same or empty one, or give the new message a context";
    throw catalogError("rename-conflict", message, { file, line: twin.line, hint });
  }
  // A guess from a third message may be all that is left of that one's translation.
  const isLastCopy = differs &&
    !messages.some((one) => one !== twin && sameList(one.msgstr, twin.msgstr));
  const comments = union(twin.comments.filter((line) => !GUESS_COMMENT.test(line)), moved.comments);
  return {
    ...withTranslationOf(moved, joined),
    comments: isLastCopy ? comments.concat(asComment(twin)) : comments,
  };
}

/** The entry with what the source code says about the other one too. */
function withUsesOf(other: Message, entry: Message): Message {
  const [first, second] = other.line! < entry.line! ? [other, entry] : [entry, other];
  return {
    ...entry,
    references: union(first.references, second.references),
    extractedComments: union(first.extractedComments, second.extractedComments),
    flags: addFlags(entry.flags, withFuzzy(other.flags, false)),
  };
}

function withTranslationOf(giver: Message, entry: Message): Message {
  const { msgstr, previous } = giver;
  return { ...entry, msgstr, previous, flags: withFuzzy(entry.flags, isFuzzy(giver)) };
}

const asComment = (entry: Message): string => `Obsolete translation: ${quoteForms(entry)}`;

const union = (first: string[], second: string[]): string[] =>
  first.concat(second.filter((line) => !first.includes(line)));
