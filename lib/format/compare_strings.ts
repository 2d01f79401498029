import type { FormatLanguage, FormatProblem } from "./language.ts";

/** How a translation is held against its source. */
export interface PairOptions {
  /** The translation must use every argument. */
  strict: boolean;
  /** Also accept what the language accepts and GNU does not. */
  tolerant: boolean;
}

/** Why `translation` cannot stand in for the format string `source`. An invalid source passes. */
export function checkFormatPair(
  language: FormatLanguage,
  source: string,
  translation: string,
  { strict, tolerant }: PairOptions,
): FormatProblem | undefined {
  if (language.isPlainMatch?.(source, translation)) return undefined;
  const wanted = language.parse(source, "source");
  if (wanted.problem) return undefined;
  let found = language.parse(translation, "translation");
  if (found.problem && tolerant) found = language.parse(translation, "tolerant");
  return found.problem ?? language.compare(wanted.arguments, found.arguments, strict);
}
