import type { Catalog } from "../../../catalog/catalog.ts";
import type { Report } from "../../../catalog/diagnostic.ts";
import { isLive, type Message, messageKey } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { relativePath } from "../../../files/paths.ts";
import { isCredit } from "../../sources/frameworks.ts";
import type { ExtractionRun } from "../../sources/read_sources.ts";
import { keepMessages } from "./keep_messages.ts";
import { causeWarnings } from "./warnings.ts";

/** Undefined if nothing was extracted, and there is no sign that the old messages are in use. */
export function withKept(
  files: FileSystem,
  folder: string,
  { extracted, sources, accounted, settings }: ExtractionRun,
  old: Catalog | undefined,
  earlier: Message[],
  report: Report,
): Message[] | undefined {
  const scope = {
    files,
    charset: settings.charset,
    folder,
    accounted,
    sources,
  };
  // Finding nothing is a sign that another tool extracts this project, and only that can say what has left.
  const isForeign = !extracted.some(isLive);
  // A listed file that is missing may be one that the build makes.
  const lacking = new Set(sources.lacking.map((name) => relativePath(".", name)));
  const isFromLacking = ({ references }: Message) =>
    references.some((one) =>
      lacking.has(relativePath(".", splitReference(one).file).replace(/^(?:\.\.\/)+/, ""))
    );
  const unquestioned = isForeign
    ? old?.messages.filter(isLive)
    : lacking.size > 0
    ? earlier.filter(isFromLacking)
    : [];
  const settled = new Set(unquestioned?.map(messageKey));
  const { messages, sightings } = keepMessages(
    withCredits(extracted, earlier),
    earlier,
    scope,
    settled,
  );
  const skipped = sources.skipped.concat(settings.language ? [] : sources.skippedInPages);
  causeWarnings(skipped, sightings, sources.whyUnread).forEach(report);
  return isForeign && (settled.size === 0 || sightings.length === 0) ? undefined : messages;
}

/** The extracted messages, with those of the old ones in which translators name themselves. */
function withCredits(extracted: Message[], old: Message[]): Message[] {
  const [header, ...rest] = extracted, own = new Set(extracted.filter(isCredit).map(messageKey));
  return [header, ...old.filter((one) => isCredit(one) && !own.has(messageKey(one))), ...rest];
}
