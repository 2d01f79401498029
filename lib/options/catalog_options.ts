// The options that the commands share for finding and laying out catalogs.

import { type Diagnostic, quote } from "../catalog/diagnostic.ts";
import type { StringifyOptions } from "../syntax/po/write/options.ts";
import { type Arguments, type Option, unusedOption } from "./arguments.ts";
import { syntaxOptions } from "./syntax_options.ts";

export const DIRECTORY_OPTION: Option = {
  name: "directory",
  short: "D",
  value: "DIR",
  help: "look for input files in DIR; may be repeated",
};

export const COLOR_CHOICES = ["auto", "tty", "always", "yes", "never", "no", "html"] as const;
const LOCATION_CHOICES = ["full", "yes", "file", "never", "no"] as const;

const COLOR_OPTIONS: Option[] = [
  {
    name: "color",
    value: "WHEN",
    choices: COLOR_CHOICES,
    optional: true,
    help: "colour the output: auto (on a terminal, unless NO_COLOR is set), always, never or html",
  },
  { name: "style", value: "FILE", help: "take the colours from this CSS file (or set PO_STYLE)" },
];

/** The layout options that make sense without references. */
export const LAYOUT_OPTIONS: Option[] = [
  ...COLOR_OPTIONS,
  { name: "no-escape", short: "e", help: "write non-ASCII text as it is (the default)" },
  { name: "escape", short: "E", help: "write non-ASCII bytes as octal escapes" },
  { name: "force-po", help: "write the file even if it has no messages" },
  { name: "indent", short: "i", help: "align the strings in a column" },
  { name: "strict", help: "write the strict Uniforum style" },
  ...syntaxOptions("output"),
  { name: "width", short: "w", value: "COLUMNS", help: "wrap at this width (79; 0 for no limit)" },
  { name: "no-wrap", help: "break strings only after newlines" },
  { name: "sort-output", short: "s", help: "sort by msgid" },
];

export const REFERENCE_OPTIONS: Option[] = [
  { name: "sort-by-file", short: "F", help: "sort by reference" },
  { name: "no-location", help: "leave out the #: reference lines" },
  {
    name: "add-location",
    short: "n",
    value: "KIND",
    choices: LOCATION_CHOICES,
    optional: "long",
    help: "write references: full (the default), file, or never",
  },
];

export type LineLayout = Pick<StringifyOptions, "width" | "wrap" | "references">;

/** What was not given is undefined. */
export function readLineLayout(args: Arguments, warn: (warning: Diagnostic) => void): LineLayout {
  const kind = args.choice("add-location", LOCATION_CHOICES);
  const last = args.lastOf("no-location", "add-location");
  const hides = last === "no-location" || kind === "never" || kind === "no";
  return {
    width: readWidth(args, warn),
    wrap: args.has("no-wrap") ? false : undefined,
    references: last && (hides ? "never" : kind === "file" ? "file" : "full"),
  };
}

const MIN_WIDTH = 20;

/** gettext's rule: a number may have anything after it, and a value without one has no effect. */
function readWidth(args: Arguments, warn: (warning: Diagnostic) => void): number | undefined {
  let width: number | undefined;
  for (const text of args.values("width")) {
    const number = parseInt(text, 10);
    if (Number.isNaN(number)) warn(unusedOption(`--width ${quote(text)} is no number`));
    else width = number === 0 ? Infinity : number < 0 ? number : Math.max(number, MIN_WIDTH);
  }
  return width;
}
