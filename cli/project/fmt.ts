import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { runFormat } from "../../lib/project/commands/format.ts";
import type { Command } from "../args/command.ts";
import { portablePath } from "../io/paths.ts";
import { writeStdout } from "../io/streams.ts";
import { DIRECTORY_NOTE, DOMAIN_OPTION, DRY_RUN_OPTION } from "./options.ts";
import { RUNNER } from "./pool.ts";
import { printDiagnostics, summarize } from "./report.ts";

export const fmt: Command = {
  name: "msgkit fmt",
  usage: "[OPTION]... [DIR | FILE]...",
  summary: "Lay out every catalog and template in one way, and lose nothing.",
  inputs: "files and folders",
  groups: [{
    title: "Options",
    options: [
      { name: "check", help: "write nothing, and fail if a file would change" },
      DRY_RUN_OPTION,
      DOMAIN_OPTION,
    ],
  }],
  notes: [
    DIRECTORY_NOTE,
    'The layout is that of GNU gettext, unless a set in msgkit.json has "width" or "wrap".',
  ],
  async run(args, reporter) {
    args.exclusive("check", "dry-run");
    const { operands } = args, check = args.has("check"), dryRun = args.has("dry-run");
    if (operands.includes("-")) {
      throw usageError("fmt changes files in place, so it cannot read standard input");
    }
    const paths = operands.length > 0 ? operands.map(portablePath) : undefined;
    const options = { paths, domain: args.value("domain"), check, dryRun };
    const { diagnostics, files } = await runFormat(RUNNER, options);
    printDiagnostics(diagnostics, reporter);
    if (check) return;
    const verb = dryRun ? "would be formatted" : "formatted";
    const lines = files.filter(({ outcome }) => outcome === "written")
      .map(({ file }) => `${escapeControls(file)}: ${verb}\n`);
    writeStdout(lines.join("") + summarize(files, dryRun ? "to format" : "formatted"));
  },
};
