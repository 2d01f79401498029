import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { Mode } from "../jobs/job.ts";
import type { ProjectCatalog } from "../sets/catalog_set.ts";

/** What every piece of work on a project gives. A bad catalog is reported, and the others go on. */
export interface ProjectResult {
  /** Errors and warnings, in the catalogs' order. A command fails if one is an error. */
  diagnostics: Diagnostic[];
}

/** One catalog of a project. */
export interface CatalogFile {
  /** As its path spells it, such as `"pt_BR"`. */
  language: string;
  /** The name of its template, without `.pot`. */
  domain: string;
  /** The PO file's path. */
  file: string;
}

export function catalogFile({ language, domain, path }: ProjectCatalog): CatalogFile {
  return { language, domain, file: path };
}

/** The options of a command that writes files. */
export interface DryRunOptions {
  /** Writes nothing, and gives the result that writing would, with each file's `changes` if it has messages. */
  dryRun?: boolean | undefined;
}

/** The options of a command that can test instead of writing. */
export interface CheckOnlyOptions extends DryRunOptions {
  /** Writes nothing, and gives an error for each file whose messages are out of date. */
  check?: boolean | undefined;
  /** The same as `check`, under the name that `compileProject` has for it. */
  frozen?: boolean | undefined;
  /** Brings line numbers up to date, even where msgkit.json keeps them. */
  refresh?: boolean | undefined;
}

export function modeOf({ check, frozen, dryRun }: CheckOnlyOptions): Mode {
  return check || frozen ? "check" : dryRun ? "dry-run" : "write";
}

/** A check that compared nothing has not passed. */
export function nothingCheckedError(why: string, hint: string): Diagnostic {
  return {
    severity: "error",
    code: "nothing-checked",
    message: `nothing was compared, as ${why}`,
    hint,
  };
}
