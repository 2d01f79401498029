// Makes one message of several definitions, showing each side where they disagree.

import type { FlagMeaning, FormatName, Range } from "../catalog/flags.ts";
import { listFlags } from "../catalog/flags.ts";
import { createMessage, type Message } from "../catalog/message.ts";
import { marker } from "../catalog/marker.ts";

/** One definition of a message. */
export interface Alternative {
  message: Message;
  /** The `#-#-#-#-#` line that says where it comes from. */
  marker: string;
}

/** The marker for one domain of a file, which names the project too if the header does. */
export function markerFor(
  fileName: string,
  domain: string | undefined,
  header: string | undefined,
): string {
  const project = /Project-Id-Version: *([^\n]*)/.exec(header ?? "")?.[1];
  const source = domain === undefined ? fileName : `${fileName}:${domain}`;
  return marker(project ? `${source} (${project})` : source);
}

/** Differing translations make the result fuzzy. Previous strings are dropped. */
export function mergeAlternatives(
  alternatives: Alternative[],
  meaningOf: (flags: readonly string[]) => FlagMeaning,
): Message {
  const messages = alternatives.map(({ message }) => message), [first] = messages;
  const agree = allEqual(messages, "msgstr");
  return createMessage({
    ...first,
    msgstr: agree ? first.msgstr : mergeForms(alternatives),
    comments: mergeComments(alternatives, "comments"),
    extractedComments: mergeComments(alternatives, "extractedComments"),
    references: [...new Set(messages.flatMap(({ references }) => references))],
    flags: mergeFlags(messages.map(({ flags }) => meaningOf(flags)), agree),
    previous: undefined,
    obsolete: messages.every(({ obsolete }) => obsolete),
  });
}

type CommentKind = "comments" | "extractedComments";

function allEqual(messages: Message[], field: CommentKind | "msgstr"): boolean {
  const first = messages[0][field];
  return messages.every(({ [field]: other }) =>
    other.length === first.length && other.every((text, index) => text === first[index])
  );
}

function mergeComments(alternatives: Alternative[], kind: CommentKind): string[] {
  const messages = alternatives.map(({ message }) => message);
  if (allEqual(messages, kind)) return messages[0][kind];
  return alternatives.flatMap(({ message, marker }) =>
    message[kind].length === 0 ? [] : [marker].concat(message[kind])
  );
}

function mergeForms(alternatives: Alternative[]): string[] {
  const forms: string[][] = [];
  for (const { message, marker } of alternatives) {
    message.msgstr.forEach((text, index) => {
      const parts = forms[index] ??= [];
      if (parts.length > 0 && !parts.at(-1)!.endsWith("\n")) parts.push("\n");
      parts.push(marker + "\n" + text);
    });
  }
  return forms.map((parts) => parts.join(""));
}

function mergeFlags(meanings: FlagMeaning[], translationsAgree: boolean): string[] {
  // A format that is only possible, or impossible, is forgotten; one that is on beats one that is off.
  const formatStates = new Map<FormatName, "yes" | "no">();
  for (const meaning of meanings) {
    for (const [name, state] of meaning.formatStates) {
      if (state === "yes" || state === "no" && !formatStates.has(name)) {
        formatStates.set(name, state);
      }
    }
  }
  return listFlags({
    fuzzy: !translationsAgree || meanings.every(({ fuzzy }) => fuzzy),
    formatStates,
    formats: [],
    range: meanings.map(({ range }) => range).reduce(widenRange),
    wrap: meanings.every(({ wrap }) => wrap),
    unknown: [...new Set(meanings.flatMap(({ unknown }) => unknown))],
  });
}

/** No range means any count. */
export function widenRange(a: Range | undefined, b: Range | undefined): Range | undefined {
  return a && b && { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}
