// The lines that show one change, in any format.

import { readFlags, withFuzzy } from "../../../lib/catalog/flags.ts";
import {
  hasText,
  isFuzzy,
  type Message,
  type PreviousStrings,
} from "../../../lib/catalog/message.ts";
import { sameSource } from "../../../lib/catalog/compare.ts";
import { type Aspect, reviewedAspects } from "../../../lib/changes/changes_between.ts";
import { markWords, type Span } from "../../../lib/diff/mark_words.ts";

export interface Line {
  /** Whether it is only in the earlier version, only in the later one, or in both. */
  sign: "-" | "+" | " ";
  label: string;
  spans: Span[];
}

type Text = string | undefined;

/** One line for a text that stayed, and otherwise one for each version that has it. */
export function compareTexts(label: string, before: Text, after: Text): Line[] {
  const whole = (sign: Line["sign"], text: Text): Line[] =>
    text === undefined ? [] : [{ sign, label, spans: [{ text, isMarked: false }] }];
  if (before === after) return whole(" ", after);
  if (!before || !after) return [...whole("-", before), ...whole("+", after)];
  const [old, now] = markWords(before, after);
  return [{ sign: "-", label, spans: old }, { sign: "+", label, spans: now }];
}

/** What an update brings from the template. */
const SOURCE_ASPECTS: readonly Aspect[] = ["flags", "notes", "files"];

/** A change that came from the template is shown without the translation, and so alike in all languages. */
export function changeLines(was: Message | undefined, now: Message | undefined): Line[] {
  const isFromSource = was && now && sameSource(was, now) && isFuzzy(was) === isFuzzy(now) &&
    reviewedAspects(was, now, readFlags).every((aspect) => SOURCE_ASPECTS.includes(aspect));
  return isFromSource ? entryLines(untranslated(was), untranslated(now)) : entryLines(was, now);
}

function untranslated(message: Message): Message {
  return { ...message, msgstr: [""], flags: withFuzzy(message.flags, false), previous: undefined };
}

/** An entry's source and translation, and whatever else differs but for its references. */
function entryLines(was: Message | undefined, now: Message | undefined): Line[] {
  const aspects = was && now ? reviewedAspects(was, now, readFlags) : [];
  const part = (label: string, isShown: boolean, textOf: (message: Message) => string) =>
    isShown
      ? compareTexts(label, was && textOf(was) || undefined, now && textOf(now) || undefined)
      : [];
  return [
    ...part("domain", true, ({ domain }) => domain ?? ""),
    ...sourceLines("", was, now),
    ...previousLines(was, now),
    ...translationLines(was, now),
    ...part(
      "flags",
      aspects.includes("flags") || !!now && isFuzzy(now),
      ({ flags }) => flags.join(", "),
    ),
    ...part(
      "comment",
      !was || !now || aspects.includes("comments"),
      ({ comments }) => comments.join("\n"),
    ),
    ...part(
      "note",
      aspects.includes("notes"),
      ({ extractedComments }) => extractedComments.join("\n"),
    ),
  ];
}

function sourceLines(
  prefix: string,
  was: PreviousStrings | undefined,
  now: PreviousStrings | undefined,
): Line[] {
  return [
    ...compareTexts(prefix + "msgctxt", was?.msgctxt, now?.msgctxt),
    ...compareTexts(prefix + "msgid", was?.msgid, now?.msgid),
    ...compareTexts(prefix + "plural", was?.msgidPlural, now?.msgidPlural),
  ];
}

/** What changed in the source since the translation of a fuzzy entry was made, or else in the `#|` lines. */
function previousLines(was: Message | undefined, now: Message | undefined): Line[] {
  // A rewording shows that already.
  if (!now || was && sameSource(was, now.previous)) return [];
  const origin = isFuzzy(now) ? now.previous : was && isFuzzy(was) && !now.previous && was.previous;
  if (origin && !sameSource(origin, now)) {
    return sourceLines("source ", origin, now).filter(({ sign }) => sign !== " ");
  }
  return sameSource(was?.previous, now.previous)
    ? []
    : sourceLines("#| ", was?.previous, now.previous);
}

function translationLines(was: Message | undefined, now: Message | undefined): Line[] {
  const [old, later] = [was, now].map((one) => one && hasText(one) ? one.msgstr : []);
  const count = Math.max(old.length, later.length);
  return Array.from(
    { length: count },
    (_, form) => compareTexts(count > 1 ? `msgstr[${form}]` : "msgstr", old[form], later[form]),
  ).flat();
}
