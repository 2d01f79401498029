import { quote } from "../../lib/catalog/diagnostic.ts";
import { splitList } from "../../lib/catalog/text.ts";
import { type Arguments, type Option, usageError } from "../../lib/options/arguments.ts";
import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import type { CheckOnlyOptions } from "../../lib/project/commands/results.ts";
import type { ProjectOptions } from "../../lib/project/resolve/project.ts";
import { portablePath } from "../io/paths.ts";

export const DOMAIN_OPTION: Option = {
  name: "domain",
  value: "NAME",
  help: "work on this domain only",
};

/** For a command whose operands are something else. */
export const DIRECTORY_OPTION: Option = {
  name: "directory",
  short: "C",
  value: "DIR",
  help: "work only on the sets in DIR",
};

export function readDirectoryOptions(args: Arguments): ProjectOptions {
  const directory = args.value("directory");
  return { folder: directory && portablePath(directory), domain: args.value("domain") };
}

export const DRY_RUN_OPTION: Option = {
  name: "dry-run",
  help: "write nothing, and show what would change",
};

export const REFRESH_OPTION: Option = {
  name: "refresh",
  help: "bring line numbers up to date, even if msgkit.json keeps them",
};

export function readModeOptions(args: Arguments): CheckOnlyOptions {
  args.exclusive("check", "dry-run");
  args.exclusive("check", "refresh");
  return { check: args.has("check"), dryRun: args.has("dry-run"), refresh: args.has("refresh") };
}

export const DIRECTORY_NOTE =
  "DIR is a folder of catalogs, or one that holds some. By default it is every set in the nearest " +
  "msgkit.json; without one, po, locale, locales or this folder, or else what msgkit init would find.";

/** How new and changed lines are written. */
export const STYLE_OPTIONS: Option[] = [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS]
  .filter(({ name }) => ["width", "no-wrap", "no-location", "add-location"].includes(name));

export function readProjectOptions(args: Arguments): ProjectOptions {
  if (args.operands.length > 1) throw usageError("give one directory at most");
  return { folder: args.operands.map(portablePath)[0], domain: args.value("domain") };
}

export const EXEMPT_OPTION: Option = {
  name: "exempt",
  value: "LANG,...",
  help: "let these languages stay below --min",
};

export function readMinimum(args: Arguments): { min: number | undefined; exempt: string[] } {
  args.requires("exempt", "min");
  return { min: readNumber(args, "min", 100), exempt: args.values("exempt").flatMap(splitList) };
}

export function readNumber(args: Arguments, name: string, most: number): number | undefined {
  const text = args.value(name);
  if (text === undefined) return undefined;
  const digits = most === 100 ? text.replace(/%$/, "") : text;
  const number = /^[\d.]+$/.test(digits) ? Number(digits) : NaN;
  if (number <= most) return number;
  throw usageError(`--${name} takes a number from 0 to ${most}, not ${quote(text)}`);
}
