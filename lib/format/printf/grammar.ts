import type { Argument, Omission } from "../arguments.ts";
import type { Scan } from "./scan.ts";

/** Reads one optional part of a directive, such as its flags. */
export type Step = (scan: Scan) => void;

/**
 * What a conversion letter does once it is read: take an argument of the given type, or run a step
 * that decides.
 */
export type Conversion = string | Step;

/** A printf-like language. */
export interface Grammar {
  /** What may stand between `%` and the conversion letter, in order. */
  prefix: Step[];
  /** Keyed by all the letters that mean the same. */
  conversions: Record<string, Conversion>;
  /** Conversions that the language has and GNU does not know. */
  tolerated?: Record<string, Conversion>;
  /**
   * A sticky pattern for what follows `%` in most directives. Each match must be a whole directive
   * or an invalid one. The default is a bare `s` or `d`.
   */
  common?: RegExp;
  /** Runs after the conversion. */
  suffix?: Step;
  /** Checks the plain text from `scan.at` to `end`. */
  plainText?(scan: Scan, end: number): void;
  /** Numbered and unnumbered directives may share a string. */
  mixesStyles?: boolean;
  /** The number of the first argument, where it is not 1. */
  firstArgument?: number;
  /** No argument before the last one may go unused. */
  gapless?: boolean;
  /** The type that serves two uses of one argument, if there is one. */
  unify?(a: string, b: string): string | undefined;
  /** Adjusts the finished set of arguments. */
  finish?(set: Argument[]): Argument[];
  /** The spans to keep on one line, where they are not the directives. */
  unbreakable?(text: string, directives: number[], byteLength: (text: string) => number): number[];
  /** What a lenient comparison lets a translation leave out. */
  omission: Omission | "named";
  /** A type that fits any other in a lenient comparison. */
  wildcard?: string;
  /** GNU looks for the wildcard at the source's index, and what it passes must pass here. */
  wildcardByIndex?: boolean;
}

export const ANYTHING = "any value";
export const CHARACTER = "a character";
export const FLOAT = "a floating-point number";
export const INTEGER = "an integer";
export const POINTER = "a pointer";
export const STRING = "a string";
export const UNSIGNED = "an unsigned integer";
