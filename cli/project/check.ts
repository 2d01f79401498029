import type { Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { counted } from "../../lib/catalog/text.ts";
import type { Job } from "./jobs.ts";
import { DIRECTORY_NOTE, DOMAIN_OPTION, existingCatalogs, readProject } from "./options.ts";
import { runJobs } from "./pool.ts";
import { diagnosticsOf, githubAnnotation, printDiagnostics } from "./report.ts";
import type { Command } from "../args/command.ts";
import { readCheckOptions } from "../gnu/msgfmt/steps.ts";
import { statIfPresent } from "../io/read_file.ts";
import { writeStdout } from "../io/streams.ts";

export const check: Command = {
  name: "msgkit check",
  usage: "[OPTION]... [DIR]",
  summary: "Check every catalog, as msgfmt --check does and for unflagged placeholders.",
  groups: [{
    title: "Options",
    options: [
      {
        name: "format",
        value: "FORMAT",
        help: "report as text (the default), json, or github annotations",
      },
      {
        name: "check-accelerators",
        value: "CHAR",
        optional: true,
        help: "translations must keep this mark too, & by default",
      },
      { name: "use-fuzzy", short: "f", help: "check fuzzy translations too" },
      DOMAIN_OPTION,
    ],
  }],
  notes: [DIRECTORY_NOTE, "Warnings leave the exit status at 0."],
  async run(args, reporter) {
    const format = args.choice("format", ["text", "json", "github"]) ?? "text";
    const checks = { ...readCheckOptions(args), header: true, format: true, unflagged: true };
    const missing: Diagnostic[] = [], warn = (warning: Diagnostic) => missing.push(warning);
    const project = readProject(args, warn), catalogs = existingCatalogs(project, warn);
    // A template need only be readable.
    const templates = [...project.templates].filter(([, path]) => statIfPresent(path)).map((
      [domain, path],
    ): Job => ({
      kind: "check",
      catalog: { language: "", domain, path, exists: true, template: path },
      checks: { header: false, format: false },
    }));
    const results = await runJobs(
      templates.concat(catalogs.map((catalog) => ({ kind: "check", catalog, checks }))),
    );
    const diagnostics = missing.concat(diagnosticsOf(results));
    const errors = diagnostics.filter(({ severity }) => severity === "error").length;
    const warnings = diagnostics.length - errors;
    if (format === "text") {
      printDiagnostics(diagnostics, reporter);
      const totals = `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
      return writeStdout(`${counted(catalogs.length, "catalog")}: ${totals}\n`);
    }
    reporter.errorCount += errors;
    if (format === "github") writeStdout(diagnostics.map(githubAnnotation).join(""));
    else writeStdout(JSON.stringify({ errors, warnings, diagnostics }, null, 2) + "\n");
  },
};
