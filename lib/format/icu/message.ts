// What the parser tells of an ICU message.

import type { Span } from "../pieces/span.ts";

/** A word of a message, and where it starts. */
export interface Word {
  name: string;
  offset: number;
}

export interface Argument extends Word {
  /** Such as `number` or `plural`. */
  type: Word | undefined;
  /** Such as `percent` or `::yMd`. */
  style: Word | undefined;
  /** The keys of its branches. */
  keys: Word[];
  /** Whether users see the value. A choice may only pick a branch by it. */
  isShown: boolean;
}

export interface IcuFault {
  problem: string;
  hint: string;
  offset: number;
}

export type Extent = [start: number, end: number];

export interface IcuMessage {
  arguments: Argument[];
  /** All that is not plain text, in order. */
  spans: Span[];
  /** The text that apostrophes make literal. */
  quoted: Extent[];
  /** Where a brace is printed though nothing quotes it. */
  bareBraces: number[];
  /** The outermost branches but `other`, in order. A translation need not have them. */
  sideBranches: Extent[];
  /** The first fault of syntax. The other fields hold what came before it. */
  fault?: IcuFault;
  /** The first tag that FormatJS refuses. It stands apart, as a program can turn tags off. */
  tagFault?: IcuFault;
}

export const CHOICE_TYPES = ["plural", "select", "selectordinal"];
/** ICU has more, such as `spellout`, but neither FormatJS nor Lingui does. */
export const VALUE_TYPES = ["number", "date", "time"];

export function isPlural({ type }: Argument): boolean {
  return type?.name === "plural" || type?.name === "selectordinal";
}
