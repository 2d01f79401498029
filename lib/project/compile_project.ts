import type { Diagnostic } from "../catalog/diagnostic.ts";
import type { FileSystem } from "../files/file_system.ts";
import { joinPath } from "../files/paths.ts";
import { existingCatalogs, findCatalogs, type ProjectOptions } from "./find_project.ts";
import { diagnosticsOf, runJobs, writeResults } from "./jobs/run_jobs.ts";
import { checkedOptions } from "./checked_options.ts";
import type { CatalogFile, ProjectResult } from "./results.ts";

/** The options of {@link compileProject}. */
export interface CompileProjectOptions extends ProjectOptions {
  /** Writes `OUT/LANG/LC_MESSAGES/DOMAIN.mo`, and not beside each PO file. */
  out?: string | undefined;
  /** Compiles only the catalogs that pass the checks of `msgfmt --check`. */
  check?: boolean | undefined;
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
  /** By language, then by domain. */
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
  const { out, check = false, useFuzzy } = options, warnings: Diagnostic[] = [];
  const chosen = existingCatalogs(findCatalogs(files, options, warnings), warnings);
  const outputs = chosen.map(({ path, language, domain }) =>
    out === undefined
      ? path.replace(/(?:\.po)?$/, ".mo")
      : joinPath(out, `${language}/LC_MESSAGES/${domain}.mo`)
  );
  const checks = { header: check, format: check, useFuzzy };
  const results = await runJobs(
    files,
    chosen.map((catalog, index) => ({ kind: "compile", catalog, output: outputs[index], checks })),
  );
  const outcomes = await writeResults(files, results, outputs, false);
  const catalogs = chosen.map(({ language, domain, path: file }, index) => (
    { language, domain, file, output: outputs[index], outcome: outcomes[index] }
  ));
  return { diagnostics: warnings.concat(diagnosticsOf(results)), catalogs };
}
