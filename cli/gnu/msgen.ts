import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import { withLanguage } from "../../lib/catalog/header.ts";
import { stampCharset, stampIfAscii } from "../../lib/charset/stamp.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { englishForms } from "../../lib/merge/english.ts";
import { chosenSyntax } from "../../lib/options/syntax_options.ts";
import { INPUT_OPTIONS, readCatalog } from "../catalog/input.ts";
import {
  LANGUAGE_OPTION,
  OUTPUT_FILE_OPTION,
  readOutputSettings,
  writeCatalog,
} from "../catalog/output.ts";
import type { Command } from "../args/command.ts";
import { usageError } from "../../lib/options/arguments.ts";

export const msgen: Command = {
  name: "msgen",
  usage: "[OPTION]... FILE",
  inputs: "files",
  summary: "Make an English catalog: each untranslated message gets its own msgid.",
  groups: [
    { title: "Input", options: INPUT_OPTIONS },
    { title: "Output", options: [OUTPUT_FILE_OPTION, LANGUAGE_OPTION] },
    { title: "Layout", options: [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS] },
  ],
  notes: ["FILE is a PO file or a template, or - for standard input."],
  run(args, reporter) {
    if (args.operands.length !== 1) throw usageError("give exactly one input file");
    const output = readOutputSettings(args, reporter);
    let { messages, file } = readCatalog(args.operands[0], args, reporter, { sharesLists: true });
    messages.forEach((message) => message.msgstr = englishForms(message));
    if (!output.syntax) {
      // The other syntaxes are Unicode, whatever they declare.
      const isUnicode = chosenSyntax(args, "input") !== undefined;
      messages = isUnicode ? stampCharset(messages, UTF_8) : stampIfAscii(messages);
    }
    const language = args.value("lang");
    if (language !== undefined) messages = withLanguage(messages, language);
    writeCatalog({ messages, file }, output, reporter);
  },
};
