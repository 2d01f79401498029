import type { FileSystem } from "../../files/file_system.ts";
import { diagnosticsOf, onOneThread, type Runner } from "../jobs/run_jobs.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { checkedOptions } from "./checked_options.ts";
import { type DryRunOptions, modeOf, type ProjectResult } from "./results.ts";
import { rewriteTargets } from "./rewrite_targets.ts";
import { findTargets } from "./targets.ts";

/** The options of {@link formatProject}. */
export interface FormatProjectOptions extends ProjectOptions, DryRunOptions {
  /** Lays out only these files and folders, whose paths start from the working folder. */
  paths?: string[] | undefined;
  /** Writes nothing, and gives an error for each file that would change. */
  check?: boolean | undefined;
}

/** What {@link formatProject} gives. */
export interface FormatProjectResult extends ProjectResult {
  /** The path of each template and catalog, and what became of it. */
  files: { file: string; outcome: "written" | "unchanged" | "failed" }[];
}

/**
 * Lays out every template and catalog, or those in `paths`, as `msgkit fmt` does.
 *
 * @throws {CatalogError} If no catalogs are found.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { formatProject, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const paths = ["testdata/sample/expected/merged.po"];
 * const { files } = await formatProject(nodeFileSystem(fs), { paths, check: true });
 * assertEquals(files[0].outcome, "unchanged");
 * ```
 */
export async function formatProject(
  files: FileSystem,
  options: FormatProjectOptions = {},
): Promise<FormatProjectResult> {
  return await runFormat(onOneThread(files), checkedOptions(files, options));
}

export async function runFormat(
  runner: Runner,
  options: FormatProjectOptions,
): Promise<FormatProjectResult> {
  const { targets, warnings } = await findTargets(runner.files, options), mode = modeOf(options);
  const results = await rewriteTargets(
    runner,
    targets,
    mode,
    ({ catalog }, layout) => ({ kind: "format", catalog, layout, mode }),
  );
  return {
    diagnostics: warnings.concat(diagnosticsOf([...results.values()])),
    files: [...results].map(([{ catalog }, { outcome }]) => ({ file: catalog.path, outcome })),
  };
}
