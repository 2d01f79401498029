import { type Message, messageKey } from "../../../catalog/message.ts";
import type { EarlierMessages } from "../known_messages.ts";
import type { Sought } from "./evidence.ts";
import type { ReferredFiles } from "./referred_files.ts";
import type { SearchScope } from "./search_scope.ts";
import type { Sighting } from "./searched_file.ts";
import { findSightings } from "./sightings.ts";

export interface Kept {
  /** The extracted messages, and among them the kept ones, each after its old neighbour. */
  messages: Message[];
  /** For each kept message, where its text was seen. */
  sightings: Sighting[][];
}

/** Puts back those of the old messages that were not extracted, but whose text is still there or whose key is `settled`. */
export function keepMessages(
  extracted: Message[],
  { current, dropped }: EarlierMessages,
  scope: SearchScope,
  referredFiles: ReferredFiles,
  settled: ReadonlySet<string>,
): Kept {
  const fresh = new Map(extracted.map((message) => [messageKey(message), message]));
  const old = current.concat(dropped);
  const sought = old.flatMap((message, index): Sought[] => {
    const wasDropped = index >= current.length;
    const found = fresh.get(messageKey(message)), { msgid, msgidPlural } = message;
    if (!found) return [{ message, text: msgid, wasDropped }];
    // A keyword that is known without its plural finds half of the message.
    const lacksPlural = msgidPlural !== undefined && found.msgidPlural === undefined;
    return lacksPlural ? [{ message, text: msgidPlural, wasDropped }] : [];
  });
  if (sought.length === 0) return { messages: extracted, sightings: [] };

  const sightings = findSightings(sought, scope, referredFiles);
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
  if (references.length > 0 || line === undefined) return references;
  return [`${scope.sources.referenceTo(path)}:${line}`];
}
