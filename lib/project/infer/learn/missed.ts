import { groupBy } from "../../../catalog/group_by.ts";
import { createMessage, type Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import { endingOf, lastName } from "../../../files/paths.ts";
import { withCredits } from "../../sources/frameworks.ts";
import { toPhrase } from "../../search/phrase.ts";
import type { Place } from "./places.ts";

/** Messages of the catalogs that the settings do not find, for one reason. */
export interface Missed {
  reason: string;
  count: number;
  examples: { msgid: string; file?: string; line?: number }[];
}

export const CHANGED_REASON = "their spacing, punctuation or context has changed in the sources";

const EXAMPLES = 3, MOST_REASONS = 6;

/** Groups messages by what their most telling place shows. The largest group comes first. */
export function explainMissed(
  messages: Message[],
  places: Place[],
  extracted: Message[],
  isRead: (path: string) => boolean,
  hasReader: (path: string) => boolean,
  hasFileNamed: (name: string) => boolean,
  keywords: string[],
): Missed[] {
  const placesOf = groupBy(places, ({ message }) => message);
  const credits = new Set(withCredits([createMessage({ msgid: "" })], messages));
  const lettersOf = ({ msgid }: Message) => toPhrase(msgid).letters || msgid;
  const lookalikes = new Set(messages.length > 0 ? extracted.map(lettersOf) : []);
  const reasonAt = ({ path, call }: Place): string => {
    if (isRead(path)) {
      if (endingOf(path) === "xml") return "in XML elements that the ITS rules leave out";
      if (keywords.some((spec) => spec.split(":")[0] === call?.name)) {
        return `given to ${call!.name}(), but in a comment or as part of a longer text`;
      }
      return call?.shape === undefined
        ? "their text is in the sources, but is not marked for translation"
        : `given to ${call.name}(), which is not clearly a keyword`;
    }
    if (hasReader(path)) return "in files that are not among the sources";
    const ending = endingOf(path);
    return `in ${ending ? `.${ending} files` : "files without an ending"}, which are not read`;
  };
  const explained = messages.map((message) => {
    if (credits.has(message)) return { message, reason: "translators' credits, which are kept" };
    if (lookalikes.has(lettersOf(message))) {
      return { message, reason: CHANGED_REASON };
    }
    const all = placesOf.get(message) ?? [];
    const place = all.find(({ path, call }) => call && isRead(path)) ?? all[0];
    const isFromNowhere = message.references.length > 0 &&
      message.references.every((one) => !hasFileNamed(lastName(splitReference(one).file)));
    const reason = place
      ? reasonAt(place)
      : isFromNowhere
      ? "from files that are gone, or that the build makes"
      : "their text is no longer in the sources";
    return { message, place, reason };
  });
  const groups = [...groupBy(explained, ({ reason }) => reason)]
    .sort(([, a], [, b]) => b.length - a.length);
  if (groups.length > MOST_REASONS) {
    groups.push(["for other reasons", groups.splice(MOST_REASONS - 1).flatMap(([, rest]) => rest)]);
  }
  return groups.map(([reason, group]) => ({
    reason,
    count: group.length,
    examples: group.slice(0, EXAMPLES).map(({ message: { msgid }, place }) =>
      place ? { msgid, file: place.path, line: place.line() } : { msgid }
    ),
  }));
}
