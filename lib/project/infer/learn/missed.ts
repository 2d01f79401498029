import { groupBy, largestGroups } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import { parseKeyword } from "../../../extract/core/keywords.ts";
import { endingOf, nameAfterSlash } from "../../../files/paths.ts";
import { toPhrase } from "../../search/phrase.ts";
import { isCredit } from "../../sources/frameworks.ts";
import type { TextPlace } from "./places.ts";
import type { Tracer } from "./tracer.ts";

/** Messages of the catalogs that the settings do not find, for one reason. */
export interface Missed {
  reason: string;
  count: number;
  examples: { msgid: string; file?: string; line?: number }[];
}

export const CHANGED_REASON = "their spacing, punctuation or context has changed in the sources";

const EXAMPLES = 3, MOST_REASONS = 6;

/** What an extraction did, as far as it explains a miss. */
interface TrialRun {
  messages: Message[];
  paths: Set<string>;
  keywords: string[];
}

/** Groups messages by what their most telling place shows. The largest group comes first. */
export function explainMissed(tracer: Tracer, messages: Message[], run: TrialRun): Missed[] {
  const { tree, trials } = tracer, { keywords } = run;
  const placesOf = groupBy(tracer.placesOf(messages), ({ message }) => message);
  const isRead = (path: string) => run.paths.has(path);
  const lettersOf = ({ msgid }: Message) => toPhrase(msgid).letters || msgid;
  const lookalikes = new Set(messages.length > 0 ? run.messages.map(lettersOf) : []);
  const reasonAt = ({ path, call, shape }: TextPlace): string => {
    if (isRead(path)) {
      if (endingOf(path) === "xml") return "in XML elements that the ITS rules leave out";
      const keyword = keywords.map(parseKeyword).find(([name]) => name === call?.name);
      if (keyword) {
        const domain = keyword[1].domain > 0 ? "with another domain, " : "";
        return `given to ${call!.name}(), but ${domain}in a comment or as part of a longer text`;
      }
      return shape === undefined
        ? "their text is in the sources, but is not marked for translation"
        : `given to ${call!.name}(), which is not clearly a keyword`;
    }
    if (trials.hasReader(path, keywords)) return "in files that are not among the sources";
    const ending = endingOf(path);
    return `in ${ending ? `.${ending} files` : "files without an ending"}, which are not read`;
  };
  const explained = messages.map((message) => {
    if (isCredit(message)) return { message, reason: "translators' credits, which are kept" };
    if (lookalikes.has(lettersOf(message))) {
      return { message, reason: CHANGED_REASON };
    }
    const all = placesOf.get(message) ?? [];
    const place = all.find(({ path, call }) => call && isRead(path)) ?? all[0];
    const isFromNowhere = message.references.length > 0 &&
      message.references.every((one) =>
        tree.named(nameAfterSlash(splitReference(one).file)).length === 0
      );
    const reason = place
      ? reasonAt(place)
      : isFromNowhere
      ? "from files that are gone, or that the build makes"
      : "their text is no longer in the sources";
    return { message, place, reason };
  });
  const groups = largestGroups(explained, ({ reason }) => reason);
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
