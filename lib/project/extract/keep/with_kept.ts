import type { Catalog } from "../../../catalog/catalog.ts";
import { isLive, type Message, messageKey } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { relativePath } from "../../../files/paths.ts";
import type { Report } from "../../jobs/job.ts";
import { withCredits } from "../../sources/frameworks.ts";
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
    sources: sources.all,
    documents: sources.documents,
    referenceTo: sources.referenceTo,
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
