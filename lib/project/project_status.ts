import type { Diagnostic } from "../catalog/diagnostic.ts";
import { groupBy } from "../catalog/group_by.ts";
import type { FileSystem } from "../files/file_system.ts";
import { findCatalogs, type ProjectOptions } from "./find_project.ts";
import type { Counts } from "./jobs/job.ts";
import { diagnosticsOf, runJobs } from "./jobs/run_jobs.ts";
import { checkedOptions } from "./checked_options.ts";
import type { ProjectResult } from "./results.ts";

/** How far one language is translated, over all its domains. */
export interface LanguageStatus {
  /** As the catalogs' paths spell it. */
  language: string;
  /** Messages with a finished translation. */
  translated: number;
  /** Messages whose translation needs review. */
  fuzzy: number;
  /** Messages without a translation. */
  missing: number;
  /** The sum of the three. */
  total: number;
  /** Rounded down to a tenth, so that 100 means complete. */
  percent: number;
}

/** What {@link projectStatus} gives. */
export interface ProjectStatus extends ProjectResult {
  /** Sorted by name. A catalog that cannot be read is not counted. */
  languages: LanguageStatus[];
}

/**
 * Counts each language's translations, as `msgkit status` does.
 *
 * @throws {CatalogError} If no catalogs are found.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { nodeFileSystem, projectStatus } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const { languages } = await projectStatus(nodeFileSystem(fs), { folder: "testdata/sample" });
 * assertEquals(languages.map(({ language }) => language), ["de"]);
 * ```
 */
export async function projectStatus(
  files: FileSystem,
  options: ProjectOptions = {},
): Promise<ProjectStatus> {
  options = checkedOptions(files, options);
  const warnings: Diagnostic[] = [], { catalogs } = findCatalogs(files, options, warnings);
  const results = await runJobs(files, catalogs.map((catalog) => ({ kind: "count", catalog })));
  const read = results.flatMap(({ counts }, i) => counts ? { ...catalogs[i], ...counts } : []);
  const languages = [...groupBy(read, ({ language }) => language)].map(([language, parts]) =>
    addUp(language, parts)
  );
  return { diagnostics: warnings.concat(diagnosticsOf(results)), languages };
}

function addUp(language: string, parts: Counts[]): LanguageStatus {
  const [translated, fuzzy, missing] = (["translated", "fuzzy", "missing"] as const)
    .map((kind) => parts.reduce((sum, part) => sum + part[kind], 0));
  const total = translated + fuzzy + missing;
  // A catalog without messages is no sign that the work is done.
  const most = parts.some(({ isEmpty }) => isEmpty) ? 99.9 : 100;
  const percent = Math.min(Math.floor(1000 * translated / (total || 1)) / 10, most);
  return { language, translated, fuzzy, missing, total, percent };
}
