import { sameList } from "../../catalog/compare.ts";
import { addFlags, withFuzzy } from "../../catalog/flags.ts";
import { marker } from "../../catalog/marker.ts";
import { createMessage, hasHeaderKey, isFuzzy, type Message } from "../../catalog/message.ts";
import { splitReference } from "../../catalog/reference.ts";
import type { GuessTest } from "./guesses.ts";
import { mergeHeaderText } from "./header.ts";
import { isBlank, mergeTranslation, sameText, type Translation } from "./translation.ts";
import { mapVersions, mergeLists, mergeNotes, pick, type Versions } from "./values.ts";

export interface MergedEntry {
  message: Message;
  isConflict: boolean;
}

/** Whether a translator has written, approved or annotated the entry since the base. */
export function hasNewWork(base: Message | undefined, entry: Message): boolean {
  if (entry.comments.some((line) => !base?.comments.includes(line))) return true;
  return !isBlank(entry) && (!base || !sameText(base, entry) || isFuzzy(base) && !isFuzzy(entry));
}

/** For a message that only one side has. Undefined if it is to go. */
export function mergeLoneEntry(base: Message | undefined, entry: Message): Message | undefined {
  if (!base || hasHeaderKey(entry) || base.obsolete && !entry.obsolete) return entry;
  // The other side removed the message. A translator's new work on it is kept, as obsolete.
  return hasNewWork(base, entry) ? { ...entry, obsolete: true, references: [] } : undefined;
}

/** For a message that both sides have. */
export function mergeSharedEntry(versions: Versions<Message>, isGuess: GuessTest): MergedEntry {
  const [, ours] = versions;
  const each = <T>(get: (message: Message) => T): Versions<T> => mapVersions(versions, get);
  const { msgstr, msgidPlural, previous, fuzzy, isConflict = false, note } = hasHeaderKey(ours)
    ? mergeHeader(each(({ msgstr }) => msgstr[0]), pick(each(isFuzzy), () => false))
    : mergeTranslation(versions, isGuess);
  const all = mergeLists(each(({ flags }) => withFuzzy(flags, false)));
  // Where both sides gave a flag a new value, ours stands.
  const own = all.filter((flag) => ours.flags.includes(flag));
  const flags = sameList(own, all) ? all : addFlags(own, all);
  const message = createMessage({
    ...ours,
    msgidPlural,
    msgstr,
    previous,
    comments: mergeNotes(each(({ comments }) => comments)).concat(note ?? []),
    extractedComments: mergeLists(each(({ extractedComments }) => extractedComments)),
    references: mergeLists(each(({ references }) => references), (one) => splitReference(one).file),
    flags: withFuzzy(flags, fuzzy),
    obsolete: pick(each(({ obsolete }) => obsolete), () => false),
    line: undefined,
  });
  return { message, isConflict };
}

function mergeHeader(texts: Versions<string>, fuzzy: boolean): Translation {
  const { text, lostRule } = mergeHeaderText(texts);
  if (lostRule === undefined) return { msgstr: [text], fuzzy };
  return { msgstr: [text], fuzzy: true, isConflict: true, note: `${marker("theirs")} ${lostRule}` };
}
