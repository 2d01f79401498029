// printf fills its placeholders by position, so their number and order count too.

import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { type Placeholder, readPlaceholders } from "../../format/pieces/placeholders.ts";
import type { Mismatch } from "./compare_keys.ts";

function printfOf(text: string, sigils = false): Placeholder[] {
  return readPlaceholders(text, sigils).filter(({ syntax }) => syntax === "printf");
}

function byArgument(placeholders: Placeholder[]): Map<number, Placeholder> {
  let next = 1;
  return new Map(placeholders.map((one) => [one.position ?? next++, one]));
}

export function comparePrintf(entry: Message, text: string, sigils: boolean): Mismatch | undefined {
  const own = printfOf(entry.msgidPlural ?? entry.msgid, sigils), wanted = byArgument(own);
  // What may be plain text, or part of a URL, takes an argument only if the source has its like.
  const keys = new Set(own.map(({ key }) => key));
  const found = byArgument(
    printfOf(text, sigils).filter(({ key, isCertain }) => isCertain || keys.has(key)),
  );
  // A plural form that spells its number out is held to nothing.
  if (wanted.size === 0 || entry.msgstr.length > 1 && found.size < wanted.size) return undefined;
  for (const [number, { key, text, offset, isCertain }] of found) {
    const original = wanted.get(number);
    if (!isCertain || original?.key === key) continue;
    if (!original) return { problem: `adds ${quote(text)}, for which there is no value`, offset };
    if (!original.isCertain || found.size < wanted.size) continue;
    return {
      problem: `has ${quote(text)} where the source has ${quote(original.text)}`,
      hint: "keep the source's order, or number the placeholders, as in %2$d and %1$s",
      offset,
    };
  }
  for (const [number, { text, isCertain }] of wanted) {
    if (!isCertain || found.has(number)) continue;
    return { problem: `lacks ${quote(text)} (argument ${number})` };
  }
}

/** `%2s` for `%2$s` takes the next value instead of the second. */
export function findLostDollar(source: string, text: string): Mismatch | undefined {
  const wanted = byArgument(printfOf(source));
  for (const { text: written, offset } of readPlaceholders(text)) {
    const [, digit, letter] = /^%([1-9])([sd])$/.exec(written) ?? [];
    const original = wanted.get(Number(digit));
    if (!original || source.includes(written)) continue;
    // Where the source does not number its own, `%2d` may well be a width.
    if (original.position === undefined && (letter === "d" || wanted.size === 1)) continue;
    const meant = `%${digit}$${letter}`;
    return {
      problem: `has ${quote(written)}, which lacks the "$" of ${quote(meant)}`,
      hint: `write ${meant}: without the "$", the number is a width`,
      offset,
    };
  }
}
