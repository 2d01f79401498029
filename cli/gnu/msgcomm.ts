import { concatenate } from "../../lib/combine/concatenate.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import type { Command } from "../args/command.ts";
import { OUTPUT_FILE_OPTION, readOutputSettings } from "../catalog/output.ts";
import {
  COUNT_OPTIONS,
  FILE_LIST_OPTIONS,
  inputPaths,
  outputCharset,
  readLabelled,
  readLimits,
  TO_CODE_OPTION,
  writeJoined,
} from "../catalog/joining.ts";

export const msgcomm: Command = {
  name: "msgcomm",
  usage: "[OPTION]... FILE FILE...",
  inputs: "files",
  summary: "Find the messages that catalogs have in common, or that only one has.",
  groups: [
    { title: "Input", options: FILE_LIST_OPTIONS },
    { title: "Selection", options: COUNT_OPTIONS },
    {
      title: "Output",
      options: [
        { ...OUTPUT_FILE_OPTION, aliases: ["output"] },
        TO_CODE_OPTION,
        { name: "omit-header", help: "leave out the header" },
      ],
    },
    { title: "Layout", options: [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS] },
  ],
  notes: [
    "A FILE of - is standard input. Without a selection, messages that are defined more than " +
    "once are kept. A translation comes from the first file that has the message, even if it is " +
    "empty there. References come from all.",
  ],
  run(args, reporter) {
    const output = readOutputSettings(args, reporter), paths = inputPaths(args);
    if (paths.length < 2) throw usageError("give at least two different files");
    const limits = readLimits(args, reporter, 1);
    const inputs = paths.map((path) =>
      readLabelled(path, args, reporter, { allowDuplicates: true })
    );
    const { messages, diagnostics } = concatenate(inputs, {
      ...limits,
      common: true,
      omitHeader: args.has("omit-header"),
      charset: outputCharset(args, output),
    });
    reporter.reportAll(diagnostics);
    writeJoined(messages, inputs, output, reporter);
  },
};
