import type { Catalog } from "../../catalog/catalog.ts";
import { CatalogError, type Diagnostic, isError } from "../../catalog/diagnostic.ts";
import { editHeader, headerText } from "../../catalog/header.ts";
import { isLive, type Message, messageKey } from "../../catalog/message.ts";
import { splitReference } from "../../catalog/reference.ts";
import { withLevels } from "../../check/levels.ts";
import { completeHeader } from "../../extract/core/header.ts";
import type { FileExtractSettings } from "../../extract/extract_files.ts";
import { stringList } from "../../extract/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { relativePath } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import type { Report } from "../jobs/job.ts";
import { readMakevars } from "../makevars.ts";
import type { LineOptions } from "../results.ts";
import { fromWorkingFolder } from "../sets/open_set.ts";
import { type Origin, sourceCatalogOf } from "../sets/origins.ts";
import { asTemplate } from "../update/as_template.ts";
import { withReferences } from "../update/update_catalog.ts";
import { withCredits } from "./frameworks.ts";
import { keepMessages } from "./keep/keep_messages.ts";
import { causeWarnings } from "./keep/warnings.ts";
import { isAhead, knownHeaderSettings, knownMessages } from "./known_messages.ts";
import { type ExtractionRun, runExtraction } from "./read_sources.ts";
import { type ExtractProjectOptions, overruled, projectSettings } from "./settings.ts";
import { listGapWarnings } from "./sources/list_gaps.ts";

export interface Extracted {
  template: Catalog;
  layout: LineOptions;
  /** The template as it was, or the source language's catalog. */
  old: Catalog | undefined;
}

/**
 * The extracted messages, and the old ones whose text is still there. Undefined after an error.
 * `all` has the project's other origins too.
 */
export async function extractOrigin(
  files: FileSystem,
  origin: Origin,
  all: Origin[],
  options: ExtractProjectOptions,
  diagnostics: Diagnostic[],
): Promise<Extracted | undefined> {
  const { top, folder, domain, config } = origin,
    project = within(files, top),
    start = diagnostics.length;
  const report: Report = (found) =>
    void diagnostics.push(...isError(found) ? [found] : withLevels([found], config.checks));
  // Extraction runs from the project's top, so that its result is the same from every folder.
  const reportFromTop: Report = (found) =>
    report(
      found.file === undefined ? found : { ...found, file: fromWorkingFolder(origin, found.file) },
    );
  let reportThrown = report;
  try {
    const old = readOld(files, origin), catalogs = catalogsAhead(files, origin, old, report);
    reportThrown = reportFromTop;
    const known = knownHeaderSettings(catalogs);
    const given = projectSettings(
      overruled(config, options),
      readMakevars(project, folder),
      reportFromTop,
    );
    const settings: FileExtractSettings = {
      ...given.settings,
      packageName: given.settings.packageName ?? known.packageName ?? domain,
      bugsAddress: given.settings.bugsAddress ?? known.bugsAddress,
      itsSearch: {
        files,
        folders: () => stringList(options.itsFolders, "itsFolders") ?? [],
        // A configuration must give the same template on every machine.
        metainfo: config.metainfo ??
          (origin.isConfigured || origin.set.isFound ? "gettext" : undefined),
      },
    };
    const run = await runExtraction(project, folder, config, settings, reportFromTop);
    const others = all.filter((other) => other !== origin).flatMap(({ config }) =>
      config.sources ?? []
    );
    (await listGapWarnings(project, folder, run, others)).forEach(reportFromTop);
    const earlier = options.prune ? [] : knownMessages(old, catalogs);
    const file = origin.template ?? fromWorkingFolder(origin, folder);
    const messages = withKept(project, folder, run, old, earlier, reportFromTop);
    if (!run.extracted.some(isLive)) report(nothingExtracted(messages, file));
    if (diagnostics.slice(start).some(isError)) return undefined;
    const whole = editHeader(messages ?? [], (header) => completeHeader(header, messages!, false));
    return {
      template: withReferences({ messages: whole }, given.layout.references),
      layout: given.layout,
      old,
    };
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    error.diagnostics.forEach(reportThrown);
    return undefined;
  }
}

/** Undefined if nothing was extracted, and there is no sign that the old messages are in use. */
function withKept(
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

function readOld(files: FileSystem, origin: Origin): Catalog | undefined {
  const { template } = origin, source = sourceCatalogOf(origin);
  if (source) return asTemplate(readCatalog(files.readFile(source.path), source.path));
  return template !== undefined && files.status(template)
    ? readCatalog(files.readFile(template), template)
    : undefined;
}

/** The catalogs that may know more than the template: all, if it has no messages. */
function catalogsAhead(
  files: FileSystem,
  origin: Origin,
  template: Catalog | undefined,
  report: Report,
): Catalog[] {
  const since = template?.messages.some(isLive) && headerText(template.messages) || "";
  return origin.catalogs.filter(({ exists }) => exists).flatMap(({ path }) => {
    try {
      const bytes = files.readFile(path);
      return isAhead(bytes, since) ? readCatalog(bytes, path) : [];
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      report({ ...error.diagnostics[0], severity: "warning" });
      return [];
    }
  });
}

function readCatalog(bytes: Uint8Array, file: string): Catalog {
  return { messages: readPo(bytes, { file, allowDuplicates: true }).messages, file };
}
