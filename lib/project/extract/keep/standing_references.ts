import type { Message } from "../../../catalog/message.ts";
import { indexMessages } from "../../../catalog/message_index.ts";
import { splitReference } from "../../../catalog/reference.ts";
import { referredNames, type Sought } from "./evidence.ts";
import type { ReferredFiles } from "./referred_files.ts";
import type { SearchScope } from "./search_scope.ts";
import { sightingsAtReferences } from "./sightings.ts";

/**
 * The extracted messages, each with its old references to files in which its text still stands
 * without being extracted. Its old comments stay too, as they may come from there.
 */
export function withStandingReferences(
  extracted: Message[],
  old: Message[],
  scope: SearchScope,
  referredFiles: ReferredFiles,
): Message[] {
  const index = indexMessages(old), doubted = new Map<Message, Sought>();
  for (const now of extracted) {
    const was = index.find(now);
    if (!was) continue;
    const found = new Set(referredNames(now).map((name) => referredFiles.resolve(name)));
    const references = was.references.filter((reference) =>
      !found.has(referredFiles.resolve(splitReference(reference).file))
    );
    if (references.length === 0) continue;
    doubted.set(now, { message: { ...was, references }, text: was.msgid, wasDropped: false });
  }
  const sightings = sightingsAtReferences([...doubted.values()], scope, referredFiles);
  return extracted.map((now) => {
    const was = doubted.get(now)?.message, seen = was && sightings.get(was);
    if (!seen) return now;
    const said = new Set(was.extractedComments.map((line) => line.trim()));
    return {
      ...now,
      references: now.references.concat(seen.flatMap(({ references }) => references)),
      extractedComments: was.extractedComments
        .concat(now.extractedComments.filter((line) => !said.has(line.trim()))),
    };
  });
}
