import type { ReadOptions } from "../../catalog/diagnostic.ts";
import { createMessage, type Message } from "../../catalog/message.ts";
import { isTranslatable, parseDesktop, unescapeValue } from "./parse.ts";

/** The keys that are translated unless a bare `-k` drops them. `-kKEY` adds one. */
export const DEFAULT_DESKTOP_KEYS: readonly string[] = [
  "Name",
  "GenericName",
  "Comment",
  "Keywords",
];

/**
 * The values of `keywords` in a Desktop Entry file, in file order, with repeats and empty values.
 *
 * Each message has `line` and no references. `extractedComments` holds the `#` lines right above
 * it, trimmed: the caller filters them as `--add-comments` says. Bad lines go to `onWarning`.
 */
export function extractDesktop(
  text: string,
  keywords: Iterable<string>,
  options: ReadOptions = {},
): Message[] {
  const keys = new Set(keywords);
  const messages: Message[] = [];
  let extractedComments: string[] = [];
  for (const entry of parseDesktop(text, options)) {
    if (entry.kind === "comment") {
      const comment = entry.text.trim();
      if (comment !== "") extractedComments.push(comment);
      continue;
    }
    if (entry.kind === "pair" && isTranslatable(entry, keys)) {
      const msgid = unescapeValue(entry.value);
      messages.push(createMessage({ msgid, line: entry.line, extractedComments }));
    }
    extractedComments = [];
  }
  return messages;
}
