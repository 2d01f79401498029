import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import { concatenate } from "../../lib/combine/concatenate.ts";
import { requireSingleHeaders } from "../../lib/combine/single_headers.ts";
import { targetCharset } from "../../lib/combine/target_charset.ts";
import { readLabelled, TO_CODE_OPTION, USE_FIRST_OPTION } from "../catalog/joining.ts";
import { INPUT_OPTIONS } from "../catalog/input.ts";
import { OUTPUT_FILE_OPTION, readOutputSettings, writeCatalog } from "../catalog/output.ts";
import type { Command } from "../args/command.ts";
import { onlyInput } from "../io/file_list.ts";

export const msguniq: Command = {
  name: "msguniq",
  usage: "[OPTION]... [FILE]",
  inputs: "files",
  summary: "Unite the messages that a catalog defines more than once.",
  groups: [
    { title: "Input", options: INPUT_OPTIONS },
    {
      title: "Selection",
      options: [
        { name: "repeated", short: "d", help: "keep messages defined more than once" },
        { name: "unique", short: "u", help: "keep messages defined only once" },
        USE_FIRST_OPTION,
      ],
    },
    { title: "Output", options: [OUTPUT_FILE_OPTION, TO_CODE_OPTION] },
    { title: "Layout", options: [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS] },
  ],
  notes: ["Without FILE, or with -, standard input is read. Messages are united as in msgcat."],
  run(args, reporter) {
    const output = readOutputSettings(args, reporter);
    const input = readLabelled(onlyInput(args), args, reporter, { allowDuplicates: true });
    requireSingleHeaders(input);
    const selection = args.lastOf("repeated", "unique"), charsetName = args.value("to-code");
    const { messages, diagnostics } = concatenate([input], {
      moreThan: selection === "repeated" ? 1 : undefined,
      lessThan: selection === "unique" ? 2 : undefined,
      useFirst: args.has("use-first"),
      charset: charsetName === undefined ? undefined : targetCharset(charsetName),
    });
    reporter.reportAll(diagnostics);
    writeCatalog({ messages, file: input.file }, output, reporter);
  },
};
