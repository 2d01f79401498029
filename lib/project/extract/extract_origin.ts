import type { Catalog } from "../../catalog/catalog.ts";
import { CatalogError, type Diagnostic, isError } from "../../catalog/diagnostic.ts";
import { editHeader } from "../../catalog/header.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import { withLevels } from "../../check/levels.ts";
import { completeHeader } from "../../extract/core/header.ts";
import type { FileExtractSettings } from "../../extract/extract_files.ts";
import { stringList } from "../../extract/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { within } from "../../files/within.ts";
import type { Report } from "../jobs/job.ts";
import { readMakevars } from "../sources/makevars.ts";
import type { LineOptions } from "../commands/results.ts";
import { fromWorkingFolder } from "../sets/open_set.ts";
import type { Origin } from "../sets/origins.ts";
import { withReferences } from "../update/update_catalog.ts";
import { withKept } from "./keep/with_kept.ts";
import { knownHeaderSettings, knownMessages } from "./known_messages.ts";
import { catalogsAhead, readOld } from "./old_catalogs.ts";
import { runExtraction } from "../sources/read_sources.ts";
import { type ExtractProjectOptions, overruled, projectSettings } from "../sources/settings.ts";
import { listGapWarnings } from "../sources/list_gaps.ts";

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
