// What msgcat, msgcomm and msguniq share.

import { quote } from "../../lib/catalog/diagnostic.ts";
import type { Message } from "../../lib/catalog/message.ts";
import type { Charset } from "../../lib/charset/charset.ts";
import type { LabelledCatalog } from "../../lib/combine/concatenate.ts";
import { targetCharset } from "../../lib/combine/target_charset.ts";
import { type Arguments, type Option, usageError } from "../../lib/options/arguments.ts";
import type { PoReadOptions } from "../../lib/syntax/po/read/parse.ts";
import { readFileList } from "../io/file_list.ts";
import { splitPath } from "../io/paths.ts";
import type { Reporter } from "../report/reporter.ts";
import { INPUT_OPTIONS, readCatalog } from "./input.ts";
import { type OutputSettings, writeCatalog } from "./output.ts";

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

export const FILE_LIST_OPTIONS: Option[] = [
  { name: "files-from", short: "f", value: "LIST", help: "first read the files named in LIST" },
  ...INPUT_OPTIONS,
];

export const COUNT_OPTIONS: Option[] = [
  { name: "less-than", short: "<", value: "N", help: "keep messages defined fewer than N times" },
  { name: "more-than", short: ">", value: "N", help: "keep messages defined more than N times" },
  { name: "unique", short: "u", help: "keep messages defined only once" },
];

/** The files of the list and of the command line, each once. */
export function inputPaths(args: Arguments): string[] {
  const list = args.value("files-from");
  return [...new Set((list === undefined ? [] : readFileList(list)).concat(args.operands))];
}

/** Reads a catalog, and labels it with the last part of the name as it was typed. */
export function readLabelled(
  path: string,
  args: Arguments,
  reporter: Reporter,
  options?: PoReadOptions,
): LabelledCatalog {
  return { ...readCatalog(path, args, reporter, options), label: splitPath(path)[1] };
}

/** Reads the {@link COUNT_OPTIONS}. Without any, a message needs more than `usual` definitions. */
export function readLimits(
  args: Arguments,
  reporter: Reporter,
  usual: number,
): { moreThan: number; lessThan: number } {
  let moreThan: number | undefined, lessThan = Infinity;
  for (const { name, value = "" } of args.given) {
    if (name === "unique") lessThan = 2;
    if (name !== "more-than" && name !== "less-than") continue;
    const count = parseInt(value, 10);
    if (Number.isNaN(count)) {
      reporter.warn("option-unused", `--${name} ${quote(value)} is no number`);
    } else if (name === "more-than") moreThan = count;
    else lessThan = count;
  }
  moreThan ??= lessThan === Infinity ? usual : 0;
  if (lessThan >= 2 && moreThan < lessThan) return { moreThan, lessThan };
  throw usageError(`no message is defined more than ${moreThan} and fewer than ${lessThan} times`);
}

export function outputCharset(args: Arguments, output: OutputSettings): Charset | undefined {
  // The other syntaxes are Unicode, whatever is asked for.
  const name = output.syntax ? "UTF-8" : args.value("to-code");
  return name === undefined ? undefined : targetCharset(name);
}

export function writeJoined(
  messages: Message[],
  inputs: LabelledCatalog[],
  output: OutputSettings,
  reporter: Reporter,
): void {
  if (inputs.length === 1) {
    return writeCatalog({ messages, file: inputs[0].file }, output, reporter);
  }
  // A line number without its file would mislead.
  const unplaced = messages.map((message) => ({ ...message, line: undefined }));
  writeCatalog({ messages: unplaced }, output, reporter);
}
