import { type FormatName, readFlags } from "../../catalog/flags.ts";
import type { Message, PreviousStrings } from "../../catalog/message.ts";
import { checkFormatPair } from "../../format/compare_strings.ts";
import { formatLanguage } from "../../format/registry.ts";
import { repair, type Tools } from "./repair.ts";

/** Placeholders are checked in entries without a format flag too. */
const USUAL_FORMATS: readonly FormatName[] = ["c", "python", "python-brace"];

/** Repairs each form of a translation that was made for `old`, unless that makes it fail a check. */
export function repairForms(
  forms: string[],
  old: PreviousStrings,
  wanted: Message,
  tools: Tools,
): string[] {
  return forms.map((translation, form) => {
    if (translation === "") return translation;
    // A language's only form is a plural.
    const isPlural = wanted.msgidPlural !== undefined && (form > 0 || forms.length === 1);
    const textOf = ({ msgid, msgidPlural = msgid }: PreviousStrings) =>
      isPlural ? msgidPlural : msgid;
    const repaired = repair({ msgid: textOf(old), translation }, textOf(wanted), tools);
    return repaired === translation || breaksCheck(translation, repaired, wanted)
      ? translation
      : repaired;
  });
}

function breaksCheck(
  before: string,
  after: string,
  { msgid, msgidPlural = msgid, flags }: Message,
): boolean {
  const breaks = (passes: (text: string) => boolean) => !passes(after) && passes(before);
  const { formats } = readFlags(flags);
  return breaks((text) => text.startsWith("\n") === msgid.startsWith("\n")) ||
    breaks((text) => text.endsWith("\n") === msgid.endsWith("\n")) ||
    (formats.length > 0 ? formats : USUAL_FORMATS).some((name) =>
      [true, false].some((strict) =>
        breaks((text) =>
          !checkFormatPair(formatLanguage(name), msgidPlural, text, { strict, tolerant: false })
        )
      )
    );
}
