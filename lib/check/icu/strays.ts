// Apostrophes and braces that the syntax allows, but that a translator hardly meant.

import { quote } from "../../catalog/diagnostic.ts";
import type { IcuFault, IcuMessage } from "../../format/icu/message.ts";

/** The likely cause of a fault: an apostrophe, as in `l'{name}`, that was not meant to quote. */
export function findStrayQuote(
  text: string,
  { quoted }: IcuMessage,
  source: IcuMessage | undefined,
): IcuFault | undefined {
  if (quoted.length <= (source?.quoted.length ?? 0)) return undefined;
  const [start, end] = quoted[0], next = /[<>]/.test(text[start + 1]) ? "< or >" : "a brace";
  return {
    problem: `has an apostrophe that makes ${quote(text.slice(start + 1, end))} literal text`,
    hint: `before ${next}, write the apostrophe twice ('') or use ’`,
    offset: start,
  };
}

export function hasEndlessQuote(text: string, { quoted }: IcuMessage): boolean {
  return quoted.at(-1)?.[1] === text.length && !text.endsWith("'");
}

/** As in `l'<b>eau</b> d'ici`, which parses and loses no argument, but prints its tags. */
export function quotesTag(text: string, { quoted }: IcuMessage, source: IcuMessage): boolean {
  return source.spans.some(({ kind }) => kind === "tag") &&
    quoted.some(([start]) => /^'<[a-z/]/i.test(text.slice(start, start + 3)));
}

/** A brace that is printed right beside one of the syntax comes from miscounting. */
export function findExtraBrace(
  text: string,
  { bareBraces, spans }: IcuMessage,
  source: IcuMessage | undefined,
): IcuFault | undefined {
  // Such a source may print braces round a value itself.
  if (bareBraces.length === 0 || source?.bareBraces.length || source?.quoted.length) {
    return undefined;
  }
  const braced = spans.filter(({ offset }) => /[{}]/.test(text[offset]));
  const starts = new Set(braced.map(({ offset }) => offset));
  const ends = new Set(braced.map(({ end }) => end));
  const offset = bareBraces.find((at) => text[at] === "{" ? starts.has(at + 1) : ends.has(at));
  return offset === undefined ? undefined : {
    problem: `has a ${quote(text[offset])} too many, which users would see`,
    hint: "remove it",
    offset,
  };
}
