import { groupBy } from "../../catalog/group_by.ts";
import { catalogError, quote } from "../../catalog/diagnostic.ts";
import { FORMAT_NAMES, type FormatName, type FormatState } from "../../catalog/flags.ts";

/** What the calls around a string say about its formats. */
export type FormatContext = ReadonlyMap<FormatName, FormatState>;

export const NO_CONTEXT: FormatContext = new Map();

/** One `--flag`: an argument is a format string, is none, or is whatever the call must yield. */
export interface FlagRule {
  name: string;
  argument: number;
  format: FormatName;
  effect: FormatState | "pass";
}

const RULE = /^([1-9]\d*):(pass-)?(?:(no|possible|impossible)-)?(.+)-format$/;

/** Reads `word:argument:flag`. */
export function parseFlagRule(spec: string): FlagRule {
  const colon = spec.lastIndexOf(":", spec.lastIndexOf(":") - 1);
  const match = RULE.exec(spec.slice(colon + 1));
  const format = FORMAT_NAMES.find((name) => name === match?.[4]);
  if (colon <= 0 || !match || !format) {
    throw catalogError("command-line", `the flag ${quote(spec)} is not WORD:ARGUMENT:FORMAT`, {
      hint: "write it like --flag=error:3:c-format or --flag=_:1:pass-c-format",
    });
  }
  const effect = match[2] ? "pass" : (match[3] ?? "yes") as FormatState;
  return { name: spec.slice(0, colon), argument: Number(match[1]), format, effect };
}

export type FlagTable = ReadonlyMap<string, readonly FlagRule[]>;

/** The rules about `formats`, by function name. */
export function flagTable(specs: readonly string[], formats: readonly FormatName[]): FlagTable {
  const rules = specs.map(parseFlagRule);
  return groupBy(rules.filter(({ format }) => formats.includes(format)), ({ name }) => name);
}

/** The context inside an argument of a call that stands in `outer`. Later rules win. */
export function argumentContext(
  rules: readonly FlagRule[] | undefined,
  argument: number,
  outer: FormatContext,
): FormatContext {
  if (!rules) return NO_CONTEXT;
  let context: Map<FormatName, FormatState> | undefined;
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i];
    if (rule.argument !== argument) continue;
    const state = rule.effect === "pass" ? outer.get(rule.format) : rule.effect;
    if (state) (context ??= new Map()).set(rule.format, state);
    else context?.delete(rule.format);
  }
  return context ?? NO_CONTEXT;
}
