import type { Diagnostic } from "../../catalog/diagnostic.ts";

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

/** The options of a command that can test instead of writing. */
export interface CheckOnlyOptions {
  /** Writes nothing, and gives an error for each file whose messages are out of date. */
  check?: boolean | undefined;
  /** The same as `check`, under the name that `compileProject` has for it. */
  frozen?: boolean | undefined;
}

export function isCheckOnly({ check = false, frozen = false }: CheckOnlyOptions): boolean {
  return check || frozen;
}
