import type { Diagnostic } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import type { FileSystem } from "../../files/file_system.ts";
import type { CountedCatalog } from "../jobs/count.ts";
import { diagnosticsOf, onOneThread, type Runner } from "../jobs/run_jobs.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import { catalogsOf, type ProjectCatalog } from "../sets/catalog_set.ts";
import { addUp, type StatusCounts, type Tally } from "../status/add_up.ts";
import { findSuppliers, inherit } from "../status/inherit.ts";
import {
  type ProjectStatusOptions,
  readSettings,
  type StatusSettings,
  unknownLanguages,
} from "../status/settings.ts";
import { checkedOptions } from "./checked_options.ts";
import type { CatalogFile, ProjectResult } from "./results.ts";

/** How far one language is translated, over all its catalogs. */
export interface LanguageStatus extends StatusCounts {
  /** As the catalogs' paths spell it. */
  language: string;
}

/** How far one catalog is translated. */
export interface CatalogStatus extends CatalogFile, StatusCounts {}

/** What {@link projectStatus} gives. A catalog that cannot be read is not counted. */
export interface ProjectStatus extends ProjectResult {
  /** Sorted by name. */
  languages: LanguageStatus[];
  /** Sorted by language, domain and file. */
  catalogs: CatalogStatus[];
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
  options: ProjectStatusOptions = {},
): Promise<ProjectStatus> {
  return await runStatus(onOneThread(files), checkedOptions(files, options));
}

export async function runStatus(
  runner: Runner,
  options: ProjectStatusOptions,
): Promise<ProjectStatus> {
  const settings = readSettings(options);
  const { sets, warnings } = await resolveProject(runner.files, options);
  const catalogs = catalogsOf(sets).sort(compareCatalogs);
  const { diagnostics, read } = await countCatalogs(runner, catalogs, settings);
  const languages = byLanguage(read);
  return {
    diagnostics: warnings.concat(
      unknownLanguages(settings, [...new Set(catalogs.map(({ language }) => language))]),
      diagnostics,
      belowMinimum(languages, settings).map((one) => belowMinimumError(one, settings.min)),
    ),
    languages,
    catalogs: read.map((one) => ({
      file: one.path,
      language: one.language,
      domain: one.domain,
      ...addUp([one]),
    })),
  };
}

function compareCatalogs(one: ProjectCatalog, other: ProjectCatalog): number {
  const key = (["language", "domain", "path"] as const).find((key) => one[key] !== other[key]);
  return key === undefined ? 0 : one[key] < other[key] ? -1 : 1;
}

async function countCatalogs(
  runner: Runner,
  catalogs: ProjectCatalog[],
  settings: StatusSettings,
): Promise<{ diagnostics: Diagnostic[]; read: (ProjectCatalog & Tally)[] }> {
  const suppliers = settings.fallback || settings.named.size > 0
    ? findSuppliers(catalogs, settings)
    : undefined;
  const related = new Set([...suppliers ?? []].flat(2));
  const counted = catalogs.map((one): CountedCatalog => ({ ...one, needsKeys: related.has(one) }));
  const results = await runner.runJobs(counted.map((catalog) => ({ kind: "count", catalog })));
  const countsOf = new Map(catalogs.map((catalog, index) => [catalog, results[index].counts]));
  const read = catalogs.flatMap((catalog) => {
    const own = countsOf.get(catalog);
    if (!own) return [];
    const bases = suppliers?.get(catalog)?.flatMap((base) => countsOf.get(base) ?? []) ?? [];
    return { ...catalog, ...suppliers ? inherit(own, bases) : own };
  });
  return { diagnostics: diagnosticsOf(results), read };
}

function byLanguage(catalogs: (ProjectCatalog & Tally)[]): LanguageStatus[] {
  return [...groupBy(catalogs, ({ language }) => language)]
    .map(([language, parts]) => ({ language, ...addUp(parts) }));
}

/** The languages of these catalogs that `status` would fail with these options. */
export async function weakLanguages(
  runner: Runner,
  catalogs: ProjectCatalog[],
  options: Pick<ProjectStatusOptions, "min" | "exempt">,
): Promise<{ weak: LanguageStatus[]; warnings: Diagnostic[] }> {
  const settings = readSettings({ min: options.min, exempt: options.exempt });
  const { read } = await countCatalogs(runner, catalogs, settings);
  return {
    weak: belowMinimum(byLanguage(read), settings),
    warnings: unknownLanguages(settings, [...new Set(catalogs.map(({ language }) => language))]),
  };
}

function belowMinimum(
  languages: LanguageStatus[],
  { min, exempt }: StatusSettings,
): LanguageStatus[] {
  // `percent` is rounded down, so the counts decide a close case.
  const reaches = ({ percent, translated, total }: LanguageStatus) =>
    percent >= min || translated < total && 100 * translated >= min * total;
  return languages.filter((one) => !reaches(one) && !exempt.includes(one.language));
}

function belowMinimumError({ language, percent }: LanguageStatus, min: number): Diagnostic {
  const message = `${language} is ${percent}% translated, which is below ${min}%`;
  return { severity: "error", code: "below-minimum", message };
}
