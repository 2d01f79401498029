import {
  attemptAsync,
  type CatalogError,
  catalogError,
  type Report,
} from "../../catalog/diagnostic.ts";
import type { EntryChange } from "../../changes/changes_between.ts";
import {
  describeFirstChanges,
  type MessageChange,
  toMessageChange,
} from "../../changes/describe.ts";
import { stringList } from "../../extract/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { withRememberedFolders } from "../../files/remembered_folders.ts";
import { toolName } from "../config/config.ts";
import {
  type Extracted,
  extractTemplate,
  type TemplateOptions,
} from "../extract/extract_template.ts";
import { holdsTranslations, planTemplate } from "../extract/plan_template.ts";
import type { Mode } from "../jobs/job.ts";
import { onOneThread, type Runner } from "../jobs/run_jobs.ts";
import type { Step } from "../plan/carry_out.ts";
import { Gate } from "../plan/gate.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import {
  catalogAsTemplate,
  type CatalogSet,
  fromWorkingFolder,
  hasTemplateFile,
  isUnexplained,
  loneCatalog,
  type ProjectCatalog,
  sourceCatalogOf,
  templateOrFolder,
} from "../sets/catalog_set.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import { noSourcesError } from "../sources/read_sources.ts";
import { checkedOptions } from "./checked_options.ts";
import {
  type CheckOnlyOptions,
  modeOf,
  nothingCheckedError,
  type ProjectResult,
} from "./results.ts";
import {
  keepingOf,
  runUpdates,
  type UpdatedCatalog,
  type UpdateOptions,
  updateSteps,
} from "./run_updates.ts";

/** The options of {@link extractProject}. They add to, or overrule, what msgkit.json and Makevars say. */
export interface ExtractProjectOptions extends ProjectOptions, TemplateOptions, CheckOnlyOptions {
  /** The files and folders to read. By default the configuration or POTFILES tells, or a search does. */
  sources?: string[] | undefined;
}

/** What {@link extractProject} did for one template. */
export interface ExtractedTemplate {
  /** Its path. Where none is kept, this is the folder of catalogs. */
  file: string;
  /** It is `"skipped"` if another tool makes it, and `"merged"` if it went straight into catalogs. */
  outcome: "written" | "unchanged" | "failed" | "skipped" | "merged";
  /** How many messages it has, or 0 if it failed or was skipped. */
  messageCount: number;
  /** For a skipped one, the other tool's name. */
  extractor?: string | undefined;
  /** In a dry run, what would become of each message that changes. */
  changes?: MessageChange[];
}

/** What {@link extractProject} gives. */
export interface ExtractProjectResult extends ProjectResult {
  /** In the order of the sets. After a failure, a template is as it was. */
  templates: ExtractedTemplate[];
  /** The catalogs that messages went straight into. */
  catalogs: UpdatedCatalog[];
}

/**
 * Refreshes the templates from the source code, as `msgkit extract` does. A message that was not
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
 * const { templates } = await extractProject(nodeFileSystem(fs), options);
 * assertEquals(templates[0].messageCount, 1);
 * ```
 */
export async function extractProject(
  files: FileSystem,
  options: ExtractProjectOptions = {},
): Promise<ExtractProjectResult> {
  return await runExtract(onOneThread(files), checkedOptions(files, options));
}

/** With `goal` `"catalogs"`, it goes on to update every set, without guesses, as a forecast needs. */
export async function runExtract(
  runner: Runner,
  options: ExtractProjectOptions,
  goal: "templates" | "catalogs" = "templates",
): Promise<ExtractProjectResult> {
  const { files } = runner, mode = modeOf(options);
  // The tree is searched for catalogs, for unlisted sources and for old messages.
  let tree = withRememberedFolders(files);
  const { sets, warnings: diagnostics } = await resolveProject(tree, options, {
    mayBeEmpty: true,
    namedSources: stringList(options.sources, "sources"),
    extracts: () => true,
  });
  const gate = new Gate(files, mode, sets), report: Report = (found) => diagnostics.push(found);
  const merging: UpdateOptions = { ...options, fuzzy: goal === "templates", guess: undefined };
  const extracting = { ...options, isForecast: goal === "catalogs" };
  const templates: ExtractedTemplate[] = [], steps: Step[][] = [];
  for (const set of sets) {
    const { extractor } = set.config, file = templateOrFolder(set);
    if (extractor !== undefined && !isUnexplained(set)) {
      const skipped = skippedTemplate(set, sets, extractor);
      if (templates.at(-1)?.file !== skipped.file) templates.push(skipped);
      const canMerge = goal === "catalogs" && (hasTemplateFile(files, set) || sourceCatalogOf(set));
      if (canMerge) steps.push(updateSteps(files, set, merging));
      continue;
    }
    const result = await attemptAsync(async (): Promise<ExtractedTemplate | undefined> => {
      if (isUnexplained(set)) throw noSourcesError(fromWorkingFolder(set, set.folder));
      const read = hasTemplateFile(files, set) ? readCatalogFile(files, file) : undefined;
      const keeping = keepingOf(set.config, options);
      const extracted = await extractTemplate(tree, set, sets, extracting, keeping, diagnostics);
      if (!extracted) return undefined;
      const takers = catalogsInPlaceOfTemplate(files, set, extracted, mode);
      const catalogs = goal === "catalogs" ? set.catalogs : takers ?? [];
      if (catalogs.length > 0) steps.push(updateSteps(files, set, merging, extracted, catalogs));
      const messageCount = extracted.template.messages.length - 1;
      if (takers) return { file, outcome: "merged", messageCount };
      const { bytes, changes } = planTemplate(read, extracted, keeping, file);
      if (mode === "check" && changes.length > 0) throw laggingError(file, read && changes);
      if (!bytes || mode === "check") return { file, outcome: "unchanged", messageCount };
      await gate.passOrRefuse({ path: file, kind: "template", set, read, bytes }, report);
      // A template may be a source of the next set.
      if (mode === "write") tree = withRememberedFolders(files);
      const listed = mode === "dry-run" && { changes: changes.map(toMessageChange) };
      return { file, outcome: "written", messageCount, ...listed };
    }, report);
    templates.push(result ?? { file, outcome: "failed", messageCount: 0 });
  }
  if (mode === "check" && templates.every(({ outcome }) => outcome === "skipped")) {
    const hint = "run that tool, and then msgkit update --check";
    report(nothingCheckedError(`${toolName(templates[0].extractor!)} makes the template`, hint));
  }
  return {
    diagnostics,
    templates,
    catalogs: await runUpdates(runner, gate, steps.flat(), diagnostics),
  };
}

/** The many domains of one configured set go by their folder. */
function skippedTemplate(set: CatalogSet, all: CatalogSet[], extractor: string): ExtractedTemplate {
  const hasSeveral = all.some((other) => other.index === set.index && other !== set);
  const file = hasSeveral ? fromWorkingFolder(set, set.folder) : templateOrFolder(set);
  return { file, outcome: "skipped", messageCount: 0, extractor };
}

/** The catalogs that the messages go straight into. Undefined if they go into a template. */
function catalogsInPlaceOfTemplate(
  files: FileSystem,
  set: CatalogSet,
  extracted: Extracted,
  mode: Mode,
): ProjectCatalog[] | undefined {
  const { template: path, catalogs, domain } = set;
  const own = sourceCatalogOf(set) ?? catalogAsTemplate(files, set);
  if (own) return [own];
  if (path === undefined) return catalogs;
  if (holdsTranslations(extracted)) {
    return [{ ...loneCatalog(path, "", domain, set.config.checks), isSource: true }];
  }
  // A template that is not committed is missing in every fresh checkout.
  return mode === "check" && !extracted.old && catalogs.length > 0 ? catalogs : undefined;
}

function laggingError(file: string, changes: EntryChange[] | undefined): CatalogError {
  const message = changes
    ? `the template lags behind the sources: ${describeFirstChanges(changes)}`
    : "the template does not exist";
  return catalogError("out-of-date", message, { file, hint: "run msgkit extract" });
}
