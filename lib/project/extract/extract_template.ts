import type { Catalog } from "../../catalog/catalog.ts";
import {
  attempt,
  attemptAsync,
  type Diagnostic,
  isError,
  type Report,
} from "../../catalog/diagnostic.ts";
import { editHeader } from "../../catalog/header.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import { withLevels } from "../../check/levels.ts";
import { completeHeader } from "../../extract/core/header.ts";
import { type ExtractOptions, stringList } from "../../extract/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { within } from "../../files/within.ts";
import type { LineOptions } from "../config/config.ts";
import { type CatalogSet, fromWorkingFolder, templateOrFolder } from "../sets/catalog_set.ts";
import { runExtraction } from "../sources/read_sources.ts";
import { extractionSettings } from "../sources/settings.ts";
import { type Keeping, withReferences } from "../update/keep_lines.ts";
import { withKept } from "./keep/with_kept.ts";
import { readEarlier, readOldTemplate } from "./known_messages.ts";
import { listGapWarnings } from "./list_gaps.ts";
import { oncePerDomain } from "./other_domains.ts";
import { misreadFiles, unreadError } from "./unread.ts";

export interface Extracted {
  template: Catalog;
  layout: LineOptions;
  /** The template as it was, or the source language's catalog. */
  old: Catalog | undefined;
  /** Whether the extraction itself fills in every msgstr, as with `--msgstr-prefix`. */
  isFilled: boolean;
}

/** How a template is made. */
export interface TemplateOptions extends ExtractOptions, LineOptions {
  /** The charset of the sources. The default is UTF-8. */
  charset?: string | undefined;
  /** Drops a message that was not extracted even if its text is still in the sources. */
  prune?: boolean | undefined;
  /** Folders with ITS rules for XML sources, beside the built-in ones. */
  itsFolders?: string[] | undefined;
}

/**
 * The extracted messages, and the old ones whose text is still there. Undefined after an error.
 * `all` has the project's other sets too.
 */
export async function extractTemplate(
  files: FileSystem,
  set: CatalogSet,
  all: CatalogSet[],
  options: TemplateOptions & { check?: boolean | undefined; isForecast?: boolean },
  keeping: Keeping,
  diagnostics: Diagnostic[],
): Promise<Extracted | undefined> {
  const { folder, domain, config } = set, start = diagnostics.length;
  const report: Report = (found) =>
    diagnostics.push(...isError(found) ? [found] : withLevels([found], config.checks));
  const hasFailed = () => diagnostics.slice(start).some(isError);
  const old = attempt(() => readOldTemplate(files, set), report);
  if (hasFailed()) return undefined;
  const known = readEarlier(files, set, old, report);

  // Extraction runs from the project's top, so that its result is the same from every folder.
  const project = within(files, set.top);
  const reportFromTop: Report = (found) =>
    report(found.file ? { ...found, file: fromWorkingFolder(set, found.file) } : found);
  return await attemptAsync(async () => {
    const { settings, layout } = extractionSettings(
      project,
      folder,
      config,
      options,
      reportFromTop,
    );
    const domainWarnings: Diagnostic[] = [];
    const run = await runExtraction(
      project,
      folder,
      config,
      {
        ...settings,
        domains: { own: domain, others: all.map((other) => other.domain) },
        packageName: settings.packageName ?? known.packageName ?? domain,
        bugsAddress: settings.bugsAddress ?? known.bugsAddress,
        itsSearch: {
          files,
          folders: () => [
            ...config.itsFolders?.map((path) => fromWorkingFolder(set, path)) ?? [],
            ...stringList(options.itsFolders, "itsFolders") ?? [],
          ],
          // A configuration must give the same template on every machine.
          metainfo: config.metainfo ?? (set.basis === "usual" ? undefined : "gettext"),
        },
      },
      (found) => found.code === "other-domain" ? domainWarnings.push(found) : reportFromTop(found),
    );
    oncePerDomain(domainWarnings).forEach(reportFromTop);
    const others = all.flatMap((other) => other !== set && other.config.sources || []);
    // These take a search of every source, and a forecast shows no warnings.
    if (!options.isForecast) {
      (await listGapWarnings(project, folder, run, others)).forEach(reportFromTop);
    }
    const earlier = options.prune ? { current: [], dropped: [] } : known;
    const keepsReferences = keeping.lineNumbers === "keep";
    const { messages, unread } = withKept(
      files,
      set,
      run,
      others,
      { old, earlier, keepsReferences, misread: await misreadFiles(project, run) },
      reportFromTop,
    );
    if (!run.extracted.some(isLive)) report(nothingExtracted(messages, templateOrFolder(set)));
    if (!messages || hasFailed()) return undefined;
    if (options.check && config.unread !== "warn" && unread.length > 0) {
      report(
        unreadError(unread.map((path) => fromWorkingFolder(set, path)), templateOrFolder(set)),
      );
    }
    const whole = editHeader(messages, (header) => completeHeader(header, messages, false));
    return {
      template: { messages: withReferences(whole, layout.references).map(withPlainComments) },
      layout,
      old,
      isFilled: settings.fill !== undefined,
    };
  }, reportFromTop);
}

/** xgettext keeps the CR of a source's line ends in some languages, and checkouts differ in those. */
function withPlainComments(message: Message): Message {
  const { extractedComments: lines } = message;
  if (!lines.some((line) => line.endsWith("\r"))) return message;
  return { ...message, extractedComments: lines.map((line) => line.trimEnd()) };
}

function nothingExtracted(kept: Message[] | undefined, file: string): Diagnostic {
  const code = "no-messages";
  if (kept) {
    return {
      severity: "warning",
      code,
      message: "no message was extracted, so none is dropped",
      file,
    };
  }
  const message = "no message was found, so no template is written";
  return { severity: "error", code, message, file, hint: "check the sources and the keywords" };
}
