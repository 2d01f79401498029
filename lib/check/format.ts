import type { Message } from "../catalog/message.ts";
import { checkFormatPair } from "../format/compare_strings.ts";
import type { FormatProblem } from "../format/language.ts";
import { formatLanguage } from "../format/registry.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { type Finding, finding, type Findings, formName } from "./finding.ts";
import { inspectPlurals, numbersToShow } from "./plural.ts";
import { findHiddenFault } from "./text/invisible.ts";

const STRICT = { strict: true, tolerant: true };
const LENIENT = { strict: false, tolerant: true };
const NUMBERS_SHOWN = 4;

/** Holds each translation against the source, in every format language that the entry names. */
export function checkFormats(
  entry: Message,
  findings: Findings<FormatProblem["code"]>,
  catalog: CheckedCatalog,
): void {
  if (entry.flags.length === 0) return;
  const { formats, range } = catalog.meaningOf(entry.flags);
  // As in GNU's msgfmt, only a rule that was checked says which forms must show their number.
  const usage = entry.msgstr.length > 1 && catalog.settings.header !== false
    ? catalog.once(inspectPlurals).usage
    : undefined;
  const source = entry.msgidPlural ?? entry.msgid;
  const { msgstr } = entry;
  for (let i = 0; i < formats.length; i++) {
    const language = formatLanguage(formats[i]);
    for (let form = 0; form < msgstr.length; form++) {
      const numbers = usage && numbersToShow(usage, form, range);
      const mode = msgstr.length === 1 || numbers ? STRICT : LENIENT;
      const problem = checkFormatPair(language, source, msgstr[form], mode);
      if (!problem) continue;
      const shown = numbers ?? usage?.numbers[form];
      const name = formName(entry, form) + describeNumbers(shown ?? []);
      const isRight = (text: string) => !checkFormatPair(language, source, text, mode);
      const hidden = findHiddenFault(msgstr[form], isRight);
      const { hint, offset } = hidden ?? problem;
      const message = hidden ? `it ${hidden.problem}` : problem.message;
      const cause = `${name} fails ${formats[i]}-format: ${message}`;
      findings.push(finding(entry, problem.code, cause, { hint, form, offset }));
    }
  }
}

/** For a check that would only say again what {@link checkFormats} says. */
export function passesItsFormats(entry: Message, catalog: CheckedCatalog): boolean {
  const findings: Finding[] = [];
  checkFormats(entry, findings, catalog);
  return findings.length === 0;
}

function describeNumbers(numbers: number[]): string {
  if (numbers.length === 0) return "";
  const more = numbers.length > NUMBERS_SHOWN ? ", ..." : "";
  return ` (for n = ${numbers.slice(0, NUMBERS_SHOWN).join(", ")}${more})`;
}
