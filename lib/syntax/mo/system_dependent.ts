import { createMessage, type Message } from "../../catalog/message.ts";
import { findSystemSegments, mayHaveSegments } from "../../format/system_segments.ts";

/** An ordinary entry. The file has a NUL before the plural, and between the forms. */
export type Entry = Pick<Message, "msgctxt" | "msgid" | "msgidPlural" | "msgstr">;

/** Text around segments that the C library fills in: `texts` has one item more than `names`. */
export interface Segmented {
  texts: string[];
  names: string[];
}

export interface SystemEntry {
  original: Segmented;
  translation: Segmented;
}

/** The message cut at its `<PRI...>` and `I` segments, or undefined when it has none. */
export function segmentMessage(message: Message): SystemEntry | undefined {
  const isSuspect = mayHaveSegments(message.msgid) || message.msgstr.some(mayHaveSegments);
  return isSuspect ? cutAtSegments(message) : undefined;
}

function cutAtSegments(message: Message): SystemEntry | undefined {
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
 * that cannot read system-dependent entries. Their keys may repeat.
 */
export function preExpand(systemEntries: SystemEntry[]): Entry[] {
  return systemEntries.filter(({ translation }) => !translation.names.includes("I"))
    .flatMap(({ original, translation }) =>
      [false, true].map((is64Bit) => {
        const [key, msgidPlural] = expand(original, is64Bit).split("\0");
        const cut = key.indexOf("\x04");
        return createMessage({
          msgctxt: cut < 0 ? undefined : key.slice(0, cut),
          msgid: key.slice(cut + 1),
          msgidPlural,
          msgstr: expand(translation, is64Bit).split("\0"),
        });
      })
    );
}

function expand({ texts, names }: Segmented, is64Bit: boolean): string {
  return names.reduce((result, name, index) => {
    const isLong = name.endsWith("64") || name.endsWith("MAX");
    const size = isLong ? (is64Bit ? "l" : "ll") : is64Bit && name.endsWith("PTR") ? "l" : "";
    return result + size + name["PRI".length] + texts[index + 1];
  }, texts[0]);
}
