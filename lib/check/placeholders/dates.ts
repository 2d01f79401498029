import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { CONVERSION, isConversion, isDatePattern } from "../../format/pieces/dates.ts";
import { formatLanguage } from "../../format/registry.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { reportFaults } from "../fault.ts";
import type { Findings } from "../finding.ts";

/** A language may choose any fields for a date, but only those that strftime has. */
export function checkDatePattern(
  entry: Message,
  findings: Findings<"date-pattern">,
  catalog: CheckedCatalog,
): void {
  const { msgid, flags } = entry;
  if (!isDatePattern(msgid)) return;
  // Babel flags `%b %d` as python-format, which it cannot be.
  const isFormat = catalog.meaningOf(flags).formats
    .some((name) => !formatLanguage(name).parse(msgid, "source").problem);
  if (isFormat) return;
  reportFaults(entry, findings, catalog, ({ translation }) => {
    const unknown = [...translation.matchAll(CONVERSION)].find(([, one]) => !isConversion(one));
    return unknown && {
      code: "date-pattern",
      problem: `has ${quote(unknown[0])}, which strftime does not know`,
      hint: "the letters are not translated: %Y is the year, %m the month and %d the day",
      offset: unknown.index,
    };
  });
}
