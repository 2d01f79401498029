import { catalogError, quote } from "../../lib/catalog/diagnostic.ts";
import type { StringifyOptions } from "../../lib/syntax/po/write/options.ts";
import { LAYOUT_OPTIONS, readOutputSettings, REFERENCE_OPTIONS } from "../catalog/output.ts";
import {
  type Arguments,
  listChoices,
  type Option,
  usageError,
} from "../../lib/options/arguments.ts";
import type { Reporter } from "../report/reporter.ts";
import { findProject, type Project, type ProjectCatalog } from "./layout.ts";

export const DOMAIN_OPTION: Option = {
  name: "domain",
  value: "NAME",
  help: "work on this domain only",
};

export const DIRECTORY_NOTE =
  "DIR is the folder of catalogs, or the one that holds it; by default po, locale, locales or this one.";

/** How new and changed lines are written. */
export const STYLE_OPTIONS: Option[] = [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS]
  .filter(({ name }) => ["width", "no-wrap", "no-location", "add-location"].includes(name));

export function readStyle(args: Arguments, reporter: Reporter): StringifyOptions {
  const { width, wrap, references } = readOutputSettings(args, reporter, "").layout;
  return { width, wrap, references };
}

/** The project that the command line names, which must have catalogs. */
export function readProject(args: Arguments, warn: Reporter["report"]): Project {
  if (args.operands.length > 1) throw usageError("give one directory at most");
  const domain = args.value("domain"), project = findProject(args.operands[0], domain);
  const { knownDomains } = project;
  if (domain !== undefined && knownDomains.length > 0 && !knownDomains.includes(domain)) {
    throw usageError(`there is no domain ${quote(domain)}`, `choose ${listChoices(knownDomains)}`);
  }
  for (const file of project.gaps) {
    const message = "the language has no catalog for this domain";
    const hint = "list the language in LINGUAS, and msgkit update creates it";
    warn({ severity: "warning", code: "catalog-missing", message, hint, file });
  }
  if (project.catalogs.length > 0) return project;
  throw catalogError("project-layout", "there are no catalogs here", {
    file: project.folder,
    hint:
      "they are LANG.po or LANG/LC_MESSAGES/DOMAIN.po; to start some, list languages in LINGUAS",
  });
}

/** The catalogs that have a file. Each of the others draws a warning. */
export function existingCatalogs(
  { catalogs }: Project,
  warn: Reporter["report"],
): ProjectCatalog[] {
  for (const { exists, path } of catalogs) {
    const message = "LINGUAS lists this language, but it has no catalog",
      hint = "msgkit update creates it";
    if (!exists) warn({ severity: "warning", code: "catalog-missing", message, hint, file: path });
  }
  return catalogs.filter(({ exists }) => exists);
}

export function readNumber(args: Arguments, name: string, most: number): number | undefined {
  const text = args.value(name);
  if (text === undefined) return undefined;
  const digits = most === 100 ? text.replace(/%$/, "") : text;
  const number = /^[\d.]+$/.test(digits) ? Number(digits) : NaN;
  if (number <= most) return number;
  throw usageError(`--${name} takes a number from 0 to ${most}, not ${quote(text)}`);
}
