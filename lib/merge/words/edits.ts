import { type Change, isName, type Token } from "./changes.ts";
import type { Habits } from "./habits.ts";
import { placesOf } from "./places.ts";

/** What takes the place of a stretch of text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** One change, as it is made in the old msgid and in its translation. */
export interface TwinEdit {
  inMsgid: Edit;
  inTranslation: Edit;
}

interface Texts {
  old: string;
  wanted: string;
  translation: string;
  habits: Habits;
}

/** Each change is looked for in the whole translation, so a text with more is left alone. */
const CHANGE_LIMIT = 40;

/** Those changes from `old` to `wanted` that can be made in the translation too. */
export function findEdits(changes: Change[], texts: Texts): TwinEdit[] {
  const edits: TwinEdit[] = [];
  if (changes.length <= CHANGE_LIMIT) {
    for (const change of changes) {
      addEdits(change, texts, edits);
    }
  }
  return edits;
}

/** Of edits that overlap, the first is made. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = "", done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

function addEdits(change: Change, texts: Texts, edits: TwinEdit[]): void {
  const { removed, added } = change, { habits } = texts;
  // A word that the catalog does not know is a name if it takes the place of one.
  const staysAsItIs = (token: Token) =>
    !token.isWord || removed.length > 0 && (habits.keeps(token.key) ?? true);
  const mayStand = removed.length === 0 || texts.translation.includes(removed[0].text);
  const whole = mayStand && added.every(staysAsItIs) &&
    (removed.length === 0
      ? insertion(change, texts)
      : added.length === 0
      ? removal(change, texts)
      : spacedReplacement(change, texts));
  if (whole) return void edits.push(whole);

  // Words changed too, which are the translator's to mend.
  const { oldNames, newNames } = change;
  if (oldNames.length !== newNames.length || oldNames.length > CHANGE_LIMIT) return;
  for (let i = 0; i < oldNames.length; i++) {
    const edit = replacement([oldNames[i]], [newNames[i]], texts);
    if (edit) edits.push(edit);
  }
}

function replacement(removed: Token[], added: Token[], texts: Texts): TwinEdit | undefined {
  const { start } = removed[0], { end } = removed.at(-1)!;
  const text = texts.wanted.slice(added[0].start, added.at(-1)!.end);
  return twinOf({ start, end, text }, start, end, texts);
}

/** Also adds or drops the spaces around it, as from `(a|b)` to `a b`. */
function spacedReplacement({ removed, added }: Change, texts: Texts): TwinEdit | undefined {
  const { old, wanted } = texts;
  let { start } = removed[0], { end } = removed.at(-1)!;
  let from = added[0].start, to = added.at(-1)!.end;
  if (old[start - 1] !== wanted[from - 1]) {
    if (old[start - 1] === " ") start--;
    else if (wanted[from - 1] === " ") from--;
  }
  if (old[end] !== wanted[to]) {
    if (old[end] === " ") end++;
    else if (wanted[to] === " ") to++;
  }
  return twinOf({ start, end, text: wanted.slice(from, to) }, start, end, texts) ??
    replacement(removed, added, texts);
}

function removal({ removed, before, after }: Change, texts: Texts): TwinEdit | undefined {
  // A word that reads the same in both languages still has grammar around it.
  if (removed.some(({ isWord }) => isWord)) return undefined;
  const { start } = removed[0], { end } = removed.at(-1)!;
  // One of the spaces around it goes too.
  const edit = !before
    ? { start, end: after?.start ?? end, text: "" }
    : { start: !after || after.start > end ? before.end : start, end, text: "" };
  const twin = twinOf(edit, edit.start, edit.end, texts) ??
    twinOf({ start, end, text: "" }, start, end, texts);
  return twin && { ...twin, inTranslation: withoutQuotes(twin.inTranslation, texts.translation) };
}

/** Widens a removal to the quotes that the translator put around it. */
function withoutQuotes(edit: Edit, translation: string): Edit {
  const opening = / ?['"`\u201e\u201c\u2018\u00ab\u00bb\u300c]\s?$/.exec(
    translation.slice(Math.max(0, edit.start - 3), edit.start),
  );
  const closing = /^\s?['"\u201c\u201d\u2019\u00ab\u00bb\u300d]/.exec(
    translation.slice(edit.end, edit.end + 2),
  );
  return opening && closing
    ? { ...edit, start: edit.start - opening[0].length, end: edit.end + closing[0].length }
    : edit;
}

/** New text goes at an end, or beside a neighbour that stands in the translation. */
function insertion({ added, before, after }: Change, texts: Texts): TwinEdit | undefined {
  const { old, wanted, translation } = texts, { start } = added[0], { end } = added.at(-1)!;
  const text = wanted.slice(start, end);
  // An earlier repair, or the translator, may have put it there.
  if (placesOf(text, translation).length >= placesOf(text, wanted).length) return undefined;
  const leading = text + (wanted[end] === " " ? " " : "");
  const trailing = (wanted[start - 1] === " " ? " " : "") + text;
  const at = (place: number, text: string): Edit => ({ start: place, end: place, text });
  const behind = () => before && twinOf(at(before.end, trailing), before.start, before.end, texts);
  const ahead = () => after && twinOf(at(after.start, leading), after.start, after.end, texts);
  // A sign belongs to the neighbour that it touches.
  if (!before) {
    if (after && isName(after) && !added.some(isName) && /['"`]$/.test(leading)) return ahead();
    return { inMsgid: at(0, leading), inTranslation: at(0, leading) };
  }
  if (!after) {
    if (isName(before) && /^['"`]/.test(trailing)) return behind();
    const own = trailing.replace(/^: /, () => texts.habits.ending(":").replace(/: ?$/, ": "));
    return { inMsgid: at(old.length, trailing), inTranslation: at(translation.length, own) };
  }
  if (leading === text && trailing !== text) return ahead();
  if (trailing === text && leading !== text) return behind();
  return behind() ?? ahead();
}

/** Moves an edit to where the old msgid's text from `start` to `end` stands in the translation. */
function twinOf(
  edit: Edit,
  start: number,
  end: number,
  { old, translation }: Texts,
): TwinEdit | undefined {
  const anchor = old.slice(start, end);
  const own = placesOf(anchor, old), theirs = placesOf(anchor, translation);
  const place = own.length === theirs.length ? theirs[own.indexOf(start)] : undefined;
  if (place === undefined) return undefined;
  const shift = place - start;
  return {
    inMsgid: edit,
    inTranslation: { start: edit.start + shift, end: edit.end + shift, text: edit.text },
  };
}
