import type { Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { readFile } from "../io/read_file.ts";
import type { Reporter } from "../report/reporter.ts";
import type { Outcome } from "../../lib/project/jobs/run_jobs.ts";

/** Prints diagnostics as text. On a terminal, their files are read again to show the lines. */
export function printDiagnostics(diagnostics: Diagnostic[], reporter: Reporter): void {
  for (const diagnostic of diagnostics) {
    const { file, column } = diagnostic;
    if (file && column && !reporter.hasRead(file) && Deno.stderr.isTerminal()) {
      reporter.remember(readFile(file));
    }
    reporter.report(diagnostic);
  }
}

/** Such as `2 updated, 60 unchanged, 1 failed`. */
export function summarize(catalogs: { outcome: Outcome }[], verb: string): string {
  const count = (wanted: Outcome) => catalogs.filter(({ outcome }) => outcome === wanted).length;
  const failed = count("failed") > 0 ? `, ${count("failed")} failed` : "";
  return `${count("written")} ${verb}, ${count("unchanged")} unchanged${failed}\n`;
}
