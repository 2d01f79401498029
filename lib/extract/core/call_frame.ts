import { argumentContext, type FlagRule, type FormatContext } from "./flag_rules.ts";
import type { CallShape } from "./keywords.ts";
import type { Literal } from "./literal.ts";
import type { Argument } from "./occurrence.ts";
import type { CallSite } from "./runtime_rules.ts";

export type Strings = (Argument | undefined)[];

/** What is known of one open bracket. */
export interface Frame {
  name: string;
  /** The same, unless `name` is an alias. */
  keyword: string;
  shapes: readonly CallShape[] | undefined;
  rules: readonly FlagRule[] | "pass" | undefined;
  argument: number;
  /** How many words so far count for flags and not for keywords. */
  skipped: number;
  /** A context that is given apart from the arguments. */
  context: Literal | undefined;
  outer: FormatContext;
  formats: FormatContext;
  /** The first string of each argument, by number. Only keywords have this. */
  strings: Strings | undefined;
  /** The line of each argument that is more than one string constant, by number. */
  computed: Map<number, number> | undefined;
  /** The names that arguments are given with, by number. */
  names: Map<number, string> | undefined;
  /** The last argument that may be an object of values, or 0. */
  values: number;
  /** Whether the function fills the placeholders of its first argument. */
  fills: boolean;
  /** Known once it closes, in a language that tells. */
  site: CallSite | undefined;
}

export function updateFormats(frame: Frame): void {
  if (frame.rules === "pass") return;
  frame.formats = argumentContext(frame.rules, frame.argument + frame.skipped, frame.outer);
}

export function createFrame(
  name: string,
  shapes: Frame["shapes"],
  rules: Frame["rules"],
  outer: FormatContext,
): Frame {
  const formats = rules === "pass" ? outer : argumentContext(rules, 1, outer);
  const strings = shapes && [];
  return {
    name,
    keyword: name,
    shapes,
    rules,
    argument: 1,
    skipped: 0,
    context: undefined,
    outer,
    formats,
    strings,
    computed: undefined,
    names: undefined,
    values: 0,
    fills: false,
    site: undefined,
  };
}
