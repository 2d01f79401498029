import { nativeEndianness } from "../../../lib/syntax/mo/endianness.ts";
import { quote } from "../../../lib/catalog/diagnostic.ts";
import {
  compileMessages,
  type EncodeMoOptions,
  isValidAlignment,
} from "../../../lib/syntax/mo/encode.ts";
import { INPUT_OPTIONS, readCatalog } from "../../catalog/input.ts";
import type { Command } from "../../args/command.ts";
import { compileOtherFormat } from "./other_formats.ts";
import { fillTemplate } from "./template.ts";
import { collectUnits } from "./units.ts";
import {
  checkedMessages,
  checkInput,
  outputPath,
  readCheckOptions,
  reportStatistics,
} from "./steps.ts";
import { type Arguments, usageError } from "../../../lib/options/arguments.ts";
import type { Reporter } from "../../report/reporter.ts";
import { writeFile } from "../../io/write_file.ts";

const BYTE_ORDERS = ["big", "little"] as const;

export const msgfmt: Command = {
  name: "msgfmt",
  usage: "[OPTION]... FILE.po...",
  inputs: "files",
  summary: "Compile PO files for gettext, Java, Tcl or Qt, or into a Desktop or XML file.",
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
        {
          name: "endianness",
          value: "ORDER",
          choices: BYTE_ORDERS,
          help: "byte order: big or little (the machine's)",
        },
        { name: "no-hash", help: "leave out the hash table" },
        { name: "statistics", help: "print how many messages are translated" },
        { name: "verbose", short: "v", help: "the same; with --statistics, name the inputs too" },
      ],
    },
    {
      title: "Java, Tcl and Qt",
      options: [
        {
          name: "java",
          short: "j",
          help: "compile a ResourceBundle class into -d DIR, with javac",
        },
        { name: "java2", help: "the same, with a table that is hashed in advance" },
        { name: "source", help: "write the class's source instead, which needs no javac" },
        {
          name: "resource",
          short: "r",
          value: "NAME",
          help: "name the class NAME_LOCALE, not Messages_LOCALE",
        },
        { name: "tcl", help: "write DIR/LOCALE.msg for Tcl's msgcat; needs -d and -l" },
        { name: "qt", help: "write a .qm file for Qt" },
        { name: "csharp", refusal: "msgkit has no C# mode" },
        { name: "csharp-resources", refusal: "msgkit has no C# mode" },
      ],
    },
    {
      title: "Desktop and XML files",
      options: [
        { name: "desktop", help: "add translations to a Desktop Entry file" },
        { name: "xml", short: "x", help: "add translations to an XML file" },
        { name: "template", value: "FILE", help: "the file to add them to" },
        { name: "locale", short: "l", value: "LOCALE", help: "the language of the PO files" },
        {
          name: "d",
          short: "d",
          value: "DIR",
          help:
            "read DIR/LANG.po for each language in DIR/LINGUAS; for Java and Tcl, write into DIR",
        },
        {
          name: "keyword",
          short: "k",
          value: "KEY",
          optional: true,
          help: "translate this Desktop key too; alone, drop the default keys",
        },
        { name: "language", short: "L", value: "NAME", help: "choose the XML rules by name" },
        { name: "replace-text", help: "replace the XML's text instead of adding copies" },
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

/** Of these, only --java and --java2 go together. */
const MODES = ["java2", "java", "tcl", "qt", "desktop", "xml"] as const;

async function run(args: Arguments, reporter: Reporter): Promise<void> {
  const [mode, ...others] = MODES.filter((name) => args.has(name));
  for (const other of others) if (other !== "java") args.exclusive(mode, other);
  args.requires("replace-text", "xml");
  if (args.has("source") && !mode?.startsWith("java")) {
    reporter.warn("option-unused", "--source has no effect without --java or --java2");
  }
  if (mode === "desktop" || mode === "xml") return fillTemplate(args, reporter);
  // GNU lets the Tcl mode pass over a resource name.
  if (mode !== "tcl") args.requires("resource", "java", "java2");
  for (const name of ["locale", "d"]) args.requires(name, "java", "java2", "tcl", "desktop", "xml");
  for (const name of ["template", "keyword", "language"].filter((name) => args.has(name))) {
    reporter.warn("option-unused", `--${name} has no effect without --desktop or --xml`);
  }
  if (args.operands.length === 0) throw usageError("give at least one PO file");
  if (mode === undefined) return compile(args, reporter);
  await compileOtherFormat(mode, args, reporter);
}

function compile(args: Arguments, reporter: Reporter): void {
  const encoding = readEncodeOptions(args, reporter);
  const checks = readCheckOptions(args);
  const output = outputPath(args);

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

  // As with GNU, a failed check sets the exit status but the file is still written.
  for (const unit of units) {
    const { path, charset, fileOf } = unit;
    const messages = checkedMessages(unit, args, checks, reporter);
    if (messages.length === 0) continue;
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
    endianness: args.choice("endianness", BYTE_ORDERS) ?? nativeEndianness(),
    hashTable: !args.has("no-hash"),
    convert: !args.has("no-convert"),
    preExpand: !args.has("no-redundancy"),
  };
}
