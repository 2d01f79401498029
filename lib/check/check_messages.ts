import { splitDomains } from "../catalog/catalog.ts";
import { isCompiled, type Message } from "../catalog/message.ts";
import { CheckedCatalog } from "./checked_catalog.ts";
import type { FileFinding, Finding } from "./finding.ts";
import type { CheckSettings } from "./options.ts";
import { withRuleHint } from "./plural_language.ts";
import { type CheckRow, rowsFor } from "./row.ts";
import { runOnCatalog, runOnFile } from "./run_rows.ts";
import { isSilenced } from "./silenced.ts";
import { allChecks } from "./table.ts";

/** What the table's checks find in a file's messages, in file order, and before `levels` apply. */
export function checkMessages(messages: Message[], settings: CheckSettings): FileFinding[] {
  const all = rowsFor(allChecks(), settings), unrequested = unrequestedCodes(all, settings);
  const rows = all.filter(({ codes }) => !codes.every((code) => unrequested.includes(code)));
  const positionOf = ({ entry }: FileFinding) => entry ? entry.line ?? 0 : -1;
  return splitDomains(messages)
    .flatMap<FileFinding>((domain) => checkDomain(rows, domain.messages, settings))
    .concat(runOnFile(rows, messages, settings))
    .filter(({ code, entry }) => !unrequested.includes(code) && !(entry && isSilenced(entry, code)))
    .sort((a, b) => positionOf(a) - positionOf(b));
}

/** Whether some check that runs with these settings can find this. */
export function looksFor(code: string, settings: CheckSettings): boolean {
  return rowsFor(allChecks(), settings).some(({ codes }) => codes.includes(code));
}

function checkDomain(rows: CheckRow[], messages: Message[], settings: CheckSettings): Finding[] {
  const compiled = messages.filter((message) => isCompiled(message, settings.useFuzzy));
  const catalog = new CheckedCatalog(messages, compiled, settings);
  return runOnCatalog(rows, catalog).map((found) => withRuleHint(found, catalog.language));
}

function unrequestedCodes(rows: CheckRow[], { purpose, levels = {} }: CheckSettings): string[] {
  return rows.filter(({ onRequestFor }) => onRequestFor?.includes(purpose))
    .flatMap(({ codes }) => codes.filter((code) => !(code in levels)));
}
