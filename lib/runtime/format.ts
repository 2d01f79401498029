type Letters<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First | Letters<Rest>
  : never;

type WordCharacter = Letters<"abcdefghijklm"> | Letters<"nopqrstuvwxyz"> | Letters<"0123456789_">;

/**
 * The text if it is a placeholder's name.
 *
 * @internal
 */
export type Name<Text extends string, Rest extends string = Lowercase<Text>> = Text extends ""
  ? never
  : Rest extends "" ? Text
  : Rest extends `${WordCharacter}${infer More}` ? Name<Text, More>
  : never;

/** @internal */
type BraceNames<Text extends string, Found = never> = Text extends `${string}{${infer Rest}`
  ? Rest extends `{${infer After}` ? BraceNames<After, Found>
  : BraceNames<Rest, Found | (Rest extends `${infer Inside}}${string}` ? Name<Inside> : never)>
  : Found;

/** @internal */
type PercentNames<Text extends string, Found = never> = Text extends `${string}%${infer Rest}`
  ? Rest extends `%${infer After}` ? PercentNames<After, Found>
  : Rest extends `(${infer Inside})${infer After}`
    ? PercentNames<Rest, Found | (After extends `${"s" | "d"}${string}` ? Name<Inside> : never)>
  : PercentNames<Rest, Found>
  : Found;

/** An object with a value for each `{name}` and `%(name)s` in a literal text. */
export type ValuesFor<Text extends string> =
  & object
  & Record<(BraceNames<Text> | PercentNames<Text>) & string, unknown>;

/** `%%` and `{{` are matched so that what follows them is not. */
export const PLACEHOLDER = /%%|\{\{|\}\}|%(?:(\d+)\$|\((\w+)\))?[sd]|\{(\w+)(?:[:!][^{}]*)?\}/g;

/** Gives the text of a number or a date, and any other value as it is. */
export type ValueFormatter = (value: unknown) => unknown;

/**
 * What stands for a named placeholder or an escape, or undefined. A translation may have Python's `{{`
 * and `{name:spec}`, which its checks allow. If the source has them, they are another library's.
 */
export function placeholderValue(
  written: string,
  name: string | undefined,
  values: object,
  source: string,
): unknown {
  if (written === "%%") return "%";
  if (!name || written.length > name.length + 2 && written[0] === "{") {
    if (written[0] === "%" || source.includes(written)) return;
    if (!name) return written[0];
  }
  // What every object inherits, such as `constructor`, is no value.
  return name in {} ? undefined : (values as Record<string, unknown>)[name];
}

export function fill(
  text: string,
  named: object,
  source: string,
  formatValue?: ValueFormatter,
  inOrder?: unknown[],
): string {
  let next = 0;
  return text.replace(
    PLACEHOLDER,
    (all, position?: string, bracketed?: string, braced?: string) => {
      const value = inOrder && /^%[^%(]/.test(all)
        ? inOrder[position ? +position - 1 : next++]
        : placeholderValue(all, bracketed ?? braced, named, source);
      return String((formatValue ? formatValue(value) : value) ?? all);
    },
  );
}

/**
 * Fills `%s`, `%d` and `%2$s` from the values in order, and `%(name)s` and `{name}` from a last value
 * that is a plain object. `%%` is a percent sign. Values are put in as text, and a placeholder
 * without one stays as it is.
 *
 * @example
 * ```ts
 * import { format } from "@msgkit/gettext/runtime";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(format("%2$s: %1$d%%", 80, "Done"), "Done: 80%");
 * assertEquals(format("{user} has {count}", { user: "{count}" }), "{count} has {count}");
 * ```
 */
export function format(text: string, ...values: unknown[]): string {
  // A date, an error or a list has a text of its own.
  const last = values.at(-1), isNamed = last && (last.toString ?? {}.toString) === {}.toString;
  return fill(text, isNamed ? values.pop()! : {}, text, undefined, values);
}
