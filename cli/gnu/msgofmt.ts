import { DIRECTORY_OPTION } from "../../lib/options/catalog_options.ts";
import { catalogError } from "../../lib/catalog/diagnostic.ts";
import { checkCompiled } from "../../lib/check/msgfmt.ts";
import { isCompiled } from "../../lib/catalog/message.ts";
import { compileMessages } from "../../lib/syntax/mo/encode.ts";
import { readCatalog } from "../catalog/input.ts";
import type { Command } from "../args/command.ts";
import { collectUnits } from "./msgfmt/units.ts";
import { nativeEndianness } from "../../lib/syntax/mo/endianness.ts";
import { isNullDevice, isStdout } from "../io/paths.ts";
import { statIfPresent } from "../io/read_file.ts";
import { writeFile } from "../io/write_file.ts";

const BYTE_ORDERS = ["big", "little", "native"] as const;

export const msgofmt: Command = {
  name: "msgofmt",
  usage: "[OPTION]... [FILE.po]...",
  inputs: "files",
  summary: "Compile PO files to an MO file, with the options of the Go tool of this name.",
  groups: [{
    title: "Options",
    options: [
      DIRECTORY_OPTION,
      {
        name: "output-file",
        short: "o",
        value: "FILE",
        help: "write to FILE instead of messages.mo",
      },
      { name: "force", short: "f", help: "replace the output if it exists" },
      {
        name: "endianness",
        value: "ORDER",
        choices: BYTE_ORDERS,
        help: "byte order: big, little or native (the default)",
      },
      { name: "no-hash", help: "leave out the hash table" },
    ],
  }],
  notes: ["Without a file, or for -, standard input is read. -o - writes to standard output."],
  run(args, reporter) {
    const order = args.choice("endianness", BYTE_ORDERS) ?? "native";
    const path = args.value("output-file") ?? "messages.mo";
    if (
      !args.has("force") && !isStdout(path) && !isNullDevice(path) && statIfPresent(path)?.isFile
    ) {
      const hint = "give --force to replace it";
      throw catalogError("output-exists", "the output exists already", { file: path, hint });
    }
    const inputs = (args.operands.length > 0 ? args.operands : ["-"])
      .map((input) => readCatalog(input, args, reporter, { flagsOnly: true }));
    const unit = collectUnits(inputs, path, reporter).at(0);
    const messages = unit?.messages.filter((message) => isCompiled(message)) ?? [];
    for (const found of checkCompiled(messages, { header: false, format: false })) {
      reporter.reportFinding(found, unit?.fileOf(found.entry));
    }
    if (reporter.errorCount > 0) return;
    const endianness = order === "native" ? nativeEndianness() : order;
    const options = { endianness, hashTable: !args.has("no-hash") };
    writeFile(path, compileMessages({ messages, file: inputs[0].file }, options));
  },
};
