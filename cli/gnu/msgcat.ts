import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import { quote } from "../../lib/catalog/diagnostic.ts";
import { withLanguage } from "../../lib/catalog/header.ts";
import { concatenate, type LabelledCatalog } from "../../lib/combine/concatenate.ts";
import { targetCharset } from "../../lib/combine/target_charset.ts";
import type { PoReadOptions } from "../../lib/syntax/po/read/parse.ts";
import { INPUT_OPTIONS, readCatalog } from "../catalog/input.ts";
import {
  LANGUAGE_OPTION,
  OUTPUT_FILE_OPTION,
  readOutputSettings,
  writeCatalog,
} from "../catalog/output.ts";
import type { Command } from "../args/command.ts";
import { readFileList } from "../io/file_list.ts";
import { type Arguments, type Option, usageError } from "../../lib/options/arguments.ts";
import { splitPath } from "../io/paths.ts";
import type { Reporter } from "../report/reporter.ts";

export const TO_CODE_OPTION: Option = {
  name: "to-code",
  short: "t",
  value: "CHARSET",
  help: "convert the output to CHARSET",
};

export const USE_FIRST_OPTION: Option = {
  name: "use-first",
  help: "take a message's first translation instead of showing them all",
};

export const msgcat: Command = {
  name: "msgcat",
  usage: "[OPTION]... [FILE]...",
  inputs: "files",
  summary: "Join catalogs into one, uniting the messages that they share.",
  groups: [
    {
      title: "Input",
      options: [
        {
          name: "files-from",
          short: "f",
          value: "LIST",
          help: "first read the files named in LIST",
        },
        ...INPUT_OPTIONS,
      ],
    },
    {
      title: "Selection",
      options: [
        {
          name: "less-than",
          short: "<",
          value: "N",
          help: "keep messages defined fewer than N times",
        },
        {
          name: "more-than",
          short: ">",
          value: "N",
          help: "keep messages defined more than N times",
        },
        { name: "unique", short: "u", help: "keep messages defined only once" },
        USE_FIRST_OPTION,
      ],
    },
    { title: "Output", options: [OUTPUT_FILE_OPTION, TO_CODE_OPTION, LANGUAGE_OPTION] },
    { title: "Layout", options: [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS] },
  ],
  notes: [
    "A FILE of - is standard input. Translations that differ are all kept, between #-#-#-#-# " +
    "lines, and marked fuzzy. Fuzzy and empty definitions count only where there is no other.",
  ],
  run(args, reporter) {
    const output = readOutputSettings(args, reporter);
    const limits = readLimits(args, reporter);
    const list = args.value("files-from");
    const paths = new Set((list === undefined ? [] : readFileList(list)).concat(args.operands));
    // The other syntaxes are Unicode, whatever is asked for.
    const charsetName = output.syntax ? "UTF-8" : args.value("to-code");
    const inputs = [...paths].map((path) => readLabelled(path, args, reporter));
    let { messages, diagnostics } = concatenate(inputs, {
      ...limits,
      useFirst: args.has("use-first"),
      charset: charsetName === undefined ? undefined : targetCharset(charsetName),
    });
    reporter.reportAll(diagnostics);
    const language = args.value("lang");
    if (language !== undefined) messages = withLanguage(messages, language);
    if (inputs.length === 1) {
      return writeCatalog({ messages, file: inputs[0].file }, output, reporter);
    }
    // A line number without its file would mislead.
    messages = messages.map((message) => ({ ...message, line: undefined }));
    writeCatalog({ messages }, output, reporter);
  },
};

/** Reads a catalog, and labels it with the last part of the name as it was typed. */
export function readLabelled(
  path: string,
  args: Arguments,
  reporter: Reporter,
  options?: PoReadOptions,
): LabelledCatalog {
  return { ...readCatalog(path, args, reporter, options), label: splitPath(path)[1] };
}

function readLimits(args: Arguments, reporter: Reporter): { moreThan: number; lessThan: number } {
  let moreThan = 0, lessThan = Infinity;
  for (const { name, value = "" } of args.given) {
    if (name === "unique") lessThan = 2;
    if (name !== "more-than" && name !== "less-than") continue;
    const count = parseInt(value, 10);
    if (Number.isNaN(count)) {
      reporter.warn("option-unused", `--${name} ${quote(value)} is no number`);
    } else if (name === "more-than") moreThan = count;
    else lessThan = count;
  }
  if (lessThan >= 2 && moreThan < lessThan) return { moreThan, lessThan };
  throw usageError(`no message is defined more than ${moreThan} and fewer than ${lessThan} times`);
}
