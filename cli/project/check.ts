import { escapeControls, isError } from "../../lib/catalog/diagnostic.ts";
import { counted } from "../../lib/catalog/text.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { runCheck } from "../../lib/project/commands/check.ts";
import { withFixHints } from "../../lib/project/tidy/fix_hints.ts";
import { readCheckOptions } from "../gnu/msgfmt/steps.ts";
import type { Command } from "../args/command.ts";
import { writeStdout } from "../io/streams.ts";
import { readCheckInput, STDIN_FILENAME_OPTION } from "./check_input.ts";
import { DIRECTORY_NOTE, DOMAIN_OPTION } from "./options.ts";
import { githubAnnotation, inRepository } from "../report/github.ts";
import { printDiagnostics } from "./report.ts";

const FORMATS = ["text", "json", "github"] as const;

export const check: Command = {
  name: "msgkit check",
  usage: "[OPTION]... [DIR | FILE]...",
  summary: "Check every catalog: as msgfmt --check does, and for plurals, ICU and markup.",
  inputs: "files and folders",
  groups: [{
    title: "Options",
    options: [
      {
        name: "format",
        value: "FORMAT",
        choices: FORMATS,
        help: "report as text (the default), json, or github annotations",
      },
      {
        name: "check-accelerators",
        value: "CHAR",
        optional: true,
        help: "translations must keep this mark too, & by default",
      },
      { name: "use-fuzzy", short: "f", help: "check fuzzy translations too" },
      { name: "fix", help: "first mend the faults that have one right answer" },
      { name: "dry-run", help: "with --fix, write nothing, and show what would be mended" },
      DOMAIN_OPTION,
      STDIN_FILENAME_OPTION,
    ],
  }],
  notes: [
    DIRECTORY_NOTE,
    "A FILE is checked with the settings of its project, even if it is in no set.",
    "With - as the only FILE, standard input is checked.",
    "Warnings leave the exit status at 0.",
  ],
  async run(args, reporter) {
    const format = args.choice("format", FORMATS) ?? "text";
    const { accelerator, useFuzzy } = readCheckOptions(args);
    const fix = args.has("fix"), dryRun = args.has("dry-run");
    if (dryRun && !fix) throw usageError("--dry-run needs --fix");
    if (fix && args.operands.includes("-")) {
      throw usageError("--fix changes files in place, so it cannot read standard input");
    }
    const { runner, paths, isNameless } = await readCheckInput(args, reporter);
    const options = { paths, domain: args.value("domain"), accelerator, useFuzzy, fix, dryRun };
    const { diagnostics, catalogs, fixes } = await runCheck(runner, options, withFixHints);
    const verb = dryRun ? "to fix" : "fixed";
    const errors = diagnostics.filter(isError).length;
    const warnings = diagnostics.length - errors;
    const mended = fixes ? `${fixes.length} ${verb}, ` : "";
    const totals = `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
    const summary = `${counted(catalogs.length, "catalog")}: ${mended}${totals}\n`;
    if (format === "text") {
      for (const { file, message, code } of fixes ?? []) {
        writeStdout(`${escapeControls(file)}: ${verb}: ${message} [${code}]\n`);
      }
      // After a dry run, the lines on the disk are not those that the findings count.
      if (dryRun) diagnostics.forEach((found) => reporter.report(found));
      else printDiagnostics(diagnostics, reporter);
      return writeStdout(summary);
    }
    reporter.errorCount += errors;
    if (format === "github") {
      const notices = (fixes ?? []).map((one) => (
        { ...one, severity: "notice", message: `${verb}: ${one.message}` } as const
      ));
      const placed = isNameless ? diagnostics : [...notices, ...diagnostics].map(inRepository);
      writeStdout(placed.map(githubAnnotation).join("") + summary);
    } else writeStdout(JSON.stringify({ errors, warnings, diagnostics, fixes }, null, 2) + "\n");
  },
};
