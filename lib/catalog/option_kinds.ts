import { kindOf, refuse } from "./arguments.ts";
import { quote, type ReadOptions } from "./diagnostic.ts";

/** An option's type, or the words that it may be. */
type OptionKind = "boolean" | "number" | "string" | "function" | "object" | readonly string[];

/** A new option without a row is a type error. */
export type OptionKinds<Options> = Record<keyof Options, OptionKind>;

export const READ_OPTION_KINDS: OptionKinds<ReadOptions> = {
  file: "string",
  onWarning: "function",
};

/** The options that `kinds` names, checked. `null` counts as absent. */
export function asOptions<Options extends object>(
  options: Options,
  kinds: OptionKinds<Options>,
): Options {
  // A number is the index from `texts.map(parsePo)`.
  if (!["Object", "Null", "Number"].includes(kindOf(options))) {
    refuse("the options", "an object", options);
  }
  const checked: Record<string, unknown> = {};
  for (const [name, kind] of Object.entries<OptionKind>(kinds)) {
    const value: unknown = options?.[name as keyof Options], type: string = typeof value;
    if (value === undefined || value === null) continue;
    if (typeof kind === "string") {
      if (type !== kind) {
        refuse(name, kind === "object" ? "a list or an object" : `a ${kind}`, value);
      }
    } else if (!kind.includes(value as string)) {
      const choices = kind.map(quote).join(" or ");
      throw new RangeError(`${name} must be ${choices}, not ${quote(String(value))}`);
    }
    checked[name] = value;
  }
  return checked as Options;
}
