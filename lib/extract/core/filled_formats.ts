// The format flags of a message whose named placeholders the runtime fills.

import type { FormatName } from "../../catalog/flags.ts";
import { formatLanguage } from "../../format/registry.ts";
import type { Occurrence } from "./calls.ts";

/** `${name}`, `%{name}` and `{{name}}` are likely another library's, and `{0}` is no name. */
const BRACED = /(?<![$%{])\{[A-Za-z_]\w*\}/g;
const BRACKETED = /%\(\w+\)[sd]/g;
/** The branches of an ICU message look like placeholders, and are translated. */
const ICU_ARGUMENT = /\{\s*\w+\s*,/;

/** The placeholders that the runtime fills, and that are not likely to be another library's. */
export function namedPlaceholders(text: string): { written: string; name: string }[] {
  if (ICU_ARGUMENT.test(text)) return [];
  return [...text.match(BRACED) ?? [], ...text.replaceAll("%%", " ").match(BRACKETED) ?? []]
    .map((written) => ({ written, name: /\w+/.exec(written)![0] }));
}

/** The occurrence, with the formats that hold a translation to its placeholders. */
export function withFilledFormats(occurrence: Occurrence): Occurrence {
  const { singular, plural = singular } = occurrence, formats = new Map(singular.formats);
  for (const choose of [braceFormat, percentFormat]) {
    const format = choose(singular.text, plural.text);
    if (format) formats.set(format, "yes");
  }
  return { ...occurrence, singular: { ...singular, formats } };
}

/** Python's also refuses an added name, but only Perl's takes other braces for text. */
function braceFormat(singular: string, plural: string): FormatName | undefined {
  const texts = [singular, plural];
  if (!plural.match(BRACED) || texts.some((text) => ICU_ARGUMENT.test(text))) return undefined;
  const hasOtherBraces = texts.some((text) => /[{}]/.test(text.replace(BRACED, "")));
  return !hasOtherBraces && fits("python-brace", singular, plural) ? "python-brace" : "perl-brace";
}

/** To Python every percent sign starts a directive, while the runtime leaves a lone one as it is. */
function percentFormat(singular: string, plural: string): FormatName | undefined {
  const texts = [singular, plural].map((text) => text.replaceAll("%%", " "));
  const hasOtherSigns = texts.some((text) => text.replace(BRACKETED, "").includes("%"));
  return texts[1].match(BRACKETED) && !hasOtherSigns && fits("python", singular, plural)
    ? "python"
    : undefined;
}

/** Every form is held against the plural, so the singular must pass as its translation. */
function fits(format: FormatName, singular: string, plural: string): boolean {
  const language = formatLanguage(format);
  const one = language.parse(singular, "source"), many = language.parse(plural, "source");
  return !one.problem && !many.problem && !language.compare(many.arguments, one.arguments, false);
}
