/** For each [code](../../docs/reference/diagnostics.md), how its findings are reported. */
export type CheckLevels = Record<string, "off" | "warning" | "error">;

/** Which checks run. By default those of `msgfmt --check` do, and those of plurals, ICU and markup. */
export interface CheckOptions {
  /** Checks the header's fields and plural rule, and each entry's number of forms. Default true. */
  header?: boolean | undefined;
  /** Checks placeholders in entries with a flag such as `c-format`. The default is true. */
  format?: boolean | undefined;
  /** The character that marks keyboard accelerators, such as `"&"`. Without one, no such check. */
  accelerator?: string | undefined;
  /** Reports what X/Open's `msgfmt` would treat differently, like `--check-compatibility`. */
  compatibility?: boolean | undefined;
  /** Warns where `%s`, `{name}` and the like differ in an entry without a format flag. */
  unflagged?: boolean | undefined;
  /** Checks fuzzy translations too, like `--use-fuzzy`. */
  useFuzzy?: boolean | undefined;
  /** The language whose plural rule is expected. By default the header names it. */
  language?: string | undefined;
  /** Turns the findings of a code off, or makes them warnings or errors. */
  levels?: CheckLevels | undefined;
}

/** Who asks for checks. Each row of the table says which of these it serves. */
export type Purpose =
  /** `msgfmt` and `msgofmt`, which report what GNU's does. */
  | "msgfmt"
  /** `msgkit compile`. */
  | "compile"
  /** `msgkit check` and `checkPo`, on a template. */
  | "template"
  /** The function `check`. */
  | "library"
  /** `msgkit check`, `checkPo` and the Vite plug-in, on a language's catalog. */
  | "full";

/** Plain data, so that it can go to another thread. */
export interface CheckSettings extends CheckOptions {
  purpose: Purpose;
  /** The language in the file's path. It serves where neither `language` nor the header has one. */
  pathLanguage?: string | undefined;
  /** How the set's runtime spells `pathLanguage`, if that is sure. */
  soughtName?: string | undefined;
  /** Whether `catalog-misnamed` has been looked for, in the catalog's whole set. */
  isSpellingChecked?: boolean | undefined;
  /** The language of the msgids, if the set names it. */
  sourceLanguage?: string | undefined;
  /** The tool that makes the set's template. */
  extractor?: string | undefined;
}
