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

/** How new and changed lines are written. Other lines keep their bytes. */
export interface LineOptions {
  /** The page width in columns, or `Infinity` for no limit. The default is 79. */
  width?: number | undefined;
  /** Whether long strings are broken to fit the width. The default is true. */
  wrap?: boolean | undefined;
  /** Whether references show file and line (the default), the file alone, or are left out. */
  references?: "full" | "file" | "never" | undefined;
}
