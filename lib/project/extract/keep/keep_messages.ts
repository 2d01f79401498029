import { type Message, messageKey } from "../../../catalog/message.ts";
import type { Sighting } from "./searched_file.ts";
import { findSightings, type SearchScope, type Sought } from "./sightings.ts";

export interface Kept {
  /** The extracted messages, and among them the kept ones, each after its old neighbour. */
  messages: Message[];
  /** For each kept message, where its text was seen. */
  sightings: Sighting[][];
}

/** Puts back those of the old messages that were not extracted, but whose text is still there or whose key is `settled`. */
export function keepMessages(
  extracted: Message[],
  old: Message[],
  scope: SearchScope,
  settled: ReadonlySet<string>,
): Kept {
  const fresh = new Map(extracted.map((message) => [messageKey(message), message]));
  const sought = old.flatMap((message): Sought[] => {
    const found = fresh.get(messageKey(message)), { msgid, msgidPlural } = message;
    if (!found) return [{ message, text: msgid }];
    // A keyword that is known without its plural finds half of the message.
    const lacksPlural = msgidPlural !== undefined && found.msgidPlural === undefined;
    return lacksPlural ? [{ message, text: msgidPlural }] : [];
  });
  if (sought.length === 0) return { messages: extracted, sightings: [] };

  const sightings = findSightings(sought, scope);
  const groups = new Map([...fresh].map(([key, message]) => [key, [message]]));
  let group = groups.get("") ?? groups.values().next().value!;
  for (const message of old) {
    const own = groups.get(messageKey(message)), seen = sightings.get(message);
    group = own ?? group;
    if (!seen && !own && settled.has(messageKey(message))) group.push(message);
    if (!seen) continue;
    if (own) own[0] = { ...own[0], msgidPlural: message.msgidPlural, msgstr: ["", ""] };
    else group.push({ ...message, references: seen.flatMap((one) => referencesTo(one, scope)) });
  }
  return { messages: [...groups.values()].flat(), sightings: [...sightings.values()] };
}

function referencesTo({ path, line, references }: Sighting, scope: SearchScope): string[] {
  return references.length > 0 ? references : [`${scope.sources.referenceTo(path)}:${line}`];
}
