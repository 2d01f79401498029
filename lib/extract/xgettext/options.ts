import {
  DIRECTORY_OPTION,
  LAYOUT_OPTIONS,
  REFERENCE_OPTIONS,
} from "../../options/catalog_options.ts";
import type { Option, OptionGroup } from "../../options/arguments.ts";
import { STYLE_CHECKS } from "../core/style_checks.ts";
import { LANGUAGE_NAMES } from "../registry.ts";

export const SENTENCE_ENDS = ["single-space", "double-space"] as const;

const INPUT: Option[] = [
  { name: "files-from", short: "f", value: "FILE", help: "read input names from FILE, one a line" },
  DIRECTORY_OPTION,
  {
    name: "language",
    short: "L",
    value: "NAME",
    choices: LANGUAGE_NAMES,
    help: "read every input as this language",
  },
  { name: "c++", short: "C", help: "the same as --language=C++" },
  { name: "from-code", value: "CHARSET", help: "the charset of the sources (ASCII)" },
];

const OUTPUT: Option[] = [
  { name: "default-domain", short: "d", value: "NAME", help: "write NAME.po (messages.po)" },
  { name: "output", short: "o", value: "FILE", help: "write FILE, or standard output for -" },
  { name: "output-dir", short: "p", value: "DIR", help: "put the output file in DIR" },
  { name: "join-existing", short: "j", help: "keep the messages that the output file has" },
  {
    name: "msgstr-prefix",
    short: "m",
    value: "TEXT",
    optional: true,
    help: "translate each string as TEXT and itself",
  },
  {
    name: "msgstr-suffix",
    short: "M",
    value: "TEXT",
    optional: true,
    help: "translate each string as itself and TEXT",
  },
];

const SELECTION: Option[] = [
  {
    name: "keyword",
    short: "k",
    value: "SPEC",
    optional: true,
    help: "extract from this function too; alone, drop the default ones",
  },
  { name: "extract-all", short: "a", help: "extract every string" },
  {
    name: "exclude-file",
    short: "x",
    value: "FILE",
    help: "leave out the messages of this PO file",
  },
  {
    name: "add-comments",
    short: "c",
    value: "TAG",
    optional: true,
    help: "keep the comments before a string, from TAG on",
  },
  { name: "flag", value: "WORD:N:FLAG", help: "give argument N of function WORD a format flag" },
  { name: "tag", value: "WORD:FORMAT", help: "extract JavaScript templates tagged WORD" },
  { name: "its", value: "FILE", help: "read the inputs as XML, with these ITS rules" },
  { name: "itstool", refusal: "comments with the path of each XML element are not written" },
  { name: "qt", help: "recognise Qt's format strings in C++" },
  { name: "kde", help: "recognise KDE's functions and format strings in C++" },
  { name: "boost", help: "recognise Boost's format strings in C++" },
  { name: "trigraphs", short: "T", help: "understand C's trigraphs" },
  { name: "debug", refusal: "guessed formats are always written like declared ones" },
  // GNU accepts these and does nothing that reaches the output.
  { name: "string-limit", short: "l", value: "NUMBER" },
  { name: "verbose", short: "v" },
];

const CHECKS: Option[] = [
  {
    name: "check",
    value: "NAME",
    choices: STYLE_CHECKS,
    help: "require ellipsis-unicode, space-ellipsis, quote-unicode or bullet-unicode",
  },
  {
    name: "no-check",
    value: "NAME",
    choices: STYLE_CHECKS,
    help: "turn a check off; url and email are on by default",
  },
  {
    name: "sentence-end",
    value: "KIND",
    choices: SENTENCE_ENDS,
    help: "single-space (the default) or double-space",
  },
];

const HEADER: Option[] = [
  { name: "omit-header", help: "write no header" },
  { name: "package-name", value: "NAME", help: "name the package" },
  { name: "package-version", value: "VERSION", help: "give its version too" },
  { name: "copyright-holder", value: "NAME", help: "name the copyright holder" },
  { name: "foreign-user", help: "put the file in the public domain" },
  { name: "msgid-bugs-address", value: "ADDRESS", help: "say where to report faulty messages" },
  { name: "generated", value: "FILE", help: "do not take the date from this input" },
  { name: "reference", value: "FILE", help: "take the date from this file too" },
  { name: "no-git", help: "take dates from the files, not from git (always so)" },
];

export function extractOptionGroups(): OptionGroup[] {
  // Here -p is the output folder.
  const layout = LAYOUT_OPTIONS.map((option) =>
    option.short === "p" ? { name: option.name, help: option.help } : option
  );
  return [
    { title: "Input", options: INPUT },
    { title: "Output", options: OUTPUT },
    { title: "What to extract", options: SELECTION },
    { title: "Checks", options: CHECKS },
    { title: "Header", options: HEADER },
    { title: "Layout", options: [...layout, ...REFERENCE_OPTIONS] },
  ];
}

export function xgettextOptionTable(): Option[] {
  return extractOptionGroups().flatMap(({ options }) => options);
}
