import { type FlagMeaning, listFlags } from "../catalog/flags.ts";
import { createMessage, type Message } from "../catalog/message.ts";
import { widenRange } from "./alternatives.ts";

/** Unites definitions as `msgcomm` does: each part is from the first that has it; references add up. */
export function firstDefinition(
  messages: Message[],
  meaningOf: (flags: readonly string[]) => FlagMeaning,
): Message {
  const meanings = messages.map(({ flags }) => meaningOf(flags));
  const firstLines = (kind: "comments" | "extractedComments") =>
    messages.find((message) => message[kind].length > 0)?.[kind] ?? [];
  return createMessage({
    ...messages[0],
    comments: firstLines("comments"),
    extractedComments: firstLines("extractedComments"),
    references: [...new Set(messages.flatMap(({ references }) => references))],
    flags: listFlags({
      ...meanings[0],
      formatStates: new Map(meanings.flatMap(({ formatStates }) => [...formatStates]).reverse()),
      range: meanings.map(({ range }) => range).reduce(widenRange),
      wrap: true,
    }),
    // As with GNU, even if all of them are.
    obsolete: false,
  });
}
