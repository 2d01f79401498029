/**
 * The line-breaking classes of UAX #14 that remain after rule LB1, under their standard names.
 * BK stands for every class that ends a line, and for the ends of the text. SA is left only on
 * the marks of Thai and its neighbours; their letters are AL.
 */
// deno-fmt-ignore
export type LineClass =
  | "AL" | "AI" | "AK" | "AP" | "AS" | "B2" | "BA" | "BB" | "BK" | "CL" | "CM" | "CP" | "EB" | "EM"
  | "EX" | "GL" | "H2" | "H3" | "HH" | "HL" | "HY" | "ID" | "IN" | "IS" | "JL" | "JT" | "JV" | "NS"
  | "NU" | "OP" | "PO" | "PR" | "QU" | "RI" | "SA" | "SP" | "SY" | "VF" | "VI" | "WJ" | "ZW" | "ZWJ";

/** What wrapping needs to know about a character. */
export interface Traits {
  readonly lineClass: LineClass;
  /** In columns. */
  readonly width: number;
  /** Whether its East Asian Width is F, W or H. */
  readonly eastAsian: boolean;
  /** For class QU, whether its general category is Pi or Pf. */
  readonly quote: "initial" | "final" | undefined;
}
