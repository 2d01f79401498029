import { sameList } from "../../catalog/compare.ts";
import { addFlags, withFuzzy } from "../../catalog/flags.ts";
import { marker } from "../../catalog/marker.ts";
import { createMessage, hasHeaderKey, isFuzzy, type Message } from "../../catalog/message.ts";
import { splitReference } from "../../catalog/reference.ts";
import { mergeHeaderText } from "./header.ts";
import { mergeLists, pick, type Versions } from "./values.ts";

export interface MergedEntry {
  message: Message;
  isConflict: boolean;
}

type Translation = Pick<Message, "msgstr" | "msgidPlural" | "previous"> & {
  fuzzy: boolean;
  isConflict?: boolean;
  note?: string;
};

const isBlank = ({ msgstr }: Message): boolean => msgstr.every((form) => form === "");
const sameTranslation = (a: Message, b: Message): boolean => sameList(a.msgstr, b.msgstr);

/** An obsolete entry whose first form is empty is not written, whatever its other forms hold. */
function canBeObsolete(msgstr: string[]): boolean {
  return msgstr[0] !== "" || msgstr.every((form) => form === "");
}

/** For a message that only one side has. Undefined if it is to go. */
export function mergeLoneEntry(base: Message | undefined, entry: Message): Message | undefined {
  if (!base || hasHeaderKey(entry) || base.obsolete && !entry.obsolete) return entry;
  // The other side removed the message. A translator's new work on it is kept, as obsolete.
  const isUntouched = sameTranslation(base, entry) && sameList(base.comments, entry.comments);
  if (isUntouched || isBlank(entry)) return undefined;
  return { ...entry, obsolete: canBeObsolete(entry.msgstr), references: [] };
}

/** For a message that both sides have. */
export function mergeSharedEntry(versions: Versions<Message>): MergedEntry {
  const [base, ours, theirs] = versions;
  const each = <T>(
    get: (message: Message) => T,
  ): Versions<T> => [base && get(base), get(ours), get(theirs)];
  const { msgstr, msgidPlural, previous, fuzzy, isConflict = false, note } = hasHeaderKey(ours)
    ? mergeHeader(each(({ msgstr }) => msgstr[0]), pick(each(isFuzzy), () => false))
    : mergeTranslation(versions, each);
  const all = mergeLists(each(({ flags }) => withFuzzy(flags, false)));
  // Where both sides gave a flag a new value, ours stands.
  const own = all.filter((flag) => ours.flags.includes(flag));
  const flags = sameList(own, all) ? all : addFlags(own, all);
  const message = createMessage({
    ...ours,
    msgidPlural,
    msgstr,
    previous,
    comments: mergeLists(each(({ comments }) => comments)).concat(note ?? []),
    extractedComments: mergeLists(each(({ extractedComments }) => extractedComments)),
    references: mergeLists(each(({ references }) => references), (one) => splitReference(one).file),
    flags: withFuzzy(flags, fuzzy),
    obsolete: pick(each(({ obsolete }) => obsolete), () => false) && canBeObsolete(msgstr),
    line: undefined,
  });
  return { message, isConflict };
}

function mergeHeader(texts: Versions<string>, fuzzy: boolean): Translation {
  const { text, lostRule } = mergeHeaderText(texts);
  if (lostRule === undefined) return { msgstr: [text], fuzzy };
  return { msgstr: [text], fuzzy: true, isConflict: true, note: `${marker("theirs")} ${lostRule}` };
}

function mergeTranslation(
  versions: Versions<Message>,
  each: <T>(get: (message: Message) => T) => Versions<T>,
): Translation {
  const [, ours, theirs] = versions;
  const plural =
    pick(each(({ msgidPlural }) => msgidPlural ?? null), () => ours.msgidPlural ?? null) ??
      undefined;
  if (sameTranslation(ours, theirs)) {
    const fuzzy = pick(each(isFuzzy), () => false);
    return { ...isFuzzy(ours) === fuzzy ? ours : theirs, msgidPlural: plural, fuzzy };
  }
  // Emptying a translation, or only resizing its empty forms, never beats writing one.
  const winner = pick<Message | undefined>(
    versions,
    () => isBlank(theirs) ? ours : isBlank(ours) ? theirs : undefined,
    (a, b) => sameTranslation(a!, b!),
  );
  if (winner) {
    const fits = winner.msgidPlural === plural;
    // Forms are never dropped to fit a singular: the next update does that, in the open.
    const msgidPlural = plural ?? (winner.msgstr.length > 1 ? winner.msgidPlural : undefined);
    const count = plural === undefined ? 0 : Math.max(ours.msgstr.length, theirs.msgstr.length);
    const msgstr = winner.msgidPlural === undefined && count > 1
      ? new Array<string>(count).fill(winner.msgstr[0])
      : winner.msgstr;
    return { msgstr, msgidPlural, previous: winner.previous, fuzzy: isFuzzy(winner) || !fits };
  }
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
