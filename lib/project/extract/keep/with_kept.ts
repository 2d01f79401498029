import type { Catalog } from "../../../catalog/catalog.ts";
import type { Report } from "../../../catalog/diagnostic.ts";
import { isLive, type Message, messageKey } from "../../../catalog/message.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { globTest } from "../../../files/glob.ts";
import { relativePath } from "../../../files/paths.ts";
import { within } from "../../../files/within.ts";
import type { SourcesConfig } from "../../config/config.ts";
import type { CatalogSet } from "../../sets/catalog_set.ts";
import { isCredit } from "../../sources/frameworks.ts";
import type { ExtractionRun } from "../../sources/read_sources.ts";
import type { EarlierMessages } from "../known_messages.ts";
import { countTranslations } from "./count_translations.ts";
import { referredNames } from "./evidence.ts";
import { keepMessages } from "./keep_messages.ts";
import { ReferredFiles } from "./referred_files.ts";
import { searchScope } from "./search_scope.ts";
import { withStandingReferences } from "./standing_references.ts";
import { causeWarnings } from "./warnings.ts";

interface Keepable {
  /** The template as it was. */
  old: Catalog | undefined;
  earlier: EarlierMessages;
  /** Whether an extracted message's references need evidence to leave, as whole messages do. */
  keepsReferences: boolean;
  /** Files that were read, but not for all that they hold. */
  misread: string[];
}

interface WithKept {
  /** Undefined if nothing was extracted, and there is no sign that the old messages are in use. */
  messages: Message[] | undefined;
  /** The files whose messages were passed over, but for those that the settings account for. */
  unread: string[];
}

/** `others` are the sources of the other sets. Warnings name files from the project's top. */
export function withKept(
  files: FileSystem,
  set: CatalogSet,
  run: ExtractionRun,
  others: SourcesConfig[],
  { old, earlier, keepsReferences, misread }: Keepable,
  report: Report,
): WithKept {
  const { extracted, sources, accounted, settings } = run, { current } = earlier;
  const scope = searchScope(within(files, set.top), set, run, others);
  const referredFiles = new ReferredFiles(scope);
  // Finding nothing is a sign that another tool extracts this project, and only that can say what has left.
  const isForeign = !extracted.some(isLive);
  const unquestioned = isForeign
    ? old?.messages.filter(isLive)
    : fromLacking(sources.lacking, current);
  const settled = new Set(unquestioned?.map(messageKey));
  const found = keepsReferences
    ? withStandingReferences(extracted, current, scope, referredFiles)
    : extracted;
  const { messages, sightings } = keepMessages(
    withCredits(found, current),
    earlier,
    scope,
    referredFiles,
    settled,
  );
  // A template among the sources brings references to files that its own tool has read.
  const covered = new Set(extracted.flatMap(referredNames));
  const unread = [...new Set(current.flatMap(referredNames))]
    .flatMap((name) => covered.has(name) ? [] : referredFiles.resolve(name) ?? [])
    .filter((path) => !accounted.has(path));
  const isKnown = globTest(run.config.known ?? []), isExcluded = globTest(run.config.exclude ?? []);
  const skipped = sources.skipped
    .concat(settings.language ? [] : sources.skippedInPages.concat(misread), unread)
    .filter((path) => !isKnown(path));
  const unexplained = sightings.filter((seen) => !seen.some(({ path }) => isKnown(path)));
  const pruningCost = () => {
    const fresh = new Set(extracted.map(messageKey));
    return countTranslations(files, set, messages.filter((one) => !fresh.has(messageKey(one))));
  };
  causeWarnings(skipped, unexplained, sources.whyUnread, pruningCost).forEach(report);
  // A kept message shows that its file has marks, whatever they look like.
  const holders = unexplained.flat().filter(({ wasRead }) => !wasRead).map(({ path }) => path);
  const marked = skipped.filter((path) => misread.includes(path) || sources.isMarked(path));
  return {
    messages: isForeign && (settled.size === 0 || sightings.length === 0) ? undefined : messages,
    unread: [...new Set(marked.concat(holders))].filter((path) => !isExcluded(path)),
  };
}

/** The messages of listed files that are missing, as those may be ones that the build makes. */
function fromLacking(lacking: string[], messages: Message[]): Message[] {
  const names = new Set(lacking.map((name) => relativePath(".", name)));
  const isLacking = (name: string) =>
    names.has(relativePath(".", name).replace(/^(?:\.\.\/)+/, ""));
  return names.size > 0 ? messages.filter((one) => referredNames(one).some(isLacking)) : [];
}

/** The extracted messages, with those of the old ones in which translators name themselves. */
function withCredits(extracted: Message[], old: Message[]): Message[] {
  const [header, ...rest] = extracted, own = new Set(extracted.filter(isCredit).map(messageKey));
  return [header, ...old.filter((one) => isCredit(one) && !own.has(messageKey(one))), ...rest];
}
