import type { Message } from "../../catalog/message.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { reportFaults } from "../fault.ts";
import type { Findings } from "../finding.ts";
import { passesItsFormats } from "../format.ts";
import { sourceTexts } from "../source_text.ts";

/** A doubled apostrophe, a quotation of braces or signs, or else a lone one. */
const APOSTROPHE = /''|'[{}|#](?:[^'\d][^']{0,200})?'|(')/g;

function findLone(text: string): number | undefined {
  return [...text.matchAll(APOSTROPHE)].find(([, lone]) => lone)?.index;
}

/** Java's MessageFormat drops a lone apostrophe, and fills in nothing up to the next. */
export function checkApostrophes(
  entry: Message,
  findings: Findings<"lone-apostrophe">,
  catalog: CheckedCatalog,
): void {
  if (!entry.msgid.includes("{") && !entry.msgidPlural?.includes("{")) return;
  if (!isMessageFormat(entry, catalog) || !passesItsFormats(entry, catalog)) return;
  // A source with a lone one belongs to a program that doubles them itself.
  if (sourceTexts(entry).some((text) => findLone(text) !== undefined)) return;
  reportFaults(entry, findings, catalog, ({ translation }) => {
    const offset = findLone(translation);
    return offset === undefined ? undefined : {
      code: "lone-apostrophe",
      problem: `has a lone "'", which Java takes for a quotation`,
      hint: `write "''", or the typographic "\u2019"`,
      offset,
    };
  });
}

function isMessageFormat(entry: Message, catalog: CheckedCatalog): boolean {
  const { formats, formatStates } = catalog.meaningOf(entry.flags);
  if (formatStates.size > 0) return formats.includes("java");
  return /\{\d[,}]/.test(entry.msgidPlural ?? entry.msgid) &&
    (entry.msgid.includes("''") || entry.references.some((one) => /\.java(?::|$)/.test(one)));
}
