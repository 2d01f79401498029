// A message as a list of parts, for a framework to render.

import {
  type Name,
  PLACEHOLDER,
  placeholderValue,
  type ValueFormatter,
  type ValuesFor,
} from "./format.ts";

/** @internal */
type TagNames<Text extends string, Found = never> = Text extends `${string}<${infer Rest}`
  ? TagNames<
    Rest,
    | Found
    | (Rest extends `${infer Inside}>${string}`
      ? Inside extends `/${infer Tag}` | `${infer Tag}/` | `${infer Tag} /` ? Name<Tag> : never
      : never)
  >
  : Found;

/**
 * An object with a value for each placeholder in a literal text, and a function for each tag. The
 * function's parameter suits the children of any framework, and may be given that one's type.
 */
export type PartValuesFor<Text extends string> =
  & ValuesFor<Text>
  & Record<TagNames<Text> & string, (inner: never[]) => unknown>;

/** What `parts` gives: text, what the functions return, and the values. */
export type Part<Values> =
  | string
  | {
    [Key in keyof Values]: Values[Key] extends (inner: never) => infer Result ? Result
      : Values[Key] extends Date ? string
      : Values[Key];
  }[keyof Values];

const TOKEN = RegExp("<(/?)(\\w+) ?(/?)>|" + PLACEHOLDER.source, "g");

/** Tags are read before values are put in, so no value can pass for one. */
export function toParts(
  text: string,
  values: object,
  source: string,
  formatValue?: ValueFormatter,
): unknown[] {
  const parts: unknown[] = [];
  /** The tags that are open, each with its place in `parts`, where it stands as text until it closes. */
  const open: [name: string, place: number][] = [];
  let copied = 0;
  for (
    const { 0: all, 1: isEnd, 2: name, 3: isEmpty, 5: bracketed, 6: braced, index } of text
      .matchAll(TOKEN)
  ) {
    if (index > copied) parts.push(text.slice(copied, index));
    copied = index + all.length;
    const value = placeholderValue(name ? "" : all, name ?? bracketed ?? braced, values, source);
    if (!name) {
      const shown = formatValue ? formatValue(value) : value;
      parts.push(shown instanceof Date ? "" + shown : shown ?? all);
    } else if (typeof value !== "function" || isEnd && open.at(-1)?.[0] !== name) parts.push(all);
    else if (isEnd) parts.push(value(joinText(parts.splice(open.pop()![1]).slice(1))));
    else if (isEmpty) parts.push(value([]));
    else open.push([name, parts.push(all) - 1]);
  }
  return joinText([...parts, text.slice(copied)]);
}

/** Neighbouring strings become one, so that a word is not cut, which would break its letters' shapes. */
function joinText(parts: unknown[]): unknown[] {
  const joined: unknown[] = [];
  for (const part of parts) {
    if (typeof part === "string" && typeof joined.at(-1) === "string") {
      joined.push(joined.pop() + part);
    } else if (part !== "") joined.push(part);
  }
  return joined;
}
