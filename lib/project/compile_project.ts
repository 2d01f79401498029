import { catalogError, type Diagnostic, quote } from "../catalog/diagnostic.ts";
import type { FileSystem } from "../files/file_system.ts";
import { joinPath } from "../files/paths.ts";
import {
  existingCatalogs,
  findCatalogs,
  type ProjectCatalog,
  type ProjectOptions,
} from "./find_project.ts";
import { diagnosticsOf, runJobs, writeResults } from "./jobs/run_jobs.ts";
import { checkedOptions } from "./checked_options.ts";
import type { CatalogFile, ProjectResult } from "./results.ts";
import { catalogPath } from "./sets/layout.ts";
import { type CatalogSet, fromWorkingFolder } from "./sets/open_set.ts";

/** The options of {@link compileProject}. */
export interface CompileProjectOptions extends ProjectOptions {
  /** Writes `OUT/LANG/LC_MESSAGES/DOMAIN.mo`, whatever the configuration says. */
  out?: string | undefined;
  /** Compiles only the catalogs that pass the checks of `msgfmt --check`. */
  check?: boolean | undefined;
  /** Writes nothing, and gives an error for each MO file that is missing or out of date. */
  frozen?: boolean | undefined;
  /** Compiles fuzzy translations too. */
  useFuzzy?: boolean | undefined;
}

/** What {@link compileProject} did with one catalog. */
export interface CompiledCatalog extends CatalogFile {
  /** The MO file's path. A catalog without translations gets none, unless it had one. */
  output: string;
  /** What became of the MO file. */
  outcome: "written" | "unchanged" | "failed";
}

/** What {@link compileProject} gives. */
export interface CompileProjectResult extends ProjectResult {
  /** By set, by language, then by domain. */
  catalogs: CompiledCatalog[];
}

/**
 * Compiles every catalog to an MO file, as `msgkit compile` does.
 *
 * @throws {CatalogError} If no catalogs are found.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { compileProject, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assert } from "@std/assert";
 *
 * await compileProject(nodeFileSystem(fs), { folder: "testdata/sample", out: "dist/locale" });
 * assert(fs.existsSync("dist/locale/de/LC_MESSAGES/app.mo"));
 * ```
 */
export async function compileProject(
  files: FileSystem,
  options: CompileProjectOptions = {},
): Promise<CompileProjectResult> {
  options = checkedOptions(files, options);
  const { out, check = false, frozen = false, useFuzzy } = options, warnings: Diagnostic[] = [];
  const { sets, catalogs: all } = findCatalogs(files, options, warnings);
  const chosen = existingCatalogs(all, warnings);
  const outputs = chosen.map((catalog) =>
    outputOf(catalog, sets.find(({ index }) => index === catalog.set)!, out)
  );
  requireDistinct(chosen, outputs);
  const checks = { header: check, format: check, useFuzzy };
  const results = await runJobs(
    files,
    chosen.map((catalog, index) => ({
      kind: "compile",
      catalog,
      output: outputs[index],
      frozen,
      checks,
    })),
  );
  const outcomes = await writeResults(files, results, outputs, false);
  const catalogs = chosen.map(({ language, domain, path: file }, index) => (
    { language, domain, file, output: outputs[index], outcome: outcomes[index] }
  ));
  return { diagnostics: warnings.concat(diagnosticsOf(results)), catalogs };
}

function outputOf(
  { path, language, domain }: ProjectCatalog,
  set: CatalogSet,
  out: string | undefined,
): string {
  if (out !== undefined) return joinPath(out, `${language}/LC_MESSAGES/${domain}.mo`);
  const { output } = set.config;
  return output === undefined
    ? path.replace(/(?:\.po)?$/, ".mo")
    : fromWorkingFolder(set, catalogPath(output, language, domain));
}

function requireDistinct(catalogs: ProjectCatalog[], outputs: string[]): void {
  const makers = new Map(catalogs.map(({ path }) => [path, path]));
  catalogs.forEach(({ path }, index) => {
    const file = outputs[index], other = makers.get(file);
    if (other === undefined) return void makers.set(file, path);
    const message = other === file
      ? "this catalog would be replaced by a compiled one"
      : `both ${quote(other)} and ${quote(path)} would be compiled to this file`;
    const hint =
      'give each set a "domain" or an "output" of its own in msgkit.json, or name one folder';
    throw catalogError("project-layout", message, { file, hint });
  });
}
