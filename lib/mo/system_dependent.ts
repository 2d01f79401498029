import type { Message } from "../catalog/message.ts";
import { findSystemSegments } from "../format/system_segments.ts";

/** An entry as an MO file stores it, with NULs between the plural forms. */
export interface Entry {
  key: string;
  original: string;
  translation: string;
}

/** Text around segments that the C library fills in: `texts` has one item more than `names`. */
export interface Segmented {
  texts: string[];
  names: string[];
}

export interface SystemEntry {
  original: Segmented;
  translation: Segmented;
}

/** Ends the list of pairs in a string's descriptor. */
export const LAST_SEGMENT = 0xffffffff;

/** The message cut at its `<PRI...>` and `I` segments, or undefined when it has none. */
export function segmentMessage(message: Message): SystemEntry | undefined {
  const inMsgid = findSystemSegments(message.msgid, false);
  const inForms = message.msgstr.map((form) => findSystemSegments(form, true));
  if (inMsgid.length === 0 && inForms.every((spans) => spans.length === 0)) return undefined;

  const context = message.msgctxt === undefined ? "" : message.msgctxt + "\x04";
  const original: Segmented = { texts: [context], names: [] };
  append(original, message.msgid, inMsgid);
  if (message.msgidPlural !== undefined) append(original, "\0" + message.msgidPlural, []);
  const translation: Segmented = { texts: [""], names: [] };
  message.msgstr.forEach((form, index) => {
    if (index > 0) append(translation, "\0", []);
    append(translation, form, inForms[index]);
  });
  return { original, translation };
}

function append({ texts, names }: Segmented, text: string, spans: number[]): void {
  let from = 0;
  for (let i = 0; i < spans.length; i += 2) {
    texts[texts.length - 1] += text.slice(from, spans[i]);
    const segment = text.slice(spans[i], from = spans[i + 1]);
    names.push(segment === "I" ? segment : segment.slice(1, -1));
    texts.push("");
  }
  texts[texts.length - 1] += text.slice(from);
}

/**
 * Ordinary entries for what the segments become on 32-bit and on 64-bit systems, for C libraries
 * that cannot read system-dependent entries. Keys in `entries` are left alone.
 */
export function preExpand(systemEntries: SystemEntry[], entries: Entry[]): Entry[] {
  const taken = new Set<string>();
  for (let i = 0; i < entries.length; i++) taken.add(entries[i].key);
  const copies: Entry[] = [];
  for (const entry of systemEntries) {
    if (entry.translation.names.includes("I")) continue;
    for (const is64Bit of [false, true]) {
      const original = expand(entry.original, is64Bit);
      const key = original.split("\0", 1)[0];
      if (taken.has(key)) continue;
      taken.add(key);
      copies.push({ key, original, translation: expand(entry.translation, is64Bit) });
    }
  }
  return copies;
}

function expand({ texts, names }: Segmented, is64Bit: boolean): string {
  return names.reduce((result, name, index) => {
    const isLong = name.endsWith("64") || name.endsWith("MAX");
    const size = isLong ? (is64Bit ? "l" : "ll") : is64Bit && name.endsWith("PTR") ? "l" : "";
    return result + size + name["PRI".length] + texts[index + 1];
  }, texts[0]);
}
