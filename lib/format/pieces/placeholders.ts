// Placeholders, as they can be told by their looks alone, where no flag names a format language.

import { lazy } from "../../catalog/lazy.ts";

export interface Placeholder {
  /** `%s`, `%(name)s`, `%1`, `{name}` or `$name`, and Drupal's `@name`. */
  syntax: "printf" | "named" | "numbered" | "braced" | "variable" | "sigil";
  text: string;
  offset: number;
  /** The same for all ways to write one value: `%s` and `%1$s`, `{0}` and `{0:N2}`. */
  key: string;
  /** The number of its argument, in `%1$s`. */
  position?: number;
  /** Whether it can hardly be plain text. One that can is never missed, nor too many. */
  isCertain: boolean;
}

/** Matched first, so that it hides nothing. */
const LITERAL_PERCENT = /%%/;
const SIGIL = /(?<![\w@%:/.])(?<sigil>[@%:][A-Za-z][\w-]{1,62}[A-Za-z\d])(?![\w@]|\.\w)/;
const syntaxes = () => [
  /%\((?<named>\w{1,64})\)[-#0-9.]{0,8}[sdifr]/,
  /%(?!L\d)(?:(?<position>\d{1,2})\$)?(?<style>[-+#'I0-9.*]{0,8}[hlzjt]{0,2})(?<letter>[A-Za-z@]|<PRI\w{1,9}>)/,
  /%L?(?<numbered>[1-9]\d?)(?![\d$])/,
  /\$(?<variable>[A-Za-z_]\w{0,63})/,
  /\{\{ ?(?<doubled>[\w.]{1,64}) ?\}\}/,
  /(?<sign>[%$]?)\{(?<braced>[\p{L}\p{M}\d_]{1,64}(?:\.\w{1,64}){0,4}|(?=[:}]))(?<spec>[:!,][^{}]{1,32})?\}/u,
];

function anyOf(flags: string, ...patterns: (RegExp | RegExp[])[]): RegExp {
  return new RegExp(patterns.flat().map(({ source }) => source).join("|"), flags);
}

const withoutSigils = lazy(() => anyOf("gu", LITERAL_PERCENT, syntaxes()));

/** For code that cuts text into words, and only has to step over each placeholder. It is sticky. */
export const placeholderPattern: () => RegExp = lazy(() => anyOf("yu", syntaxes()));
const withSigils = lazy(() => anyOf("gu", LITERAL_PERCENT, SIGIL, syntaxes()));

/** reStructuredText's roles in which braces mark a word for the reader to replace. */
const VARIABLE_ROLE = /:(?:file|samp):`[^`]{0,200}$/;

/** With `sigils`, `@name`, `%name` and `:name` count too, and `%dir` is no `%d`. */
export function readPlaceholders(text: string, sigils = false): Placeholder[] {
  const all = [...text.matchAll(sigils ? withSigils() : withoutSigils())]
    .filter(([match]) => match !== "%%")
    .map((match) => ({ text: match[0], offset: match.index, ...describe(match) }));
  // Empty braces take the arguments in turn.
  all.filter(({ key }) => key === "{}").forEach((one, number) => one.key = `{${number}}`);
  return all;
}

function describe(match: RegExpExecArray): Omit<Placeholder, "text" | "offset"> {
  const { sigil, named, letter, position, numbered, variable, doubled, sign, braced, spec } = match
    .groups!;
  if (sigil) return { syntax: "sigil", key: sigil, isCertain: true };
  if (named) return { syntax: "named", key: `%(${named})`, isCertain: true };
  if (numbered) return { syntax: "numbered", key: `%${numbered}`, isCertain: isNumbered(match) };
  if (variable) return { syntax: "variable", key: `\${${variable}}`, isCertain: false };
  if (doubled) return { syntax: "braced", key: `{{${doubled}}}`, isCertain: true };
  if (letter) {
    const key = /^[iu]/.test(letter) ? "%d" : `%${letter}`;
    const found = { syntax: "printf", key, isCertain: isPrintf(match) } as const;
    return position ? { ...found, position: Number(position) } : found;
  }
  const before = textBefore(match.input, match.index);
  // In backquotes, empty braces are spoken of.
  const isCertain = !spec && !VARIABLE_ROLE.test(before) &&
    !(braced === "" && before.endsWith("`"));
  return { syntax: "braced", key: `${sign}{${braced}}`, isCertain };
}

export function textBefore(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - 200), offset);
}

/** In `50%dan`, `5 %d'eau` or a URL's `%d0`, a percent sign only happens to come before a letter. */
function isPrintf({ 0: match, groups, index, input }: RegExpExecArray): boolean {
  if (groups!.style !== "" || !/[sd]$/.test(match)) return false;
  if (match.length > 2) return true;
  const before = textBefore(input, index), after = input.slice(index + 2, index + 4);
  return !(/\d\s?$/.test(before) && /^['\u2019]?\p{Ll}/u.test(after)) &&
    !(match === "%d" && /^[\da-f]%/i.test(after));
}

/** `%50` and `%2,5` are percentages in Turkish. */
function isNumbered({ groups, 0: match, index, input }: RegExpExecArray): boolean {
  const end = index + match.length;
  return groups!.numbered.length === 1 && !/^[.,]\d/.test(input.slice(end, end + 2));
}
