import type { FlagMeaning } from "../catalog/flags.ts";
import type { Message } from "../catalog/message.ts";
import { checkFormatPair } from "../format/compare_strings.ts";
import { formatLanguage } from "../format/registry.ts";
import { type Finding, finding, formName } from "./finding.ts";
import { numbersToShow, type PluralUsage } from "./plural.ts";

const STRICT = { strict: true, tolerant: true };
const LENIENT = { strict: false, tolerant: true };
const NUMBERS_SHOWN = 4;

/** Holds each translation against the source, in every format language that the entry names. */
export function checkFormats(
  entry: Message,
  { formats, range }: FlagMeaning,
  usage: PluralUsage | undefined,
  findings: Finding[],
): void {
  const source = entry.msgidPlural ?? entry.msgid;
  const { msgstr } = entry;
  for (let i = 0; i < formats.length; i++) {
    const language = formatLanguage(formats[i]);
    for (let form = 0; form < msgstr.length; form++) {
      const numbers = msgstr.length > 1 && usage ? numbersToShow(usage, form, range) : undefined;
      const mode = msgstr.length === 1 || numbers ? STRICT : LENIENT;
      const problem = checkFormatPair(language, source, msgstr[form], mode);
      if (!problem) continue;
      const shown = numbers ?? (msgstr.length > 1 ? usage?.numbers[form] : undefined);
      const name = formName(entry, form) + describeNumbers(shown ?? []);
      const { code, message, hint, offset } = problem;
      const cause = `${name} fails ${formats[i]}-format: ${message}`;
      findings.push(finding(entry, code, cause, { hint, form, offset }));
    }
  }
}

function describeNumbers(numbers: number[]): string {
  if (numbers.length === 0) return "";
  const more = numbers.length > NUMBERS_SHOWN ? ", ..." : "";
  return ` (for n = ${numbers.slice(0, NUMBERS_SHOWN).join(", ")}${more})`;
}
