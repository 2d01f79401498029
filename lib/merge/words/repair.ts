import type { Differ } from "./changes.ts";
import { applyEdits, findEdits } from "./edits.ts";
import { type Example, type Habits, isCapital, isSmall, splitEnding } from "./habits.ts";

export interface Tools {
  habits: Habits;
  differ: Differ;
}

/** Signs and tags that come in pairs. */
const PAIRS: [RegExp, RegExp][] = [
  [/\(/g, /\)/g],
  [/\[/g, /\]/g],
  [/\{/g, /\}/g],
  [/</g, />/g],
  [/<\w[^<>]*(?<!\/)>/g, /<\/\w+>/g],
];
const PAIRED_SIGN = /[()[\]{}<>"`']/;
const QUOTES = [/"/g, /`/g, /'/g];

/** The translation with those changes from its msgid to `wanted` that need no translator. */
export function repair({ msgid, translation }: Example, wanted: string, tools: Tools): string {
  const old = partsOf(msgid), next = partsOf(wanted), own = partsOf(translation);
  if (own.body === "") return translation;
  const edited = editBodies(old.body, next.body, own.body, tools) ??
    { msgid: old.body, translation: own.body };
  const body = withAccelerator(edited.translation, edited.msgid, next.body);
  return (old.indent === next.indent ? own : next).indent +
    withInitial(body, edited.msgid, next.body, tools.habits) +
    (old.signs === next.signs ? own.signs : tools.habits.ending(next.signs)) +
    (old.newlines === next.newlines ? own : next).newlines;
}

/** The words that a repaired translation stands for. Undefined if they are those of its msgid. */
export function repairedMsgid(
  { msgid, translation }: Example,
  wanted: string,
  tools: Tools,
): string | undefined {
  return editBodies(bodyOf(msgid), bodyOf(wanted), bodyOf(translation), tools)?.msgid;
}

function editBodies(
  old: string,
  wanted: string,
  translation: string,
  tools: Tools,
): Example | undefined {
  const edits = old === wanted
    ? []
    : findEdits(tools.differ(old, wanted), { old, wanted, translation, habits: tools.habits });
  if (edits.length === 0) return undefined;
  const own = edits.map(({ inTranslation }) => inTranslation);
  const { body } = partsOf(applyEdits(translation, own));
  const touchesPair = own.some(({ start, end, text }) =>
    PAIRED_SIGN.test(text + translation.slice(start, end))
  );
  if (body === "" || touchesPair && splitsPair(translation, body, old, wanted)) return undefined;
  return { msgid: applyEdits(old, edits.map(({ inMsgid }) => inMsgid)), translation: body };
}

function bodyOf(text: string): string {
  return splitEnding(text)[0].trimStart();
}

function partsOf(text: string): Record<"indent" | "body" | "signs" | "newlines", string> {
  const [rest, signs, newlines] = splitEnding(text), body = rest.trimStart();
  return { indent: rest.slice(0, rest.length - body.length), body, signs, newlines };
}

/** Whether one half of a pair was changed without the other, other than in the msgid. */
function splitsPair(before: string, after: string, old: string, wanted: string): boolean {
  const count = (text: string, sign: RegExp) => text.match(sign)?.length ?? 0;
  const growth = (sign: RegExp) => count(after, sign) - count(before, sign);
  const ownGrowth = (sign: RegExp) => count(wanted, sign) - count(old, sign);
  return PAIRS.some(([open, close]) => {
    const excess = growth(open) - growth(close);
    return excess !== 0 && excess !== ownGrowth(open) - ownGrowth(close);
  }) || QUOTES.some((quote) => growth(quote) % 2 !== 0 && growth(quote) !== ownGrowth(quote));
}

/** Follows a msgid whose first word changed case, also behind a label such as `%s: `. */
function withInitial(text: string, old: string, wanted: string, habits: Habits): string {
  const [label] = /^(?:\S+: )*/.exec(wanted)!;
  const at = old.startsWith(label) && text.startsWith(label) ? label.length : 0;
  const changes = (from: typeof isSmall, to: typeof isSmall) =>
    from(old.charAt(at)) && from(text.charAt(at)) && to(wanted.charAt(at)) &&
    ![old, text, wanted].some((one) => isCapital(one.charAt(at + 1)));
  if (!changes(isSmall, isCapital) && !changes(isCapital, isSmall)) return text;
  return text.slice(0, at) + text.slice(at).replace(/^[^ ,:]+/, (word) => habits.otherCase(word));
}

/** Follows a msgid that lost its accelerator. Which letter a new one gets is the translator's choice. */
function withAccelerator(text: string, old: string, wanted: string): string {
  for (const mark of "&_") {
    const at = old.indexOf(mark);
    if (at < 0 || wanted.includes(mark) || text.split(mark).length !== 2) continue;
    const word = /^[A-Za-z]*.[A-Za-z]+(?![\w;])/.exec(old.slice(old.lastIndexOf(" ", at) + 1))?.[0];
    if (
      !word?.includes(mark) || !wanted.toLowerCase().includes(word.replace(mark, "").toLowerCase())
    ) continue;
    return text.replace(/ ?[(\uff08][&_]\w[)\uff09]/, "").replace(mark, "");
  }
  return text;
}
