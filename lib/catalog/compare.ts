import { type FlagMeaning, listFlags } from "./flags.ts";
import type { Message, PreviousStrings } from "./message.ts";

export function sameList(a: readonly string[], b: readonly string[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function sameSource(
  a: PreviousStrings | undefined,
  b: PreviousStrings | undefined,
): boolean {
  return a?.msgid === b?.msgid && a?.msgctxt === b?.msgctxt && a?.msgidPlural === b?.msgidPlural;
}

/** Whether the lines with quoted strings say the same. */
export function sameStrings(a: Message, b: Message): boolean {
  return sameSource(a, b) && a.obsolete === b.obsolete && sameList(a.msgstr, b.msgstr) &&
    sameSource(a.previous, b.previous);
}

/** Whether the same flags would be written, in any order. */
export function sameFlags(a: FlagMeaning, b: FlagMeaning): boolean {
  return a === b || sameList(listFlags(a).sort(), listFlags(b).sort());
}
