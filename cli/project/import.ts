import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import { counted } from "../../lib/catalog/text.ts";
import { importTranslations } from "../../lib/project/commands/import.ts";
import type { Command } from "../args/command.ts";
import { host } from "../host/current.ts";
import { HOST_FILES } from "../io/host_files.ts";
import { portablePath } from "../io/paths.ts";
import { wantsColor, writeStdout } from "../io/streams.ts";
import { textReport } from "./diff/text.ts";
import {
  DIRECTORY_NOTE,
  DIRECTORY_OPTION,
  DOMAIN_OPTION,
  DRY_RUN_OPTION,
  readDirectoryOptions,
} from "./options.ts";

export const importCommand: Command = {
  name: "msgkit import",
  usage: "[OPTION]... FILE...",
  summary: "Take translations from PO, JSON, XLIFF, XLSX or CSV files into the catalogs.",
  inputs: "files",
  groups: [{
    title: "Options",
    options: [
      { name: "fuzzy", help: "mark what comes in as fuzzy, so that someone reviews it" },
      { name: "overwrite", help: "replace finished translations too" },
      {
        name: "language",
        short: "l",
        value: "LANG",
        help: "take the files for this language, if they do not tell",
      },
      DRY_RUN_OPTION,
      DIRECTORY_OPTION,
      DOMAIN_OPTION,
    ],
  }],
  notes: [
    "An entry that has an error, whose source has changed, or that would replace finished work is " +
    "left out and listed. The others go in, and the exit status is 1.",
    DIRECTORY_NOTE,
  ],
  async run(args, reporter) {
    const dryRun = args.has("dry-run");
    const result = await importTranslations(HOST_FILES, args.operands.map(portablePath), {
      ...readDirectoryOptions(args),
      language: args.value("language"),
      overwrite: args.has("overwrite"),
      fuzzy: args.has("fuzzy"),
      dryRun,
    });
    const { diagnostics, catalogs, leftOutCount } = result;
    // A line of a workbook is a row, so no text is shown under these.
    diagnostics.forEach((found) => reporter.report(found));
    if (dryRun && catalogs.length > 0) {
      writeStdout(textReport(result, wantsColor(host.stdout)) + "\n");
    }
    for (const { file, changes, findings } of dryRun ? [] : catalogs) {
      findings.forEach((found) => reporter.report({ ...found, severity: "warning" }));
      writeStdout(`${escapeControls(file)}: ${counted(changes.length, "translation")}\n`);
    }
    const count = catalogs.reduce((sum, { changes }) => sum + changes.length, 0);
    const verb = (dryRun ? "to import" : "imported") + (args.has("fuzzy") ? " as fuzzy" : "");
    writeStdout(`${counted(count, "translation")} ${verb}, ${leftOutCount} left out\n`);
  },
};
