import type { FormatProblem } from "./language.ts";

/** One use of an argument by a placeholder, which is `text.slice(start, end)`. */
export interface Argument {
  /** The argument's number, as the language counts them, or its name. */
  key: number | string;
  /** What it must be, as a message puts it: "an integer". Equal types have equal words. */
  type: string;
  /** The whole format string. */
  text: string;
  start: number;
  end: number;
}

/** Which of the source's arguments a translation may leave out. */
export type Omission = "none" | "trailing" | "any";

const LONGEST_QUOTE = 60;

/** A piece of a format string for a message: quoted, escaped and of bounded length. */
export function quote(piece: string): string {
  return JSON.stringify(piece.length > LONGEST_QUOTE ? piece.slice(0, LONGEST_QUOTE) + "…" : piece);
}

function quotePlaceholder({ text, start, end }: Argument): string {
  return quote(text.slice(start, end));
}

/** The placeholder as written and, since `%s` does not show it, its argument's number. */
function describe(argument: Argument): string {
  const number = typeof argument.key === "number" ? ` (argument ${argument.key})` : "";
  return quotePlaceholder(argument) + number;
}

/** The problem of a string that its language cannot read. */
export function invalidFormat(message: string, offset: number, hint?: string): FormatProblem {
  return { code: "format-invalid", message, hint, offset };
}

/** The problem of a translation that lacks one of its source's placeholders. */
export function missingArgument(wanted: Argument): FormatProblem {
  return {
    code: "format-missing-argument",
    message: `the translation lacks ${describe(wanted)}`,
    hint: `put ${quotePlaceholder(wanted)} where its value belongs in the translation`,
  };
}

/** The problem of a translation that uses an argument which its source does not. */
export function extraArgument(found: Argument, hint?: string): FormatProblem {
  return {
    code: "format-extra-argument",
    message: `the translation adds ${describe(found)}, which the source does not have`,
    hint: hint ?? "use only the placeholders of the source",
    offset: found.start,
  };
}

/** The problem of a translation that takes an argument for something else than its source does. */
export function typeMismatch(wanted: Argument, found: Argument): FormatProblem {
  return {
    code: "format-type-mismatch",
    message: `${describe(found)} in the translation takes ${found.type}, but ` +
      `${quotePlaceholder(wanted)} in the source takes ${wanted.type}`,
    hint: `write it as the source does: ${quotePlaceholder(wanted)}`,
    offset: found.start,
  };
}

/** Numbers come before names. */
function compareKeys(a: Argument["key"], b: Argument["key"]): number {
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}

function isSet(uses: readonly Argument[]): boolean {
  for (let i = 1; i < uses.length; i++) {
    if (compareKeys(uses[i - 1].key, uses[i].key) >= 0) return false;
  }
  return true;
}

/**
 * Turns a string's uses of arguments into a set, in place: sorted by key, one for each key.
 * Two uses of different types are a problem, unless `unify` gives a type that serves both.
 */
export function mergeUses(
  uses: Argument[],
  unify?: (a: string, b: string) => string | undefined,
): FormatProblem | undefined {
  if (isSet(uses)) return undefined;
  uses.sort((a, b) => compareKeys(a.key, b.key));
  let kept = 0;
  for (let i = 1; i < uses.length; i++) {
    const first = uses[kept], use = uses[i];
    if (first.key !== use.key) uses[++kept] = use;
    else if (first.type !== use.type) {
      const type = unify?.(first.type, use.type);
      if (type === undefined) {
        const message = `${describe(use)} takes ${use.type}, but ${quotePlaceholder(first)} ` +
          `takes the same argument as ${first.type}`;
        return invalidFormat(message, use.start, "use each argument with one type");
      }
      uses[kept] = { ...(type === use.type ? use : first), type };
    }
  }
  uses.length = kept + 1;
  return undefined;
}

/**
 * Compares two sets made by {@link mergeUses}. The translation may add nothing, and must keep each
 * type, unless `fits` accepts the other one.
 */
export function compareArguments(
  source: readonly Argument[],
  translation: readonly Argument[],
  omission: Omission,
  fits?: (sourceType: string, translationType: string, sourceIndex: number) => boolean,
): FormatProblem | undefined {
  let missing: Argument | undefined;
  let mismatch: FormatProblem | undefined;
  let next = 0;
  for (let i = 0; i < translation.length; i++) {
    const found = translation[i];
    for (; next < source.length && compareKeys(source[next].key, found.key) < 0; next++) {
      if (omission !== "any") missing ??= source[next];
    }
    const wanted = source[next++];
    if (wanted?.key !== found.key) return extraArgument(found);
    if (wanted.type !== found.type && !fits?.(wanted.type, found.type, next - 1)) {
      mismatch ??= typeMismatch(wanted, found);
    }
  }
  if (omission === "none") missing ??= source[next];
  return missing ? missingArgument(missing) : mismatch;
}
