import type { Diagnostic } from "../catalog/diagnostic.ts";
import type { FileSystem } from "../files/file_system.ts";
import { usageError } from "../options/arguments.ts";
import { findCatalogs, type ProjectOptions } from "./find_project.ts";
import { diagnosticsOf, runJobs, writeResults } from "./jobs/run_jobs.ts";
import { checkedOptions } from "./checked_options.ts";
import type { CatalogFile, LineOptions, ProjectResult } from "./results.ts";

/** The options of {@link updateProject}. */
export interface UpdateProjectOptions extends ProjectOptions, LineOptions {
  /** Writes nothing, and gives an error for each catalog whose messages are out of date. */
  check?: boolean | undefined;
  /** Whether a changed message takes a similar one's translation. The default is true. */
  fuzzy?: boolean | undefined;
  /** How alike two messages must be for that, from 0 to 1. The default is 0.6. */
  fuzzyThreshold?: number | undefined;
  /** Leaves such a guess as a comment, and the entry untranslated. */
  fuzzyAsComments?: boolean | undefined;
  /** The template's path, if it is not `DOMAIN.pot` in the folder of catalogs. */
  template?: string | undefined;
}

/** What {@link updateProject} did to one catalog. The counts are 0 unless it was written. */
export interface UpdatedCatalog extends CatalogFile {
  /** A catalog that failed is as it was. */
  outcome: "written" | "unchanged" | "failed";
  /** How many messages are new. */
  added: number;
  /** How many of those got a guess. */
  guessed: number;
  /** How many translations became obsolete. */
  obsolete: number;
}

/** What {@link updateProject} gives. */
export interface UpdateProjectResult extends ProjectResult {
  /** By language, then by domain. */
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
 * assertEquals(diagnostics[0].code, "out-of-date");
 * ```
 */
export async function updateProject(
  files: FileSystem,
  options: UpdateProjectOptions = {},
): Promise<UpdateProjectResult> {
  options = checkedOptions(files, options);
  const { template, fuzzy = true, fuzzyThreshold, width, wrap, references } = options;
  const warnings: Diagnostic[] = [], project = findCatalogs(files, options, warnings);
  if (template !== undefined && project.templates.size > 1) {
    throw usageError(
      "a template is named, but there are several domains",
      "choose one with --domain",
    );
  }
  const guessesAsComments = options.fuzzyAsComments ?? false, checkOnly = options.check ?? false;
  const settings = {
    fuzzy,
    fuzzyThreshold,
    guessesAsComments,
    layout: { width, wrap, references },
  };
  const chosen = project.catalogs.filter(({ path }) => path !== template)
    .map((one) => ({ ...one, template: template ?? one.template }));
  const results = await runJobs(
    files,
    chosen.map((catalog) => ({ kind: "update", catalog, settings, checkOnly })),
  );
  const outcomes = await writeResults(files, results, chosen.map(({ path }) => path), true);
  const catalogs = chosen.map(({ language, domain, path: file }, index): UpdatedCatalog => {
    const outcome = outcomes[index];
    const { added = 0, guessed = 0, obsolete = 0 } =
      outcome === "written" && results[index].changes || {};
    return { language, domain, file, outcome, added, guessed, obsolete };
  });
  return { diagnostics: warnings.concat(diagnosticsOf(results)), catalogs };
}
