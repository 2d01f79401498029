import { attemptAsync, catalogError, type Report } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { stringList } from "../../extract/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { encodePo } from "../../syntax/po/write/stringify.ts";
import {
  type Extracted,
  extractTemplate,
  type TemplateOptions,
} from "../extract/extract_template.ts";
import { knownMessages } from "../extract/known_messages.ts";
import { refreshTemplate } from "../extract/refresh_template.ts";
import { onOneThread, type Runner } from "../jobs/run_jobs.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import {
  fromWorkingFolder,
  isUnexplained,
  sourceCatalogOf,
  templateOrFolder,
} from "../sets/catalog_set.ts";
import { noSourcesError } from "../sources/read_sources.ts";
import { describeDifferences, findDifferences } from "../update/differences.ts";
import { checkedOptions } from "./checked_options.ts";
import { type CheckOnlyOptions, isCheckOnly, type ProjectResult } from "./results.ts";
import { runUpdates, type UpdatedCatalog, type UpdateTask, updateTasks } from "./run_updates.ts";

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

export async function runExtract(
  runner: Runner,
  options: ExtractProjectOptions,
): Promise<ExtractProjectResult> {
  const { files } = runner, checkOnly = isCheckOnly(options);
  const { sets, warnings: diagnostics } = await resolveProject(files, options, {
    mayBeEmpty: true,
    namedSources: stringList(options.sources, "sources"),
    extracts: () => true,
  });
  const templates: ExtractedTemplate[] = [], tasks: UpdateTask[] = [];
  const report: Report = (found) => diagnostics.push(found),
    domains = groupBy(sets, ({ index }) => index);
  for (const set of sets) {
    const { extractor } = set.config,
      file = templateOrFolder(set),
      folder = fromWorkingFolder(set, set.folder);
    if (extractor !== undefined && !isUnexplained(set)) {
      const shown = domains.get(set.index)!.length > 1 ? folder : file;
      if (templates.at(-1)?.file === shown) continue;
      templates.push({ file: shown, outcome: "skipped", messageCount: 0, extractor });
      continue;
    }
    if (isUnexplained(set)) noSourcesError(folder).diagnostics.forEach(report);
    const extracted = isUnexplained(set)
      ? undefined
      : await extractTemplate(files, set, sets, options, diagnostics);
    const outcome = extracted &&
      (set.template === undefined
        ? "merged"
        : await attemptAsync(() => saveTemplate(files, file, extracted, checkOnly), report));
    const messageCount = extracted && outcome ? extracted.template.messages.length - 1 : 0;
    templates.push({ file, outcome: outcome ?? "failed", messageCount });
    if (outcome !== "merged") continue;
    const source = sourceCatalogOf(set), catalogs = source ? [source] : set.catalogs;
    tasks.push(...updateTasks({ ...set, catalogs }, extracted!.layout, extracted!.template));
  }
  const catalogs = await runUpdates(runner, tasks, checkOnly, diagnostics);
  return { diagnostics, templates, catalogs };
}

async function saveTemplate(
  files: FileSystem,
  file: string,
  { template, layout, old }: Extracted,
  checkOnly: boolean,
): Promise<"written" | "unchanged"> {
  if (checkOnly) {
    const differences = findDifferences(knownMessages(old), template.messages, false);
    if (differences.length === 0) return "unchanged";
    const message = old
      ? `the template lags behind the sources: ${describeDifferences(differences)}`
      : "the template does not exist";
    throw catalogError("out-of-date", message, { file, hint: "run msgkit extract" });
  }
  const bytes = old
    ? refreshTemplate(files.readFile(file), template, layout, { file })
    : encodePo(template, layout);
  if (bytes) await files.writeFile(file, bytes, { durable: false });
  return bytes ? "written" : "unchanged";
}
