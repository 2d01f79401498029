import { CatalogError, type Diagnostic } from "../../catalog/diagnostic.ts";
import { isLive } from "../../catalog/message.ts";
import { stringList } from "../../extract/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { relativePath } from "../../files/paths.ts";
import { usageError } from "../../options/arguments.ts";
import { encodePo } from "../../syntax/po/write/stringify.ts";
import { checkedOptions } from "./checked_options.ts";
import { findProject } from "../resolve/resolve_project.ts";
import { completeOrigins, isUnexplained } from "../resolve/complete_sets.ts";
import type { ProjectResult } from "./results.ts";
import { fromWorkingFolder } from "../sets/open_set.ts";
import { type Origin, originsOf, sourceCatalogOf } from "../sets/origins.ts";
import { describeDifferences, findDifferences } from "../update/differences.ts";
import { runUpdates, type UpdatedCatalog, type UpdateTask, updateTasks } from "./run_updates.ts";
import { type Extracted, extractOrigin } from "../extract/extract_origin.ts";
import { knownMessages } from "../extract/known_messages.ts";
import { noSourcesError } from "../sources/read_sources.ts";
import { refreshTemplate } from "../extract/refresh_template.ts";
import type { ExtractProjectOptions } from "../sources/settings.ts";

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
  options = checkedOptions(files, options);
  const named = stringList(options.sources, "sources") ?? [], checkOnly = options.check ?? false;
  const { sets, warnings: diagnostics } = findProject(files, options, named.length > 0);
  const origins = named.length > 0
    ? [withNamedSources(files, originsOf(sets), named, options)]
    : await completeOrigins(files, originsOf(sets));
  const templates: ExtractedTemplate[] = [], tasks: UpdateTask[] = [];
  for (const origin of origins) {
    const { extractor } = origin.config, folder = fromWorkingFolder(origin, origin.folder);
    if (isUnexplained(origin)) {
      diagnostics.push(...noSourcesError(folder).diagnostics);
      templates.push({ file: origin.template ?? folder, outcome: "failed", messageCount: 0 });
      continue;
    }
    if (extractor !== undefined) {
      const file = origin.set.templates.size > 1 ? folder : origin.template ?? folder;
      if (templates.at(-1)?.file !== file) {
        templates.push({ file, outcome: "skipped", messageCount: 0, extractor });
      }
      continue;
    }
    const file = origin.template ?? folder;
    const extracted = await extractOrigin(files, origin, origins, options, diagnostics);
    const outcome = !extracted
      ? "failed"
      : origin.template === undefined
      ? "merged"
      : await saveTemplate(files, file, extracted, checkOnly, diagnostics);
    const messageCount = outcome === "failed" ? 0 : extracted!.template.messages.length - 1;
    templates.push({ file, outcome, messageCount });
    if (outcome !== "merged") continue;
    const source = sourceCatalogOf(origin), catalogs = source ? [source] : origin.catalogs;
    tasks.push(...updateTasks({ ...origin, catalogs }, extracted!.layout, extracted!.template));
  }
  const catalogs = await runUpdates(files, tasks, checkOnly, diagnostics);
  return { diagnostics, templates, catalogs };
}

/** The one origin that sources which the caller names can be for. */
function withNamedSources(
  files: FileSystem,
  all: Origin[],
  named: string[],
  { folder }: ExtractProjectOptions,
): Origin {
  const isNamed = (origin: Origin) =>
    folder !== undefined &&
    files.realPath(folder) === files.realPath(origin.top) + "/" + origin.folder;
  const choices = [
    all.filter(isNamed),
    all.filter(({ config }) => config.extractor === undefined),
    all,
  ]
    .find(({ length }) => length > 0)!;
  if (choices.length > 1) {
    const domains = [...new Set(choices.map(({ domain }) => domain))];
    throw domains.length > 1
      ? usageError(`there are several domains: ${domains.join(", ")}`, "choose one with --domain")
      : usageError("sources are named, but there are several sets", "name the folder of one first");
  }
  const [origin] = choices, top = files.realPath(origin.top);
  const fromTop = (path: string) =>
    origin.top === "." ? path : relativePath(
      top,
      files.status(path) ? files.realPath(path) : `${files.realPath(".")}/${path}`,
    );
  const sources = {
    ...origin.config.sources,
    list: undefined,
    exclude: undefined,
    include: named.map(fromTop),
  };
  return { ...origin, config: { ...origin.config, extractor: undefined, sources } };
}

async function saveTemplate(
  files: FileSystem,
  file: string,
  { template, layout, old }: Extracted,
  checkOnly: boolean,
  diagnostics: Diagnostic[],
): Promise<ExtractedTemplate["outcome"]> {
  try {
    if (checkOnly) {
      const differences = findDifferences(
        knownMessages(old, []),
        template.messages.filter(isLive),
        false,
      );
      if (differences.length === 0) return "unchanged";
      const message = old
        ? `the template lags behind the sources: ${describeDifferences(differences)}`
        : "the template does not exist";
      diagnostics.push({
        severity: "error",
        code: "out-of-date",
        message,
        hint: "run msgkit extract",
        file,
      });
      return "failed";
    }
    const bytes = old
      ? refreshTemplate(files.readFile(file), template, layout, { file })
      : encodePo(template, layout);
    if (bytes) await files.writeFile(file, bytes, { durable: false });
    return bytes ? "written" : "unchanged";
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    diagnostics.push(...error.diagnostics);
    return "failed";
  }
}
