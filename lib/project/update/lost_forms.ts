import { hasHeaderKey, type Message, quoteForms } from "../../catalog/message.ts";
import type { MergedDomain } from "../../merge/merge.ts";

/**
 * The merged messages, with the plural forms that a singular has no room for: in an obsolete entry
 * where the message was reworded, and in a comment where it has the same key.
 */
export function keepLostForms({ matches, current, unused }: MergedDomain): Message[] {
  const messages = current.concat(unused), reworded = new Set<Message>();
  let index = 0;
  for (const { wanted, source, isGuess } of matches) {
    if (!source && hasHeaderKey(wanted)) continue;
    const entry = messages[index++];
    if (!source || source.msgstr.length < 2 || entry.msgidPlural !== undefined) continue;
    if (source.msgstr.every((form) => form === "" || form === entry.msgstr[0])) continue;
    if (isGuess) reworded.add(source);
    else {
      const comments = entry.comments.concat(`Obsolete translation: ${quoteForms(source)}`);
      messages[index - 1] = { ...entry, comments };
    }
  }
  if (reworded.size === 0) return messages;
  for (const { source, isGuess } of matches) if (source && !isGuess) reworded.delete(source);
  const stillThere = new Set(unused.map(({ line }) => line));
  const lost = [...reworded].filter(({ line }) => !stillThere.has(line));
  return messages.concat(
    lost.map((entry) => ({ ...entry, obsolete: true, references: [], extractedComments: [] })),
  );
}
