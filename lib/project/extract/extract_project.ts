import type { Catalog } from "../../catalog/catalog.ts";
import { CatalogError, catalogError, type Diagnostic, isError } from "../../catalog/diagnostic.ts";
import { editHeader, headerText } from "../../catalog/header.ts";
import { isLive, type Message, messageKey } from "../../catalog/message.ts";
import { completeHeader } from "../../extract/core/header.ts";
import { type FileExtractSettings } from "../../extract/extract_files.ts";
import { stringList } from "../../extract/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { usageError } from "../../options/arguments.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import { encodePo } from "../../syntax/po/write/stringify.ts";
import { findProject, type Project } from "../find_project.ts";
import type { Report } from "../jobs/job.ts";
import { readMakevars } from "../makevars.ts";
import { checkedOptions } from "../checked_options.ts";
import type { ProjectResult } from "../results.ts";
import { withReferences } from "../update/update_catalog.ts";
import { withCredits } from "./frameworks.ts";
import { keepMessages } from "./keep/keep_messages.ts";
import { causeWarnings } from "./keep/warnings.ts";
import { isAhead, knownHeaderSettings, knownMessages } from "./known_messages.ts";
import { refreshTemplate } from "./refresh_template.ts";
import { type ExtractProjectOptions, projectSettings } from "./settings.ts";
import { runExtraction } from "./read_sources.ts";

/** What {@link extractProject} gives. */
export interface ExtractProjectResult extends ProjectResult {
  /** The template's path. */
  file: string;
  /** After a failure, the template is as it was. */
  outcome: "written" | "unchanged" | "failed";
  /** How many messages it has, or 0 after a failure. */
  messageCount: number;
}

/**
 * Refreshes the template from the source code, as `msgkit extract` does. A message that was not
 * extracted stays while its text is in the sources.
 *
 * @throws {CatalogError} If there is no folder of catalogs, or it is not clear which domain is meant.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { extractProject, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * fs.mkdirSync("dist/example/po", { recursive: true });
 * fs.writeFileSync("dist/example/app.py", 'print(_("Saved"))');
 * const options = { folder: "dist/example/po", sources: ["dist/example/app.py"] };
 * assertEquals((await extractProject(nodeFileSystem(fs), options)).messageCount, 1);
 * ```
 */
export async function extractProject(
  files: FileSystem,
  options: ExtractProjectOptions = {},
): Promise<ExtractProjectResult> {
  options = checkedOptions(files, options);
  const project = findProject(files, options), { folder, templates } = project;
  if (templates.size > 1) {
    throw usageError(
      `there are several domains: ${[...templates.keys()].join(", ")}`,
      "choose one with --domain",
    );
  }
  const [[, file]] = templates, diagnostics: Diagnostic[] = [];
  const report = (found: Diagnostic) => void diagnostics.push(found);
  try {
    const { settings, layout } = projectSettings(options, readMakevars(files, folder), report);
    const oldBytes = files.status(file) && files.readFile(file);
    const old = oldBytes && readCatalog(oldBytes, file);
    const messages = await gatherMessages(files, project, old, settings, options, report);
    if (!diagnostics.some(isError)) {
      const template = withReferences({ messages }, layout.references);
      const bytes = oldBytes
        ? refreshTemplate(oldBytes, template, layout, { file })
        : encodePo(template, layout);
      if (bytes) await files.writeFile(file, bytes, { durable: false });
      return {
        diagnostics,
        file,
        outcome: bytes ? "written" : "unchanged",
        messageCount: messages.length - 1,
      };
    }
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    error.diagnostics.forEach(report);
  }
  return { diagnostics, file, outcome: "failed", messageCount: 0 };
}

/** The header, the extracted messages, and the old ones whose text is still there. */
async function gatherMessages(
  files: FileSystem,
  project: Project,
  old: Catalog | undefined,
  settings: FileExtractSettings,
  options: ExtractProjectOptions,
  report: Report,
): Promise<Message[]> {
  const { folder, templates: [[domain, file]] } = project;
  const catalogs = catalogsAhead(files, project, old, report),
    known = knownHeaderSettings(catalogs);
  const include = stringList(options.sources, "sources") ?? [];
  const { extracted, sources, accounted } = await runExtraction(
    files,
    folder,
    include.length ? { include } : {},
    {
      ...settings,
      packageName: settings.packageName ?? known.packageName ?? domain,
      bugsAddress: settings.bugsAddress ?? known.bugsAddress,
      itsSearch: { files, folders: () => stringList(options.itsFolders, "itsFolders") ?? [] },
    },
    report,
  );
  const scope = { files, charset: settings.charset, folder, accounted, sources: sources.all };
  const earlier = options.prune ? [] : knownMessages(old, catalogs);
  // Finding nothing is a sign that another tool extracts this project, and only that can say what has left.
  const isForeign = !extracted.some(isLive);
  const settled = new Set(isForeign ? old?.messages.filter(isLive).map(messageKey) : []);
  const { messages, sightings } = keepMessages(
    withCredits(extracted, earlier),
    earlier,
    scope,
    settled,
  );
  const skipped = sources.skipped.concat(settings.language ? [] : sources.skippedInPages);
  causeWarnings(skipped, sightings, sources.whyUnread).forEach(report);
  if (isForeign && (settled.size === 0 || sightings.length === 0)) {
    const hint = "check the sources and the keywords";
    throw catalogError("no-messages", "no message was found, so no template is written", {
      file,
      hint,
    });
  }
  if (isForeign) {
    const message = "no message was extracted, so none is dropped";
    report({ severity: "warning", code: "no-messages", message, file });
  }
  return editHeader(messages, (header) => completeHeader(header, messages, false));
}

/** The catalogs that may know more than the template: all, if it has no messages. */
function catalogsAhead(
  files: FileSystem,
  project: Project,
  template: Catalog | undefined,
  report: Report,
): Catalog[] {
  const since = template?.messages.some(isLive) && headerText(template.messages) || "";
  return project.catalogs.filter(({ exists }) => exists).flatMap(({ path }) => {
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
