import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { usageError } from "../../options/arguments.ts";
import { checkedOptions } from "./checked_options.ts";
import { findCatalogs, type ProjectOptions } from "../resolve/resolve_project.ts";
import type { LineOptions, ProjectResult } from "./results.ts";
import { type Origin, originsOf } from "../sets/origins.ts";
import { type GuessOptions, runUpdates, type UpdatedCatalog, updateTasks } from "./run_updates.ts";

/** The options of {@link updateProject}. */
export interface UpdateProjectOptions extends ProjectOptions, LineOptions, GuessOptions {
  /** Writes nothing, and gives an error for each catalog whose messages are out of date. */
  check?: boolean | undefined;
  /** The template's path, if it is not the project's own. */
  template?: string | undefined;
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
  options = checkedOptions(files, options);
  const { template } = options, diagnostics: Diagnostic[] = [];
  const origins = originsOf(findCatalogs(files, options, diagnostics).sets);
  if (template !== undefined && origins.length > 1) {
    throw usageError(
      "a template is named, but there are several domains",
      "choose one with --domain",
    );
  }
  const hasFile = (origin: Origin) =>
    template !== undefined || origin.catalogs.length === 0 ||
    origin.template !== undefined && files.status(origin.template) !== undefined;
  const tasks = origins.filter(hasFile)
    .flatMap((origin) =>
      updateTasks({ ...origin, template: template ?? origin.template }, options)
    );
  const others = origins.filter((origin) => !hasFile(origin));
  // Most updates need nothing of extraction, which is slow to load.
  const more = others.length === 0
    ? []
    : await (await import("./without_template.ts")).tasksWithoutTemplate(
      files,
      others,
      origins,
      options,
      diagnostics,
    );
  const catalogs = await runUpdates(files, tasks.concat(more), options.check ?? false, diagnostics);
  return { diagnostics, catalogs };
}
