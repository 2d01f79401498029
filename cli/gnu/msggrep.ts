import { quote } from "../../lib/catalog/diagnostic.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { requireKnownCharset } from "../../lib/combine/domains.ts";
import {
  isStickyFlag,
  type SearchedField,
  type Selection,
  selectMessages,
} from "../../lib/combine/select.ts";
import { type Arguments, type Option, usageError } from "../../lib/options/arguments.ts";
import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import { lineTest, type PatternOptions } from "../../lib/regex/line_test.ts";
import type { Command } from "../args/command.ts";
import { withoutLetters } from "../args/letters.ts";
import { INPUT_OPTIONS, readCatalog } from "../catalog/input.ts";
import { OUTPUT_FILE_OPTION, readOutputSettings, writeCatalog } from "../catalog/output.ts";
import { onlyInput } from "../io/file_list.ts";
import { IS_WINDOWS } from "../io/paths.ts";
import { readFile } from "../io/read_file.ts";
import type { Reporter } from "../report/reporter.ts";

const FIELD_OPTIONS: (Option & { name: SearchedField })[] = [
  { name: "msgctxt", short: "J", help: "search the context with the patterns that follow" },
  { name: "msgid", short: "K", help: "the same for the source text and its plural" },
  { name: "msgstr", short: "T", help: "the same for the translations" },
  { name: "comment", short: "C", help: "the same for the translator's comments" },
  { name: "extracted-comment", short: "X", help: "the same for the comments from the source" },
];

const PATTERN_OPTIONS: Option[] = [
  { name: "regexp", short: "e", value: "PATTERN", help: "look for PATTERN; may be repeated" },
  { name: "file", short: "f", value: "FILE", help: "look for the patterns in FILE, one a line" },
  { name: "extended-regexp", short: "E", help: "they are extended regular expressions, not basic" },
  { name: "fixed-strings", short: "F", help: "they are plain text" },
  { name: "ignore-case", short: "i", help: "take capitals and small letters for the same" },
];

export const msggrep: Command = {
  name: "msggrep",
  usage: "[OPTION]... [FILE]",
  inputs: "files",
  summary: "Select a catalog's messages by their text, source file, domain or flags.",
  groups: [
    { title: "Input", options: INPUT_OPTIONS },
    {
      title: "Selection",
      options: [
        {
          name: "location",
          short: "N",
          value: "SOURCE",
          help: "select messages from this source file, which may have wildcards",
        },
        { name: "domain", short: "M", value: "NAME", help: "select this domain, even with -v" },
        { name: "workflow-flag", short: "W", value: "FLAG", help: "select by the flag fuzzy" },
        {
          name: "sticky-flag",
          short: "S",
          value: "FLAG",
          help: "select by a flag such as c-format, no-c-format or no-wrap",
        },
        ...FIELD_OPTIONS,
        { name: "invert-match", short: "v", help: "keep the messages that are not selected" },
      ],
    },
    { title: "Patterns, after -J, -K, -T, -C or -X", options: PATTERN_OPTIONS },
    { title: "Output", options: [OUTPUT_FILE_OPTION] },
    {
      title: "Layout",
      options: withoutLetters([...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS], "eEisF"),
    },
  ],
  notes: [
    "Without FILE, or with -, standard input is read. A message is selected if any one test " +
    "holds, and the header is kept. Patterns are those of GNU grep. They match within one line, " +
    "and match characters, whatever the locale and the catalog's charset.",
  ],
  run(args, reporter) {
    const output = readOutputSettings(args, reporter), path = onlyInput(args);
    const selection: Selection = {
      locations: args.values("location"),
      domains: args.values("domain"),
      searches: readSearches(args),
      flags: readSelectedFlags(args, reporter),
      invert: args.has("invert-match"),
    };
    const { messages, file } = readCatalog(path, args, reporter);
    if (selection.searches.length > 0) requireKnownCharset({ messages, file });
    writeCatalog({ messages: selectMessages(messages, selection, file), file }, output, reporter);
  },
};

interface FieldPatterns extends PatternOptions {
  /** The patterns, each followed by a newline. Undefined until -e or -f is given. */
  text?: string;
}

/** Each pattern option belongs to the field that was named last. */
function readSearches(args: Arguments): Selection["searches"] {
  const searches = new Map<SearchedField, FieldPatterns>();
  let search: FieldPatterns | undefined;
  for (const { name, value = "" } of args.given) {
    const field = FIELD_OPTIONS.find((option) => option.name === name)?.name;
    if (field) {
      search = searches.get(field) ?? { syntax: "basic", ignoreCase: false };
      searches.set(field, search);
    } else if (!PATTERN_OPTIONS.some((option) => option.name === name)) continue;
    else if (!search) throw usageError(`--${name} must follow -J, -K, -T, -C or -X`);
    else if (name === "ignore-case") search.ignoreCase = true;
    else if (name === "extended-regexp") search.syntax = "extended";
    else if (name === "fixed-strings") search.syntax = "fixed";
    else search.text = (search.text ?? "") + (name === "file" ? readPatterns(value) : value + "\n");
  }
  return [...searches].flatMap(([field, { text, ...options }]) =>
    // Like GNU, this passes over one empty pattern at the end.
    text === undefined
      ? []
      : { field, test: lineTest(text.replace(/\n\n?$/, "").split("\n"), options) }
  );
}

function readPatterns(path: string): string {
  let text = UTF_8.decode(readFile(path).bytes);
  if (IS_WINDOWS) text = text.replace(/^\ufeff|\r(?=\n)/g, "");
  return text === "" || text.endsWith("\n") ? text : text + "\n";
}

function readSelectedFlags(args: Arguments, reporter: Reporter): string[] {
  const known = (option: string, isKnown: (flag: string) => boolean, hint: string) =>
    args.values(option).filter((flag) => {
      if (isKnown(flag)) return true;
      reporter.warn("option-unused", `--${option} ${quote(flag)} selects nothing`, hint);
      return false;
    });
  return [
    ...known("workflow-flag", (flag) => flag === "fuzzy", "the only workflow flag is fuzzy"),
    ...known("sticky-flag", isStickyFlag, "use LANGUAGE-format, no-LANGUAGE-format or no-wrap"),
  ];
}
