import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import { withLanguage } from "../../lib/catalog/header.ts";
import { concatenate } from "../../lib/combine/concatenate.ts";
import {
  COUNT_OPTIONS,
  FILE_LIST_OPTIONS,
  inputPaths,
  outputCharset,
  readLabelled,
  readLimits,
  TO_CODE_OPTION,
  USE_FIRST_OPTION,
  writeJoined,
} from "../catalog/joining.ts";
import { LANGUAGE_OPTION, OUTPUT_FILE_OPTION, readOutputSettings } from "../catalog/output.ts";
import type { Command } from "../args/command.ts";

export const msgcat: Command = {
  name: "msgcat",
  usage: "[OPTION]... [FILE]...",
  inputs: "files",
  summary: "Join catalogs into one, uniting the messages that they share.",
  groups: [
    { title: "Input", options: FILE_LIST_OPTIONS },
    { title: "Selection", options: [...COUNT_OPTIONS, USE_FIRST_OPTION] },
    { title: "Output", options: [OUTPUT_FILE_OPTION, TO_CODE_OPTION, LANGUAGE_OPTION] },
    { title: "Layout", options: [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS] },
  ],
  notes: [
    "A FILE of - is standard input. Translations that differ are all kept, between #-#-#-#-# " +
    "lines, and marked fuzzy. Fuzzy and empty definitions count only where there is no other.",
  ],
  run(args, reporter) {
    const output = readOutputSettings(args, reporter);
    const limits = readLimits(args, reporter, 0);
    const inputs = inputPaths(args).map((path) => readLabelled(path, args, reporter));
    let { messages, diagnostics } = concatenate(inputs, {
      ...limits,
      useFirst: args.has("use-first"),
      charset: outputCharset(args, output),
    });
    reporter.reportAll(diagnostics);
    const language = args.value("lang");
    if (language !== undefined) messages = withLanguage(messages, language);
    writeJoined(messages, inputs, output, reporter);
  },
};
