// Runs msgfmt's checks as GNU's does: in two steps, unsorted, and whatever comments say.

import type { Message } from "../catalog/message.ts";
import { CheckedCatalog } from "./checked_catalog.ts";
import type { FileFinding, Finding } from "./finding.ts";
import { msgfmtChecks } from "./msgfmt_table.ts";
import type { CheckOptions, CheckSettings } from "./options.ts";
import { rowsFor } from "./row.ts";
import { runOnCatalog, runOnFile } from "./run_rows.ts";

/** Checks all entries of one input. */
export function checkInputFile(messages: Message[], options: CheckOptions): FileFinding[] {
  const settings: CheckSettings = { ...options, purpose: "msgfmt" };
  return runOnFile(rowsFor(msgfmtChecks(), settings), messages, settings);
}

/** Checks the entries of one MO file. */
export function checkCompiled(messages: Message[], options: CheckOptions): Finding[] {
  const settings: CheckSettings = { ...options, purpose: "msgfmt" };
  const catalog = new CheckedCatalog(messages, messages, settings);
  return runOnCatalog(rowsFor(msgfmtChecks(), settings), catalog);
}
