import { hasHeaderKey, type Message } from "../catalog/message.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import type { FileFinding, Finding } from "./finding.ts";
import type { CheckSettings } from "./options.ts";
import { type CheckRow, SIGNS } from "./row.ts";
import { someText } from "./source_text.ts";

/** Runs the rows that look at a file as a whole. */
export function runOnFile(
  rows: CheckRow[],
  messages: Message[],
  settings: CheckSettings,
): FileFinding[] {
  const findings: FileFinding[] = [];
  for (const { perFile } of rows) perFile?.(messages, findings, settings);
  return findings;
}

/**
 * Runs the other rows, in order. Neighbours that look at entries share one pass, so that msgfmt,
 * which does not sort, reports an entry's findings together.
 */
export function runOnCatalog(rows: CheckRow[], catalog: CheckedCatalog): Finding[] {
  const findings: Finding[] = [], neighbours: CheckRow[] = [];
  for (const row of rows) {
    if (row.perCatalog) {
      runOnEntries(neighbours.splice(0), catalog, findings);
      row.perCatalog(catalog, findings);
    } else neighbours.push(row);
  }
  runOnEntries(neighbours, catalog, findings);
  return findings;
}

function runOnEntries(rows: CheckRow[], catalog: CheckedCatalog, findings: Finding[]): void {
  const ofEntry = rows.flatMap(({ perEntry }) => perEntry ?? []);
  const ofProse = rows.flatMap(({ perEntry, needsSigns }) => !needsSigns && perEntry || []);
  const ofHeader = rows.flatMap(({ perHeader }) => perHeader ?? []);
  if (ofEntry.length + ofHeader.length === 0) return;
  const { compiled } = catalog;
  // Indexes, as msgfmt is done before iterators would be optimised away.
  for (let i = 0; i < compiled.length; i++) {
    const entry = compiled[i];
    let checks = entry.msgid !== "" ? ofEntry : hasHeaderKey(entry) ? ofHeader : [];
    if (checks === ofEntry && ofProse.length < ofEntry.length && !someText(entry, SIGNS)) {
      checks = ofProse;
    }
    for (let j = 0; j < checks.length; j++) checks[j](entry, findings, catalog);
  }
}
