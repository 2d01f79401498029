import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import { counted } from "../../lib/catalog/text.ts";
import { EXPORT_FORMATS } from "../../lib/exchange/formats.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { exportMessages } from "../../lib/project/commands/export.ts";
import type { Command } from "../args/command.ts";
import { HOST_FILES } from "../io/host_files.ts";
import { isStdout, portablePath } from "../io/paths.ts";
import { writeStdout } from "../io/streams.ts";
import {
  DIRECTORY_NOTE,
  DIRECTORY_OPTION,
  DOMAIN_OPTION,
  readDirectoryOptions,
} from "./options.ts";
import { printDiagnostics } from "./report.ts";

export const exportCommand: Command = {
  name: "msgkit export",
  usage: "[OPTION]... LANGUAGE",
  summary: "Write a language's missing and fuzzy messages to a file, to be translated.",
  groups: [{
    title: "Options",
    options: [
      {
        name: "output-file",
        short: "o",
        value: "FILE",
        help: "write to FILE, and not to standard output",
      },
      {
        name: "format",
        value: "FORMAT",
        choices: EXPORT_FORMATS,
        help: "write po, json, xliff or xlsx; by default FILE's ending tells",
      },
      { name: "all", help: "take finished messages too, for a review" },
      { name: "batch-size", value: "N", help: "write numbered files of at most N messages each" },
      DIRECTORY_OPTION,
      DOMAIN_OPTION,
    ],
  }],
  notes: ["msgkit import takes the translated files back.", DIRECTORY_NOTE],
  async run(args, reporter) {
    if (args.operands.length !== 1) throw usageError("give one language, such as de");
    const path = args.value("output-file") ?? "-",
      output = isStdout(path) ? undefined : portablePath(path);
    const format = args.choice("format", EXPORT_FORMATS), size = args.value("batch-size");
    if (output === undefined && (size !== undefined || format === "xlsx")) {
      throw usageError(
        `${size === undefined ? "a workbook needs" : "batches need"} a file`,
        "name it with -o",
      );
    }
    const { diagnostics, batches } = await exportMessages(HOST_FILES, args.operands[0], {
      ...readDirectoryOptions(args),
      format,
      output,
      all: args.has("all"),
      batchSize: size === undefined ? undefined : /^\d+$/.test(size) ? Number(size) : 0,
    });
    printDiagnostics(diagnostics, reporter);
    for (const { file, bytes, messageCount } of batches) {
      writeStdout(
        file === undefined
          ? bytes
          : `${escapeControls(file)}: ${counted(messageCount, "message")}\n`,
      );
    }
  },
};
