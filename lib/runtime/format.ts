type Letters<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First | Letters<Rest>
  : never;

type WordCharacter = Letters<"abcdefghijklm"> | Letters<"nopqrstuvwxyz"> | Letters<"0123456789_">;

/** The text if it is a placeholder's name. */
type Name<Text extends string, Rest extends string = Lowercase<Text>> = Text extends "" ? never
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
const PLACEHOLDER = /%%|\{\{|%(?:(\d+)\$|\((\w+)\))?[sd]|\{(\w+)\}/g;

export function fill(text: string, named: object, inOrder: unknown[] = []): string {
  let next = 0;
  return text.replace(
    PLACEHOLDER,
    (all, position?: string, bracketed?: string, braced?: string) => {
      const name = bracketed ?? braced;
      if (all[0] === all[1]) return all === "%%" ? "%" : all;
      // What every object inherits, such as `constructor`, is no value.
      const value = name === undefined
        ? inOrder[position ? +position - 1 : next++]
        : name in {}
        ? undefined
        : (named as Record<string, unknown>)[name];
      return String(value ?? all);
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
  return fill(text, isNamed ? values.pop()! : {}, values);
}
