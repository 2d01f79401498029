import { catalogError, quote } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { usageError } from "../../options/arguments.ts";
import {
  type CompiledFormat,
  compiledFormatOf,
  SYNTAXES,
  withoutCompiledEnding,
} from "../../syntax/syntaxes.ts";
import { diagnosticsOf, onOneThread, type Runner, writeResults } from "../jobs/run_jobs.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import { missingCatalogWarnings } from "../resolve/warnings.ts";
import {
  type CatalogSet,
  catalogsOf,
  fromWorkingFolder,
  type ProjectCatalog,
} from "../sets/catalog_set.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { checkedOptions } from "./checked_options.ts";
import type { CatalogFile, ProjectResult } from "./results.ts";

/** The options of {@link compileProject}. */
export interface CompileProjectOptions extends ProjectOptions {
  /** Writes `OUT/LANG/LC_MESSAGES/DOMAIN.mo` or `.json`, whatever the configuration says. */
  out?: string | undefined;
  /** Overrules each set's `format`. The ending of its `output` then follows. */
  format?: CompiledFormat | undefined;
  /** Names Jed files `DOMAIN-LANG-HANDLE.json`, which WordPress loads for the script of this handle. */
  handle?: string | undefined;
  /** Compiles only the catalogs that pass the checks of `msgfmt --check`. */
  check?: boolean | undefined;
  /** Writes nothing, and gives an error for each file that is missing or out of date. */
  frozen?: boolean | undefined;
  /** Compiles fuzzy translations too. */
  useFuzzy?: boolean | undefined;
}

/** What {@link compileProject} did with one catalog. */
export interface CompiledCatalog extends CatalogFile {
  /** The compiled file's path. A catalog without translations gets no MO file, unless it had one. */
  output: string;
  /** What became of that file. */
  outcome: "written" | "unchanged" | "failed";
}

/** What {@link compileProject} gives. */
export interface CompileProjectResult extends ProjectResult {
  /** By set, by language, then by domain. */
  catalogs: CompiledCatalog[];
}

/**
 * Compiles every catalog to an MO or JSON file, as `msgkit compile` does.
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
  return await runCompile(onOneThread(files), checkedOptions(files, options));
}

export async function runCompile(
  runner: Runner,
  options: CompileProjectOptions,
): Promise<CompileProjectResult> {
  const { check = false, frozen = false, useFuzzy } = options;
  const { sets, warnings } = await resolveProject(runner.files, options);
  const all = catalogsOf(sets), chosen = all.filter(({ exists }) => exists);
  const targets = chosen.map((catalog) => {
    const set = sets.find(({ index }) => index === catalog.set)!;
    const format = options.format ?? formatOf(set);
    return { catalog, format, output: outputOf(catalog, set, format, options) };
  });
  const outputs = targets.map(({ output }) => output);
  requireDistinct(chosen, outputs);
  const checks = { purpose: "compile", header: check, format: check, useFuzzy } as const;
  const results = await runner.runJobs(
    targets.map((target) => ({ kind: "compile", ...target, frozen, checks })),
  );
  const outcomes = await writeResults(runner.files, results, outputs, false);
  const catalogs = chosen.map(({ language, domain, path: file }, index) => (
    { language, domain, file, output: outputs[index], outcome: outcomes[index] }
  ));
  return {
    diagnostics: warnings.concat(missingCatalogWarnings(all), diagnosticsOf(results)),
    catalogs,
  };
}

function formatOf({ config: { format, output } }: CatalogSet): CompiledFormat {
  return format ?? compiledFormatOf(output ?? "") ?? "mo";
}

function outputOf(
  catalog: ProjectCatalog,
  set: CatalogSet,
  format: CompiledFormat,
  { out, handle }: CompileProjectOptions,
): string {
  const { language, domain } = catalog, [ending] = SYNTAXES[format].endings;
  if (handle === undefined) {
    return out === undefined
      ? usualOutput(catalog, set, format, ending)
      : joinPath(out, `${language}/LC_MESSAGES/${domain}${ending}`);
  }
  if (format !== "jed") throw usageError("a handle is only for the format jed", "add --format=jed");
  if (!/^[^/\\]+$/.test(handle)) {
    throw usageError(`the handle ${quote(handle)} cannot be part of a file's name`);
  }
  // WordPress leaves its own domain out of the name.
  const name = `${domain === "default" ? "" : domain + "-"}${language}-${handle}.json`;
  return out === undefined
    ? usualOutput(catalog, set, format, ending).replace(/[^/\\]*$/, () => name)
    : joinPath(out, name);
}

function usualOutput(
  { path, language, domain }: ProjectCatalog,
  set: CatalogSet,
  format: CompiledFormat,
  ending: string,
): string {
  const { output } = set.config;
  if (output === undefined) return path.replace(/(?:\.pot?)?$/, ending);
  const pattern = format === formatOf(set) ? output : withoutCompiledEnding(output) + ending;
  return fromWorkingFolder(set, catalogPath(pattern, language, domain));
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
