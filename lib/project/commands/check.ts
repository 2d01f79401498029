import type { FileSystem } from "../../files/file_system.ts";
import type { Job } from "../jobs/job.ts";
import { diagnosticsOf, onOneThread, type Runner } from "../jobs/run_jobs.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import { missingCatalogWarnings } from "../resolve/warnings.ts";
import { catalogsOf, oneForEachTemplate } from "../sets/catalog_set.ts";
import { checkedOptions } from "./checked_options.ts";
import type { CatalogFile, ProjectResult } from "./results.ts";

/** The options of {@link checkProject}. */
export interface CheckProjectOptions extends ProjectOptions {
  /** The character that marks keyboard accelerators, such as `"&"`. Without one, no such check. */
  accelerator?: string | undefined;
  /** Checks fuzzy translations too. */
  useFuzzy?: boolean | undefined;
}

/** What {@link checkProject} gives. */
export interface CheckProjectResult extends ProjectResult {
  /** The catalogs that were checked. */
  catalogs: CatalogFile[];
}

/**
 * Checks every catalog, as `msgkit check` does.
 *
 * @throws {CatalogError} If no catalogs are found.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { checkProject, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const { diagnostics } = await checkProject(nodeFileSystem(fs), { folder: "testdata/sample" });
 * assertEquals(diagnostics.filter(({ severity }) => severity === "error"), []);
 * ```
 */
export async function checkProject(
  files: FileSystem,
  options: CheckProjectOptions = {},
): Promise<CheckProjectResult> {
  return await runCheck(onOneThread(files), checkedOptions(files, options));
}

export async function runCheck(
  runner: Runner,
  options: CheckProjectOptions,
): Promise<CheckProjectResult> {
  const { accelerator, useFuzzy } = options;
  const checks = { purpose: "full", accelerator, useFuzzy } as const;
  const { sets, warnings } = await resolveProject(runner.files, options);
  const catalogs = catalogsOf(sets), chosen = catalogs.filter(({ exists }) => exists);
  // A template need only be readable.
  const templates = oneForEachTemplate(sets).flatMap(({ domain, template: path, config }) =>
    path && runner.files.status(path) ? { domain, path, levels: config.checks } : []
  )
    .map(({ domain, path, levels }): Job => ({
      kind: "check",
      catalog: {
        language: "",
        domain,
        path,
        exists: true,
        template: path,
        set: 0,
        isSource: false,
        levels,
      },
      checks: { purpose: "template" },
    }));
  const jobs = templates.concat(chosen.map((catalog) => ({ kind: "check", catalog, checks })));
  return {
    diagnostics: warnings.concat(
      missingCatalogWarnings(catalogs),
      diagnosticsOf(await runner.runJobs(jobs)),
    ),
    catalogs: chosen.map(({ language, domain, path: file }) => ({ language, domain, file })),
  };
}
