/** Rules that several of the languages in this folder share. */
import {
  type Argument,
  compareArguments,
  invalidFormat,
  missingArgument,
  quote,
} from "../arguments.ts";
import type { FormatProblem } from "../language.ts";
import type { Scanner } from "./scanner.ts";

export const DOUBLE_THE_BRACE = 'write "{{" for a literal "{" and "}}" for a literal "}"';

export const MAX_NESTING = 100;

export function tooDeep(what: string, offset: number): FormatProblem {
  return {
    code: "format-too-complex",
    message: `${what} are nested more than ${MAX_NESTING} levels deep`,
    hint: "split the message into simpler ones",
    offset,
  };
}

export function strayClosingBrace(offset: number, hint: string): FormatProblem {
  return invalidFormat('"}" closes no placeholder', offset, hint);
}

/** The problem of a string that has both `{}` and `{0}`. */
export function mixedNumbering({ text, start, at }: Scanner): FormatProblem {
  const message = `${quote(text.slice(start, at))} mixes numbered and unnumbered placeholders`;
  return invalidFormat(message, start, 'number all of them, as in "{0} {1}", or none');
}

/** GNU refuses a C++ or Rust argument number above this. */
export const LARGEST_INDEX = 4294967289;

export function indexTooLarge({ text, start, at }: Scanner): FormatProblem {
  const message = `the argument number in ${quote(text.slice(start, at))} is too large`;
  return invalidFormat(message, start, DOUBLE_THE_BRACE);
}

/** An argument number where GNU sets no limit, and counts modulo 2^64. */
export function wrappedIndex(digits: string): number {
  // 10^64 is a multiple of 2^64, so digits before the last 64 change nothing.
  return Number(digits.length < 20 ? digits : BigInt.asUintN(64, BigInt(digits.slice(-64))));
}

/** An added placeholder may be meant as plain text, so its hint also says how to write that. */
export function withLiteralHint(
  problem: FormatProblem | undefined,
  literalHint: string,
): FormatProblem | undefined {
  if (problem?.code !== "format-extra-argument") return problem;
  return { ...problem, hint: `${problem.hint}; ${literalHint}` };
}

/** The usual comparison: nothing may be added, and, unless `strict`, anything left out. */
export function compareSets(
  source: readonly Argument[],
  translation: readonly Argument[],
  strict: boolean,
): FormatProblem | undefined {
  return compareArguments(source, translation, strict ? "none" : "any");
}

/** The arguments of `source` that `translation` does not use. */
export function omitted(source: readonly Argument[], translation: readonly Argument[]): Argument[] {
  const kept = new Set(translation.map(({ key }) => key));
  return source.filter(({ key }) => !kept.has(key));
}

/** For languages whose plural forms may leave out the count and nothing else. */
export function secondOmission([first, second]: readonly Argument[]): FormatProblem | undefined {
  if (!second) return undefined;
  const problem = missingArgument(second);
  const other = quote(first.text.slice(first.start, first.end));
  return { ...problem, message: `${problem.message} and ${other}, but may leave out only one` };
}
