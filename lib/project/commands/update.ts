import { isError } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { usageError } from "../../options/arguments.ts";
import type { LineOptions } from "../config/config.ts";
import { onOneThread, type Runner } from "../jobs/run_jobs.ts";
import { Gate } from "../plan/gate.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import { type CatalogSet, hasTemplateFile } from "../sets/catalog_set.ts";
import { checkedOptions } from "./checked_options.ts";
import {
  type CheckOnlyOptions,
  modeOf,
  nothingCheckedError,
  type ProjectResult,
} from "./results.ts";
import { type GuessOptions, runUpdates, type UpdatedCatalog, updateSteps } from "./run_updates.ts";

/** The options of {@link updateProject}. */
export interface UpdateProjectOptions
  extends ProjectOptions, LineOptions, GuessOptions, CheckOnlyOptions {
  /** The template's path, if it is not the project's own. */
  template?: string | undefined;
  /** The date of messages that are extracted for want of a template. By default it is when the newest source was changed. */
  date?: Date | undefined;
}

/** What {@link updateProject} gives. */
export interface UpdateProjectResult extends ProjectResult {
  /** By template, then by language. */
  catalogs: UpdatedCatalog[];
}

/**
 * Merges the template into every language, changing only what must change, as `msgkit update` does.
 *
 * @throws {CatalogError} If no catalogs are found.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { nodeFileSystem, updateProject } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const options = { folder: "testdata/sample", check: true };
 * const { diagnostics } = await updateProject(nodeFileSystem(fs), options);
 * assertEquals(diagnostics.at(-1)?.code, "out-of-date");
 * ```
 */
export async function updateProject(
  files: FileSystem,
  options: UpdateProjectOptions = {},
): Promise<UpdateProjectResult> {
  return await runUpdate(onOneThread(files), checkedOptions(files, options));
}

export async function runUpdate(
  runner: Runner,
  options: UpdateProjectOptions,
): Promise<UpdateProjectResult> {
  const { files } = runner, { template } = options;
  const extracts = (set: CatalogSet) =>
    template === undefined && set.catalogs.length > 0 && !hasTemplateFile(files, set);
  const { sets, warnings: diagnostics } = await resolveProject(files, options, { extracts });
  if (template !== undefined && sets.length > 1) {
    const message = "a template is named, but there are several domains";
    throw usageError(message, "choose one with --domain");
  }
  const steps = sets.filter((set) => !extracts(set))
    .flatMap((set) => updateSteps(files, { ...set, template: template ?? set.template }, options));
  if (sets.some(extracts)) {
    // Most updates need nothing of extraction, which is slow to load.
    const { stepsWithoutTemplate } = await import("./without_template.ts");
    steps.push(
      ...await stepsWithoutTemplate(files, sets.filter(extracts), sets, options, diagnostics),
    );
  }
  const mode = modeOf(options);
  if (mode === "check" && steps.length === 0 && !diagnostics.some(isError)) {
    const hint =
      "make the template with the project's own tool first, and name it in msgkit.json or with --template";
    diagnostics.push(nothingCheckedError("no catalog has a template to be held against", hint));
  }
  const catalogs = await runUpdates(runner, new Gate(files, mode, sets), steps, diagnostics);
  return { diagnostics, catalogs };
}
