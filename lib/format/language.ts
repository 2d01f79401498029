/**
 * Whose string is being read. `source` and `translation` follow GNU's grammar exactly, because its
 * bytes depend on it (a translation may use more, such as C's `%Id`). `tolerant` is `translation`
 * plus what the language accepts and GNU does not, such as C's `%lf`.
 */
export type Dialect = "source" | "translation" | "tolerant";

/** Why a string is not a valid format string, or does not fit its source. */
export interface FormatProblem {
  code:
    | "format-invalid"
    | "format-missing-argument"
    | "format-extra-argument"
    | "format-type-mismatch"
    | "format-too-complex";
  /** Names the placeholder as it was written, such as `the translation lacks "%s" (argument 2)`. */
  message: string;
  /** How to mend it, such as how to write a literal `%`. */
  hint?: string;
  /** Where in the translation (or, from `parse`, in the parsed string) the problem is. */
  offset?: number;
}

/** A string read as a format string. */
export interface ParsedFormat<Arguments> {
  /** Start and end offsets, in pairs, of the directives before the first invalid one. */
  directives: number[];
  /** What the string demands of its arguments. Meaningless when there is a `problem`. */
  arguments: Arguments;
  problem: FormatProblem | undefined;
}

/** One format-string language. Offsets count UTF-16 units. */
export interface FormatLanguage<Arguments = unknown> {
  parse(text: string, dialect: Dialect): ParsedFormat<Arguments>;
  /** Compares two valid strings. Unless `strict`, the translation may leave arguments out. */
  compare(source: Arguments, translation: Arguments, strict: boolean): FormatProblem | undefined;
  /** A shortcut for the commonest pairs: true only where `compare` would find nothing. */
  isPlainMatch?(source: string, translation: string): boolean;
  /**
   * The spans, in pairs, that GNU never breaks a line inside, where they are not `directives`.
   * `byteLength` measures text in the output charset.
   */
  unbreakable?(text: string, dialect: Dialect, byteLength: (text: string) => number): number[];
}
