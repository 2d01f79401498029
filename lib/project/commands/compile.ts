import { type Diagnostic, quote } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { usageError } from "../../options/arguments.ts";
import type { PseudoDirection } from "../../pseudo/styles.ts";
import { phpFileFor } from "../../syntax/php/syntax.ts";
import {
  COMPILED_FORMATS,
  type CompiledFormat,
  compiledFormatOf,
  SYNTAXES,
  withoutCompiledEnding,
} from "../../syntax/syntaxes.ts";
import type { Job } from "../jobs/job.ts";
import { diagnosticsOf, onOneThread, type Runner } from "../jobs/run_jobs.ts";
import { carryOut, type Step } from "../plan/carry_out.ts";
import { Gate } from "../plan/gate.ts";
import { jedFileName, WordPressFiles } from "../plan/wordpress_files.ts";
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
import { type Compilable, pseudoCatalogs } from "./pseudo_catalogs.ts";
import {
  type CatalogFile,
  catalogFile,
  type DryRunOptions,
  modeOf,
  nothingCheckedError,
  type ProjectResult,
} from "./results.ts";
import { type LanguageStatus, weakLanguages } from "./status.ts";

/** The options of {@link compileProject}. */
export interface CompileProjectOptions extends ProjectOptions, DryRunOptions {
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
  /** A percentage. A language with less of its messages finished is left out. */
  min?: number | undefined;
  /** Languages that are compiled even below `min`. */
  exempt?: string[] | undefined;
  /** Compiles a pseudo-locale from each template, and no catalog: `en_XA`, or `ar_XB` for `"rtl"`. */
  pseudo?: PseudoDirection | undefined;
}

/** What {@link compileProject} did with one catalog. */
export interface CompiledCatalog extends CatalogFile {
  /** The compiled file's path. A catalog without translations gets no MO file, unless it had one. */
  output: string;
  /** What became of that file. */
  outcome: "written" | "unchanged" | "failed";
  /** The files that `wordpressFiles` asks for beside it. Absent if there are none. */
  companions?: Pick<CompiledCatalog, "output" | "outcome">[];
}

/** What {@link compileProject} gives. */
export interface CompileProjectResult extends ProjectResult {
  /** By set, by language, then by domain. */
  catalogs: CompiledCatalog[];
  /** The catalogs that were not compiled, as their set names another `compiler`. Absent if there are none. */
  skipped?: (CatalogFile & { compiler: string })[];
  /** The languages that were left out as they are below `min`. Absent without that option. */
  leftOut?: LanguageStatus[];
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
  return await runCompile(
    onOneThread(files),
    checkedOptions(files, options, { format: COMPILED_FORMATS }),
  );
}

export async function runCompile(
  runner: Runner,
  options: CompileProjectOptions,
): Promise<CompileProjectResult> {
  const { check = false, frozen = false, useFuzzy, pseudo: direction, out } = options;
  if (direction) refuseTranslationOptions(options);
  const { sets, warnings } = await resolveProject(runner.files, options, {
    mayBeEmpty: direction !== undefined,
  });
  const all = direction ? [] : catalogsOf(sets);
  const inputs = direction
    ? pseudoCatalogs(runner.files, sets, { direction, out }, warnings)
    : existing(all, sets);
  const checks = { purpose: "compile", header: check, format: check, useFuzzy } as const;
  const planned: Step[] = [],
    skipped: NonNullable<CompileProjectResult["skipped"]> = [],
    checkJobs: Job[] = [];
  const wordPress = new WordPressFiles(runner.files);
  for (const { catalog, set, place } of inputs) {
    const compiler = otherCompiler(set, options);
    const pseudo = direction && { direction, extractor: set.config.extractor };
    if (compiler !== undefined) {
      skipped.push({ ...catalogFile(catalog), compiler });
      if (check) checkJobs.push({ kind: "check", catalog, checks });
      continue;
    }
    const format = options.format ?? formatOf(set),
      output = outputOf({ ...catalog, path: place }, set, format, options);
    const companions = format === "mo" ? wordPress.beside(output, catalog, set) : [];
    const isPhpKept = format !== "mo" || companions.some(({ format }) => format === "php");
    const php = phpFileFor(output);
    const hiddenBy = !isPhpKept && runner.files.status(php)?.kind === "file" ? php : undefined;
    const owner = out === undefined ? set : undefined;
    for (const file of [{ format, output, hiddenBy }, ...companions]) {
      planned.push({
        job: { kind: "compile", catalog, frozen, checks, pseudo, ...file },
        target: { path: file.output, kind: file.format, set: owner },
      });
    }
  }
  if (options.min !== undefined && planned.length === 0 && skipped.length > 0) {
    const message = `a minimum leaves nothing out, as ${skipped[0].compiler} compiles the catalogs`;
    throw usageError(
      message,
      "compile them here with --out, or take weak languages out of the build",
    );
  }
  if (direction && planned.length === 0 && skipped.length > 0) {
    const message = `a pseudo-locale has no place, as ${skipped[0].compiler} compiles the catalogs`;
    throw usageError(message, "name the folder that the program loads from with --out");
  }
  const { steps, leftOut, findings } = await withoutWeak(runner, all, planned, options);
  const gate = new Gate(runner.files, modeOf({ frozen, dryRun: options.dryRun }), sets);
  gate.requireOwnPlaces(
    steps.map(({ job, target }) => ({ path: target.path, madeFrom: job.catalog.path })),
  );
  const results = await carryOut(runner, gate, steps);
  const checked = checkJobs.length > 0 ? await runner.runJobs(checkJobs) : [];
  const diagnostics = warnings.concat(
    missingCatalogWarnings(all),
    wordPress.warnings,
    findings,
    diagnosticsOf([...results, ...checked]),
  );
  if (frozen && steps.length === 0 && skipped.length > 0) {
    const why = `the catalogs are left to ${skipped[0].compiler}`;
    diagnostics.push(
      nothingCheckedError(why, 'name the compiled files with "output" in msgkit.json'),
    );
  }
  const done = steps.map(({ job, target }, index) => (
    { catalog: job.catalog, file: { output: target.path, outcome: results[index].outcome } }
  ));
  const catalogs = [...groupBy(done, ({ catalog }) => catalog)].map(([catalog, own]) => {
    const [main, ...others] = own.map(({ file }) => file);
    const companions = others.filter(({ output, outcome }) =>
      outcome !== "unchanged" || runner.files.status(output)
    );
    return { ...catalogFile(catalog), ...main, ...companions.length > 0 && { companions } };
  });
  return { diagnostics, catalogs, ...skipped.length > 0 && { skipped }, ...leftOut && { leftOut } };
}

function refuseTranslationOptions({ check, useFuzzy, min, exempt }: CompileProjectOptions): void {
  const given = { check, useFuzzy, min: min !== undefined, exempt: exempt?.length };
  const [name] = Object.entries(given).find(([, value]) => value) ?? [];
  if (name) throw usageError(`${name} is about translations, and so cannot go with pseudo`);
}

function existing(catalogs: ProjectCatalog[], sets: CatalogSet[]): Compilable[] {
  const setsByIndex = new Map(sets.map((set) => [set.index, set]));
  return catalogs.filter(({ exists }) => exists)
    .map((catalog) => ({ catalog, set: setsByIndex.get(catalog.set)!, place: catalog.path }));
}

/** A language counts over all its catalogs, so that none ships in part. */
async function withoutWeak(
  runner: Runner,
  catalogs: ProjectCatalog[],
  steps: Step[],
  options: CompileProjectOptions,
): Promise<{ steps: Step[]; leftOut?: LanguageStatus[]; findings: Diagnostic[] }> {
  if (options.min === undefined) return { steps, findings: [] };
  const { weak, warnings } = await weakLanguages(runner, catalogs, options);
  const isWeak = ({ job }: Step) => weak.some(({ language }) => language === job.catalog.language);
  const stale = steps.filter(isWeak).flatMap(({ job, target }) => {
    const paths = [target.path, ...job.kind === "compile" && job.hiddenBy ? [job.hiddenBy] : []];
    const found = paths.filter((path) => runner.files.status(path)).map((file): Diagnostic => ({
      severity: options.frozen && file === target.path ? "error" : "warning",
      code: "stale-output",
      message: "its language is left out, but this file from an earlier run is still here",
      hint: "delete it, or it will ship",
      file,
    }));
    return withLevels(found, job.catalog.levels);
  });
  return {
    steps: steps.filter((step) => !isWeak(step)),
    leftOut: weak,
    findings: [...warnings, ...stale],
  };
}

/** Undefined if anything asks for our files. A guess does not count, only msgkit.json. */
function otherCompiler(
  { config, basis }: CatalogSet,
  { out, format, handle }: CompileProjectOptions,
): string | undefined {
  const isAsked = [out, format, handle, config.output, config.format].some((value) =>
    value !== undefined
  );
  return basis === "configured" && !isAsked ? config.compiler : undefined;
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
  const name = jedFileName(catalog, handle);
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
