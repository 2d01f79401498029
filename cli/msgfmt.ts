import { quote } from "../lib/catalog/diagnostic.ts";
import { hasHeaderKey, hasTranslation, isFuzzy, type Message } from "../lib/catalog/message.ts";
import { countMessages, type Statistics } from "../lib/catalog/statistics.ts";
import { checkCompiled, type CheckOptions } from "../lib/check/check.ts";
import { checkSkippedEntries } from "../lib/check/compatibility.ts";
import { missingHeaderError } from "../lib/check/header.ts";
import {
  compileMessages,
  type EncodeMoOptions,
  isCompiled,
  isValidAlignment,
} from "../lib/mo/encode.ts";
import { INPUT_OPTIONS, type InputCatalog, readCatalog } from "./support/catalog_input.ts";
import type { Command } from "./support/command.ts";
import { collectUnits, moFileName } from "./support/compile_units.ts";
import { FOREIGN_MODE_OPTIONS, nativeEndianness, refuseAsForeign } from "./support/mo_options.ts";
import { type Arguments, usageError } from "./support/options.ts";
import { isStdout } from "./support/paths.ts";
import type { Reporter } from "./support/reporter.ts";
import { writeStderr } from "./support/streams.ts";
import { writeFile } from "./support/write_file.ts";

export const msgfmt: Command = {
  name: "msgfmt",
  usage: "[OPTION]... FILE.po...",
  summary: "Compile PO files to an MO file.",
  groups: [
    {
      title: "Input",
      options: [
        ...INPUT_OPTIONS,
        { name: "use-fuzzy", short: "f", help: "compile fuzzy translations too" },
        { name: "use-untranslated" },
      ],
    },
    {
      title: "Output",
      options: [
        {
          name: "output-file",
          short: "o",
          value: "FILE",
          help: "write to FILE instead of DOMAIN.mo",
        },
        { name: "strict", help: "add .mo to the output's name if it lacks that" },
        { name: "no-convert", help: "keep the charset instead of converting to UTF-8" },
        { name: "no-redundancy", help: "store entries with <PRIu64> and its kin only once" },
        {
          name: "alignment",
          short: "a",
          value: "BYTES",
          help: "align strings to this power of two",
        },
        { name: "endianness", value: "ORDER", help: "byte order: big or little (the machine's)" },
        { name: "no-hash", help: "leave out the hash table" },
        { name: "statistics", help: "print how many messages are translated" },
        { name: "verbose", short: "v", help: "the same; with --statistics, name the inputs too" },
        ...FOREIGN_MODE_OPTIONS,
        ...["java2", "qt", "source"].map((name) => refuseAsForeign({ name })),
      ],
    },
    {
      title: "Checks",
      options: [
        { name: "check", short: "c", help: "all of the next three" },
        { name: "check-format", help: "placeholders in translations must fit the source's" },
        { name: "check-header", help: "the header and its plural rule must be sound" },
        { name: "check-domain", help: "refuse domain lines, which -o overrides" },
        {
          name: "check-accelerators",
          value: "CHAR",
          optional: true,
          help: "translations must keep the accelerator mark, & by default",
        },
        {
          name: "check-compatibility",
          short: "C",
          help: "refuse what X/Open msgfmt treats differently",
        },
      ],
    },
  ],
  notes: ["A file name of - means standard input or output. The default domain is messages."],
  run,
};

function run(args: Arguments, reporter: Reporter): void {
  if (args.operands.length === 0) throw usageError("give at least one PO file");
  const encoding = readEncodeOptions(args, reporter);
  const checks = readCheckOptions(args);
  const given = args.value("output-file");
  const output = given !== undefined && args.has("strict") && !isStdout(given)
    ? moFileName(given)
    : given;

  const inputs = args.operands.map((path) =>
    readCatalog(path, args, reporter, {
      flagsOnly: true,
      keepHeader: !encoding.convert,
      allowUndeclaredBytes: !encoding.convert || args.operands.length > 1,
    })
  );
  for (const input of inputs) checkInput(input, args, checks, reporter);
  const units = collectUnits(inputs, output, reporter);
  if (reporter.errorCount > 0) return;

  const keepsEmpty = args.has("use-untranslated");
  const isKept = (message: Message) =>
    isCompiled(message, checks.useFuzzy) ||
    keepsEmpty && !message.obsolete &&
      (checks.useFuzzy || !isFuzzy(message) || hasHeaderKey(message));
  // As with GNU, a failed check sets the exit status but the file is still written.
  for (const { path, messages: all, charset, fileOf } of units) {
    const messages = all.filter(isKept);
    if (messages.length === 0) continue;
    for (const found of checkCompiled(messages, checks)) {
      reporter.reportFinding(found, fileOf(found.entry));
    }
    writeFile(path, compileMessages({ messages, file: fileOf(messages[0]) }, encoding, charset));
  }
  reportStatistics(inputs, args);
}

function readEncodeOptions(args: Arguments, reporter: Reporter): EncodeMoOptions {
  let alignment = 1;
  for (const text of args.values("alignment")) {
    const number = /^0\d/.test(text) ? parseInt(text, 8) : parseInt(text);
    if (isValidAlignment(number)) alignment = number;
    else reporter.warn("option-unused", `--alignment ${quote(text)} is not a power of two`);
  }
  return {
    alignment,
    endianness: args.choice("endianness", ["big", "little"]) ?? nativeEndianness(),
    hashTable: !args.has("no-hash"),
    convert: !args.has("no-convert"),
    preExpand: !args.has("no-redundancy"),
  };
}

function readCheckOptions(args: Arguments): CheckOptions {
  const marks = args.values("check-accelerators");
  if (marks.some((mark) => !/^[!-/:-@[-`{-~]$/.test(mark))) {
    throw usageError("--check-accelerators takes one punctuation character, such as & or _");
  }
  return {
    header: args.has("check") || args.has("check-header"),
    format: args.has("check") || args.has("check-format"),
    accelerator: args.has("check-accelerators") ? marks.at(-1) ?? "&" : undefined,
    compatibility: args.has("check-compatibility"),
    useFuzzy: args.has("use-fuzzy"),
  };
}

/** The checks on an input as a whole. If one fails, nothing is written. */
function checkInput(
  input: InputCatalog,
  args: Arguments,
  checks: CheckOptions,
  reporter: Reporter,
) {
  const { messages, file } = input;
  if (checks.header && !messages.some((message) => hasHeaderKey(message) && isCompiled(message))) {
    reporter.report(missingHeaderError(file));
  }
  if (checks.compatibility) {
    for (const found of checkSkippedEntries(messages, args.has("use-fuzzy"))) {
      reporter.reportFinding(found, file);
    }
  }
  if (args.has("output-file") && (args.has("check") || args.has("check-domain"))) {
    for (const { name, line } of input.domainLines) {
      const message = `-o overrides the domain ${quote(name)}`;
      const hint = "leave out -o to get one MO file for each domain";
      reporter.report({ severity: "error", code: "domain-overridden", message, hint, file, line });
    }
  }
}

/** Scripts parse this line, so it matches GNU's. */
function reportStatistics(inputs: InputCatalog[], args: Arguments): void {
  const level = args.count("verbose") + (args.has("statistics") ? 1 : 0);
  if (level === 0) return;
  const messages = inputs.flatMap(({ messages }) => messages);
  const counts = countMessages(
    args.has("use-untranslated") ? messages.map(asTranslated) : messages,
  );
  writeStderr((level > 1 ? args.operands.join(", ") + ": " : "") + describeCounts(counts) + ".\n");
}

function asTranslated(message: Message): Message {
  return hasTranslation(message) ? message : { ...message, msgstr: ["-"] };
}

function describeCounts({ translated, fuzzy, untranslated }: Statistics): string {
  const phrase = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  return phrase(translated, "translated message") +
    (fuzzy > 0 ? ", " + phrase(fuzzy, "fuzzy translation") : "") +
    (untranslated > 0 ? ", " + phrase(untranslated, "untranslated message") : "");
}
