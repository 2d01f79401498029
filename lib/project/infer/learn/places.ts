import { largestGroups } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { couldHoldMessages } from "../../../extract/registry.ts";
import { type Call, callAt, shapeOf } from "../../search/call_at.ts";
import { toPhrase, wordsOf } from "../../search/phrase.ts";
import { SearchedText } from "../../search/searched_text.ts";
import type { ProjectTree } from "../project_tree.ts";

/** Somewhere that the text of a message stands as a string of its own. */
export interface TextPlace {
  message: Message;
  path: string;
  call: Call | undefined;
  /** Where that call has the message's parts. Undefined if it lacks one. */
  shape: string | undefined;
  line(): number;
}

/** Bounds on a search: the files for one message, its places in one file, and the files in all. */
const FILES_EACH = 4, PLACES_EACH = 4, MOST_FILES = 500;

export const searchablePaths = ({ paths }: ProjectTree): string[] =>
  paths.filter(couldHoldMessages);

/** For each message, the files that have a string which starts like it. The richest come first. */
export function likelyFiles(
  { search }: ProjectTree,
  messages: Message[],
  paths: string[],
): Map<Message, string[]> {
  const likely = new Map(messages.map((message): [Message, string[]] => [message, []]));
  const withWords = messages.filter(({ msgid }) => wordsOf(msgid).length > 0);
  const candidates = search.candidates(paths, withWords, ({ msgid }) => toPhrase(msgid));
  for (const [path, own] of candidates.sort(([, a], [, b]) => b.length - a.length)) {
    for (const message of own) likely.get(message)!.push(path);
  }
  return likely;
}

/** Looks for each message in the first of the files that `filesOf` gives for it. */
export function findPlaces(
  { search }: ProjectTree,
  messages: Message[],
  filesOf: (message: Message) => string[],
): TextPlace[] {
  const pairs = messages.flatMap((message) => {
    const phrase = toPhrase(message.msgid);
    return [...new Set(filesOf(message))].slice(0, FILES_EACH)
      .map((path) => ({ path, message, phrase }));
  });
  return largestGroups(pairs, ({ path }) => path).slice(0, MOST_FILES).flatMap(([path, sought]) => {
    const searched = new SearchedText(search.text(path));
    return sought.flatMap(({ message, phrase }) =>
      searched.find(phrase).slice(0, PLACES_EACH).map((offset) => {
        const call = callAt(searched.text, offset), shape = call && shapeOf(call, message);
        return { message, path, call, shape, line: () => searched.lineAt(offset) };
      })
    );
  });
}
