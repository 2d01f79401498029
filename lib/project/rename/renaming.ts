import { quote } from "../../catalog/diagnostic.ts";
import type { PreviousStrings } from "../../catalog/message.ts";

export type Key = Pick<PreviousStrings, "msgctxt" | "msgid">;

/** One rename, with both contexts settled. */
export interface Renaming {
  from: Key;
  /** Without a plural, each entry keeps its own. */
  to: PreviousStrings;
  /** Whether a fuzzy entry that does not tell where it came from counts as finished before. */
  assumeFinished: boolean;
}

export function hasKey(one: Key | undefined, key: Key): boolean {
  return one?.msgid === key.msgid && one.msgctxt === key.msgctxt;
}

export function describeKey({ msgctxt, msgid }: Key): string {
  return quote(msgid) + (msgctxt === undefined ? "" : ` (${quote(msgctxt)})`);
}
