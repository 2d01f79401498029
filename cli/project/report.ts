import { type Diagnostic, escapeControls } from "../../lib/catalog/diagnostic.ts";
import { groupBy } from "../../lib/catalog/group_by.ts";
import { counted } from "../../lib/catalog/text.ts";
import { describeChange, type MessageChange } from "../../lib/changes/describe.ts";
import type { ExtractedTemplate } from "../../lib/project/commands/extract.ts";
import type { UpdatedCatalog } from "../../lib/project/commands/run_updates.ts";
import { toolName } from "../../lib/project/config/config.ts";
import type { WriteOutcome } from "../../lib/project/plan/carry_out.ts";
import { readFile } from "../io/read_file.ts";
import type { Reporter } from "../report/reporter.ts";
import { host } from "../host/current.ts";

/** Prints diagnostics as text. On a terminal, their files are read again to show the lines. */
export function printDiagnostics(diagnostics: Diagnostic[], reporter: Reporter): void {
  for (const diagnostic of diagnostics) {
    const { file, column } = diagnostic;
    if (file && column && !reporter.hasRead(file) && host.stderr.isTerminal()) {
      reporter.remember(readFile(file));
    }
    reporter.report(diagnostic);
  }
}

/** Such as `2 updated, 60 unchanged, 1 failed`. */
export function summarize(catalogs: { outcome: WriteOutcome }[], verb: string): string {
  const count = (wanted: WriteOutcome) =>
    catalogs.filter(({ outcome }) => outcome === wanted).length;
  const failed = count("failed") > 0 ? `, ${count("failed")} failed` : "";
  return `${count("written")} ${verb}, ${count("unchanged")} unchanged${failed}\n`;
}

export function describeUpdates(catalogs: UpdatedCatalog[], isDryRun = false): string {
  return catalogs.map(describeCatalog).join("") +
    summarize(catalogs, isDryRun ? "to update" : "updated");
}

function describeCatalog({ file, added, guessed, obsolete, changes }: UpdatedCatalog): string {
  if (added + obsolete === 0 && !changes) return "";
  const lost = counted(obsolete, "translation");
  return `${escapeControls(file)}: ${added} new, ${guessed} guessed, ${lost} obsolete\n` +
    listChanges(changes);
}

/** The lines of a dry run. */
function listChanges(changes: MessageChange[] | undefined): string {
  if (changes?.length === 0) {
    return "  no message changes, but line numbers, order or the header do\n";
  }
  const lineOf = (change: MessageChange) =>
    describeChange(change) +
    (change.kind === "removed" && change.isLoss ? ", and was translated" : "");
  return changes?.map((change) => `  ${lineOf(change)}\n`).join("") ?? "";
}

export function describeTemplate(
  { file, outcome, messageCount, extractor, changes }: ExtractedTemplate,
): string {
  if (outcome === "failed") return "";
  const remark = { written: "", unchanged: ", unchanged", merged: ", and no template is kept" };
  const state = outcome === "skipped"
    ? `left alone, as ${toolName(extractor!)} makes the template`
    : counted(messageCount, "message") + remark[outcome];
  return escapeControls(`${file}: ${state}`) + "\n" + listChanges(changes);
}

/** Of the sets that one other tool extracts, more than this are summed up. */
const MOST_LISTED = 3;

/** Sets apart those that are too many to tell of one by one, by the tool that extracts them. */
export function manyOfOneTool<Item>(
  items: Item[],
  toolOf: (item: Item) => string | undefined,
): { single: Item[]; many: [tool: string, items: Item[]][] } {
  const many = [...groupBy(items, toolOf)].filter((group): group is [string, Item[]] =>
    group[0] !== undefined && group[1].length > MOST_LISTED
  );
  return { single: items.filter((item) => !many.some(([tool]) => tool === toolOf(item))), many };
}
