import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { CatalogSet } from "../sets/catalog_set.ts";

/** Which project to work on. Options overrule its `msgkit.json`. */
export interface ProjectOptions {
  /**
   * A folder of catalogs, or one that holds some. By default it is the whole project: the sets in
   * the nearest `msgkit.json`, or else `po`, `locale`, `locales` or what a search finds.
   */
  folder?: string | undefined;
  /** Works on this domain only. */
  domain?: string | undefined;
  /**
   * Where the catalogs are in that folder, such as `"{language}/{domain}.po"`. With this,
   * `msgkit.json` is not read.
   */
  layout?: string | undefined;
}

export interface Project {
  sets: CatalogSet[];
  /** Where the files on disk and the project's lists disagree. */
  warnings: Diagnostic[];
}
