import type { Catalog } from "../catalog/catalog.ts";
import type { GuessMethod } from "./guess_methods.ts";

/** How catalogs are merged. The defaults are those of `msgmerge`. */
export interface MergeOptions {
  /** More catalogs to take translations from, like `--compendium`. */
  compendia?: Catalog[] | undefined;
  /** Whether a changed message takes a similar one's translation. The default is true. */
  fuzzy?: boolean | undefined;
  /** How alike two messages must be for that, from 0 to 1. The default is 0.6. */
  fuzzyThreshold?: number | undefined;
  /** Records in fuzzy entries what their translation was made for, like `--previous`. */
  previous?: boolean | undefined;
  /** Sets the header's `Language`, like `--lang`. */
  language?: string | undefined;
  /** Applies the template's default domain to every old domain, like `--multi-domain`. */
  multiDomain?: boolean | undefined;
  /**
   * How a similar message is found. The default, `"gnu"`, picks as `msgmerge` does. `"words"`
   * compares words and repairs the guess, and makes `previous` true by default.
   */
  guess?: GuessMethod | undefined;
}
