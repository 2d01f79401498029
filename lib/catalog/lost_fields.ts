// Data that a caller meant for a message, and that nothing would ever read.

import type { Message, PreviousStrings } from "./message.ts";

/** How the PO format and other libraries name our fields, in small letters and digits alone. */
const OTHER_NAMES = {
  msgctxt: /^msg(?:ctxt?|context)$/,
  msgidPlural: /^msg(?:id)?plural$/,
  msgstr: /^msgstr(?:s|plural|\d*)$/,
  comments: /^(?:t|translator)comments?$/,
  extractedComments: /^extractedcomments?$/,
};

/**
 * Refuses a field that is one of ours under another name, unless ours has its text too. Any other
 * field is the caller's own. `read` has every field that was read from `given`.
 */
export function refuseMisnamed(given: object, read: Partial<Message> & PreviousStrings): void {
  for (const name in given) {
    if (name in read) continue;
    const plain = name.toLowerCase().replace(/[^a-z\d]/g, "");
    const ours = (Object.keys(OTHER_NAMES) as (keyof typeof OTHER_NAMES)[])
      .find((field) => OTHER_NAMES[field].test(plain));
    // A whole message may serve as `previous`, which has only its source strings.
    if (ours === undefined || !(ours in read)) continue;
    const kept = linesOf(read[ours]);
    if (linesOf(given[name as keyof object]).some((line) => !kept.includes(line))) {
      throw new TypeError(`a message has no field ${name}, so its text would be lost: use ${ours}`);
    }
  }
}

function linesOf(value: unknown): string[] {
  const texts: unknown[] = typeof value === "object" ? Object.values(value ?? {}) : [value];
  return texts.flatMap((text) => typeof text === "string" && text !== "" ? text.split("\n") : []);
}

/** Refuses what `given` says, but `message`, which was read from it, cannot. */
export function refuseLosses(
  given: Partial<Message> & { fuzzy?: unknown },
  message: Message,
): void {
  refuseMisnamed(given, message);
  if (given.previous) refuseMisnamed(given.previous, message.previous!);
  const { msgidPlural, msgstr } = message;
  if (msgidPlural === undefined && msgstr.length > 1 && msgstr.slice(1).some(Boolean)) {
    throw new TypeError(`msgstr has ${msgstr.length} forms, but there is no msgidPlural`);
  }
  // Beside `flags`, it may be the caller's own note of what they once were.
  if (given.fuzzy === true && !given.flags) {
    throw new TypeError('a message has no field fuzzy: use flags: ["fuzzy"]');
  }
}
