import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import { splitList } from "../../lib/catalog/text.ts";
import { runAdd } from "../../lib/project/commands/add.ts";
import type { Command } from "../args/command.ts";
import { sourceDate } from "../io/source_date.ts";
import { writeStdout } from "../io/streams.ts";
import {
  DIRECTORY_NOTE,
  DIRECTORY_OPTION,
  DOMAIN_OPTION,
  DRY_RUN_OPTION,
  readDirectoryOptions,
} from "./options.ts";
import { RUNNER } from "./pool.ts";
import { printDiagnostics } from "./report.ts";

export const add: Command = {
  name: "msgkit add",
  usage: "[OPTION]... LANGUAGE...",
  summary: "Start a language in every set of catalogs.",
  groups: [{
    title: "Options",
    options: [
      DIRECTORY_OPTION,
      DOMAIN_OPTION,
      DRY_RUN_OPTION,
    ],
  }],
  notes: [
    "A LANGUAGE is a code such as de, pt-br or zh_Hans. Each set spells it as its runtime does.",
    DIRECTORY_NOTE,
  ],
  async run(args, reporter) {
    const dryRun = args.has("dry-run");
    const { diagnostics, catalogs, lists } = await runAdd(
      RUNNER,
      args.operands.flatMap(splitList),
      {
        ...readDirectoryOptions(args),
        dryRun,
        date: sourceDate(),
      },
    );
    printDiagnostics(diagnostics, reporter);
    const will = dryRun ? "would be " : "";
    const lines = catalogs.filter(({ outcome }) => outcome !== "failed")
      .map(({ file, outcome }) =>
        `${file}: ${outcome === "written" ? will + "started" : "already there"}`
      )
      .concat(lists.map((file) => `${file}: ${will}extended`));
    writeStdout(lines.map((line) => escapeControls(line) + "\n").join(""));
  },
};
