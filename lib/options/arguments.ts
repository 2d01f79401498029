import { type CatalogError, catalogError, type Diagnostic, quote } from "../catalog/diagnostic.ts";

/** One option. The same row drives parsing, `--help`, completion and the manual. */
export interface Option {
  /** The long name without dashes, or the letter of an option that has none. */
  name: string;
  short?: string;
  /** More long names. */
  aliases?: string[];
  /** What the option's value is called. Without this, it takes none. */
  value?: string;
  /** The values that a shell offers for it. */
  choices?: readonly string[];
  /** The value may be left out, and so must be attached. `"long"`: the letter takes none. */
  optional?: boolean | "long";
  /** Without this, the option is not listed. */
  help?: string;
  /** Why a GNU option is refused. It stays in the table so that abbreviations mean the same. */
  refusal?: string;
}

export interface OptionGroup {
  title: string;
  options: Option[];
}

/** A mistake on the command line. */
export function usageError(message: string, hint?: string): CatalogError {
  return catalogError("command-line", message, { hint });
}

/** The warning for an option that has no effect. */
export function unusedOption(message: string): Diagnostic {
  return { severity: "warning", code: "option-unused", message };
}

/** A parsed command line. Options go by their `name`, however they were spelled. */
export class Arguments {
  readonly operands: string[] = [];
  /** In command-line order. */
  readonly given: { name: string; value: string | undefined }[] = [];

  has(name: string): boolean {
    return this.given.some((option) => option.name === name);
  }

  count(name: string): number {
    return this.given.filter((option) => option.name === name).length;
  }

  /** The last value given. */
  value(name: string): string | undefined {
    return this.given.findLast((option) => option.name === name)?.value;
  }

  values(name: string): string[] {
    return this.given.flatMap((option) => option.name === name ? option.value ?? [] : []);
  }

  /** Of options that override each other, the one that came last. */
  lastOf<Name extends string>(...names: Name[]): Name | undefined {
    return this.given.findLast(({ name }) => names.includes(name as Name))?.name as Name;
  }

  /** The last value given, which like all the others must be one of `choices`. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const wrong = this.values(name).find((value) => !choices.includes(value as Choice));
    if (wrong === undefined) return this.value(name) as Choice | undefined;
    throw usageError(`${spell(name)} takes ${listChoices(choices)}, not ${quote(wrong)}`);
  }

  /** Refuses the two options together. */
  exclusive(one: string, other: string): void {
    if (!this.has(one) || !this.has(other)) return;
    throw usageError(`${spell(one)} and ${spell(other)} cannot be used together`);
  }

  /** Refuses `name` unless one of `needed` is given too. */
  requires(name: string, ...needed: string[]): void {
    if (!this.has(name) || needed.some((other) => this.has(other))) return;
    throw usageError(`${spell(name)} needs ${listChoices(needed.map(spell))}`);
  }
}

export function spell(name: string): string {
  return (name.length === 1 ? "-" : "--") + name;
}

export function listChoices(choices: readonly string[]): string {
  return choices.length < 2
    ? choices[0]
    : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

/** Whether a word that starts with a dash is an operand all the same. `position` counts operands. */
export type OperandTest = (word: string, position: number) => boolean;

/** Parses as GNU's `getopt_long` does. */
export function parseArguments(
  words: readonly string[],
  options: Option[],
  isOperand?: OperandTest,
): Arguments {
  const parsed = new Arguments();
  let next = 0;
  const accept = (option: Option, spelled: string, value: string | undefined) => {
    if (option.refusal) throw usageError(`${spelled} is not supported: ${option.refusal}`);
    if (option.value && !option.optional && value === undefined) {
      if (next === words.length) throw usageError(`${spelled} needs a value, ${option.value}`);
      value = words[next++];
    }
    parsed.given.push({ name: option.name, value });
  };
  for (let optionsEnded = false; next < words.length;) {
    const word = words[next++];
    if (optionsEnded || word === "-" || !word.startsWith("-")) parsed.operands.push(word);
    else if (word === "--") optionsEnded = true;
    else if (isOperand?.(word, parsed.operands.length)) parsed.operands.push(word);
    else if (word.startsWith("--")) {
      const equals = word.indexOf("=");
      const option = findLong(word.slice(2, equals < 0 ? undefined : equals), options);
      if (equals >= 0 && !option.value) throw usageError(`--${option.name} takes no value`);
      accept(option, "--" + option.name, equals < 0 ? undefined : word.slice(equals + 1));
    } else {
      for (let at = 1; at < word.length; at++) {
        const option = options.find(({ name, short }) => (short ?? name) === word[at]);
        if (!option) throw usageError(`unknown option ${quote("-" + word[at])}`);
        const takesRest = option.value !== undefined && option.optional !== "long";
        accept(option, "-" + word[at], takesRest ? word.slice(at + 1) || undefined : undefined);
        if (takesRest) break;
      }
    }
  }
  return parsed;
}

export function longNames({ name, aliases = [] }: Option): string[] {
  return name.length > 1 ? [name, ...aliases] : aliases;
}

function findLong(typed: string, options: Option[]): Option {
  const exact = options.find((option) => longNames(option).includes(typed));
  if (exact) return exact;
  const fitting = (option: Option) => longNames(option).find((name) => name.startsWith(typed));
  const candidates = options.filter(fitting);
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0) throw usageError(`unknown option ${quote("--" + typed)}`);
  const names = candidates.map((option) => "--" + fitting(option));
  throw usageError(`${quote("--" + typed)} could mean ${listChoices(names)}`);
}
