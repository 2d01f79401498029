import type { ProjectCatalog } from "./layout.ts";
import { DIRECTORY_NOTE, DOMAIN_OPTION, existingCatalogs, readProject } from "./options.ts";
import { runJobs } from "./pool.ts";
import { diagnosticsOf, printDiagnostics, summarize } from "./report.ts";
import type { Command } from "../args/command.ts";
import { inFolder } from "../io/paths.ts";
import { writeStdout } from "../io/streams.ts";

export const compile: Command = {
  name: "msgkit compile",
  usage: "[OPTION]... [DIR]",
  summary: "Compile every catalog to an MO file.",
  groups: [{
    title: "Options",
    options: [
      {
        name: "out",
        short: "o",
        value: "OUT",
        help: "write OUT/LANG/LC_MESSAGES/DOMAIN.mo, not beside the PO file",
      },
      { name: "check", short: "c", help: "compile only the catalogs that pass msgfmt --check" },
      { name: "use-fuzzy", short: "f", help: "compile fuzzy translations too" },
      DOMAIN_OPTION,
    ],
  }],
  notes: [DIRECTORY_NOTE],
  async run(args, reporter) {
    const out = args.value("out");
    const outputOf = ({ path, language, domain }: ProjectCatalog) =>
      out === undefined
        ? path.replace(/po$/, "mo")
        : inFolder(out, `${language}/LC_MESSAGES/${domain}.mo`);
    const checks = {
      header: args.has("check"),
      format: args.has("check"),
      useFuzzy: args.has("use-fuzzy"),
    };
    const results = await runJobs(
      existingCatalogs(readProject(args, reporter.report), reporter.report)
        .map((catalog) => ({ kind: "compile", catalog, output: outputOf(catalog), checks })),
    );
    printDiagnostics(diagnosticsOf(results), reporter);
    writeStdout(summarize(results, "compiled"));
  },
};
