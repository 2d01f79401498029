import { groupBy } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { SearchedText, toPhrase } from "../../search/phrase.ts";
import { type Call, callAt } from "../../search/call_at.ts";
import { openingsIn, type TextIndex } from "./text_index.ts";

/** Somewhere that the text of a message stands as a string of its own. */
export interface Place {
  message: Message;
  path: string;
  call: Call | undefined;
  line(): number;
}

/** Bounds on a search: the files for one message, its places in one file, and the files in all. */
const FILES_EACH = 4, PLACES_EACH = 4, MOST_FILES = 500;

/** For each message, the files that have a string which starts like it. The richest come first. */
export function likelyFiles(
  textIndex: TextIndex,
  messages: Message[],
  paths: string[],
): Map<Message, string[]> {
  const byOpening = groupBy(messages, ({ msgid }) => openingsIn(msgid)[0]);
  const likely = new Map(messages.map((message): [Message, string[]] => [message, []]));
  const hits = paths.map((path) => {
    const openings = new Set(textIndex.openingsOf(path).filter((one) => byOpening.has(one)));
    return { path, openings };
  });
  for (const { path, openings } of hits.sort((a, b) => b.openings.size - a.openings.size)) {
    for (const opening of openings) {
      for (const message of byOpening.get(opening)!) likely.get(message)!.push(path);
    }
  }
  return likely;
}

/** Looks for each message in the first of the files that `filesOf` gives for it. */
export function findPlaces(
  textIndex: TextIndex,
  messages: Message[],
  filesOf: (message: Message) => string[],
): Place[] {
  const pairs = messages.flatMap((message) => {
    const phrase = toPhrase(message.msgid);
    return [...new Set(filesOf(message))].slice(0, FILES_EACH)
      .map((path) => ({ path, message, phrase }));
  });
  const byFile = [...groupBy(pairs, ({ path }) => path)]
    .sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_FILES);
  return byFile.flatMap(([path, sought]) => {
    const searched = new SearchedText(textIndex.text(path)), { text } = searched;
    return sought.flatMap(({ message, phrase }) =>
      searched.find(phrase).slice(0, PLACES_EACH).map((offset) => ({
        message,
        path,
        call: callAt(text, offset, message),
        line: () => text.slice(0, offset).split("\n").length,
      }))
    );
  });
}
