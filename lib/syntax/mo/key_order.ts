// deno-lint-ignore-file no-control-regex

import { messageKey } from "../../catalog/message.ts";
import { byteOrder } from "../../charset/byte_order.ts";
import type { Charset } from "../../charset/charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { Entry } from "./system_dependent.ts";

export type KeyOrder = (a: Entry, b: Entry) => number;

// `<` compares UTF-16 units, which is the order of UTF-8 below the surrogates. And a context ends
// in 0x04, which can go unsaid if every character is higher.
const MISORDERED_IN_UTF_8 = /[\0-\x04\ud800-\udfff]/;
const MISORDERED = /[^\x05-\x7f]/;

/** A comparison that orders these entries by the bytes of their keys. */
export function keyOrder(entries: Entry[], charset: Charset): KeyOrder {
  const misordered = charset === UTF_8 ? MISORDERED_IN_UTF_8 : MISORDERED;
  const isUnusual = ({ msgctxt, msgid }: Entry) =>
    misordered.test(msgid) || msgctxt !== undefined && misordered.test(msgctxt);
  if (!entries.some(isUnusual)) return compareParts;
  const compare = byteOrder(charset);
  const keys = new Map(entries.map((entry) => [entry, messageKey(entry)]));
  return (a, b) => compare(keys.get(a)!, keys.get(b)!);
}

/** Builds no keys, which would take more memory than the file does. */
function compareParts(a: Entry, b: Entry): number {
  if (a.msgctxt === b.msgctxt) return a.msgid < b.msgid ? -1 : a.msgid === b.msgid ? 0 : 1;
  const left = a.msgctxt ?? a.msgid, right = b.msgctxt ?? b.msgid;
  return left < right || left === right && a.msgctxt === undefined ? -1 : 1;
}
