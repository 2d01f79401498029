import type { FileSystem } from "../../files/file_system.ts";
import type { Job, JobDiagnostic } from "../jobs/job.ts";
import { diagnosticsOf, onOneThread, type Runner } from "../jobs/run_jobs.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import type { AppliedFix } from "../tidy/fixes/fixer.ts";
import { checkSettings, unsetMarkWarnings } from "./check_settings.ts";
import { checkedOptions } from "./checked_options.ts";
import { fixTargets } from "./fix.ts";
import { type CatalogFile, catalogFile, modeOf, type ProjectResult } from "./results.ts";
import type { Target } from "../sets/target.ts";
import { findTargets } from "./targets.ts";

/** The options of {@link checkProject}. */
export interface CheckProjectOptions extends ProjectOptions {
  /**
   * Checks only these files and folders, whose paths start from the working folder. A file has the
   * settings of its set. One that is in no set is checked too, and has an empty `domain`.
   */
  paths?: string[] | undefined;
  /** The character that marks keyboard accelerators, such as `"&"`. By default msgkit.json names it. */
  accelerator?: string | undefined;
  /** Checks fuzzy translations too. */
  useFuzzy?: boolean | undefined;
  /** First mends the faults that have one right answer. `diagnostics` are then those that are left. */
  fix?: boolean | undefined;
  /** With `fix`, writes nothing, and gives the result that writing would. */
  dryRun?: boolean | undefined;
}

/** What {@link checkProject} gives. */
export interface CheckProjectResult extends ProjectResult {
  /** The catalogs that were checked. */
  catalogs: CatalogFile[];
  /** What was mended. Absent without `fix`. */
  fixes?: AppliedFix[];
}

/**
 * Checks every catalog, or those in `paths`, as `msgkit check` does.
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

/** `reword` lets the command add its own hints, while the library's stay those of `checkPo`. */
export async function runCheck(
  runner: Runner,
  options: CheckProjectOptions,
  reword: (found: JobDiagnostic[], isTemplate: boolean) => JobDiagnostic[] = (same) => same,
): Promise<CheckProjectResult> {
  const { targets, warnings: ofProject } = await findTargets(runner.files, options);
  const checksOf = (target: Target) => checkSettings(target, options);
  const warnings = ofProject.concat(unsetMarkWarnings(targets, options));
  const catalogs = targets.filter(({ isTemplate }) => !isTemplate)
    .map(({ catalog }) => catalogFile(catalog));
  if (options.fix) {
    const { fixes, results } = await fixTargets(runner, targets, modeOf(options), checksOf);
    return { diagnostics: warnings.concat(diagnosticsOf(results)), catalogs, fixes };
  }
  const jobs = targets.map((one): Job => (
    { kind: "check", catalog: one.catalog, checks: checksOf(one) }
  ));
  const results = (await runner.runJobs(jobs)).map(({ diagnostics }, index) => (
    { diagnostics: reword(diagnostics, targets[index].isTemplate) }
  ));
  return { diagnostics: warnings.concat(diagnosticsOf(results)), catalogs };
}
