import { asCatalog } from "../catalog/arguments.ts";
import { type Catalog, splitDomains } from "../catalog/catalog.ts";
import type { Diagnostic } from "../catalog/diagnostic.ts";
import { flagReader } from "../catalog/flags.ts";
import { hasHeaderKey, isCompiled, type Message } from "../catalog/message.ts";
import { asOptions, type OptionKinds } from "../catalog/option_kinds.ts";
import { checkAccelerator } from "./accelerators.ts";
import { checkPortablePlural, checkSkippedEntries } from "./compatibility.ts";
import type { Finding } from "./finding.ts";
import { checkFormats } from "./format.ts";
import { checkHeaderFields, missingHeaderError } from "./header.ts";
import { checkNewlines } from "./newlines.ts";
import { checkUnflagged } from "./placeholders.ts";
import { checkPlurals } from "./plural.ts";

/** Which checks run. The defaults are those of `msgfmt --check`. */
export interface CheckOptions {
  /** Checks the header's fields and plural rule, and each entry's number of forms. Default true. */
  header?: boolean | undefined;
  /** Checks placeholders in entries with a flag such as `c-format`. The default is true. */
  format?: boolean | undefined;
  /** The character that marks keyboard accelerators, such as `"&"`. Without one, no such check. */
  accelerator?: string | undefined;
  /** Reports what X/Open's `msgfmt` would treat differently, like `--check-compatibility`. */
  compatibility?: boolean | undefined;
  /** Warns where `%s`, `{name}` and the like differ in an entry without a format flag. */
  unflagged?: boolean | undefined;
  /** Checks fuzzy translations too, like `--use-fuzzy`. */
  useFuzzy?: boolean | undefined;
}

const OPTION_KINDS: OptionKinds<CheckOptions> = {
  header: "boolean",
  format: "boolean",
  accelerator: "string",
  compatibility: "boolean",
  unflagged: "boolean",
  useFuzzy: "boolean",
};

/**
 * Finds what would make a program misbehave, in the entries that an MO file would hold. Leading
 * and trailing newlines are always checked. Returns errors and warnings in file order.
 *
 * @example
 * ```ts
 * import { check, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = parsePo('#, c-format\nmsgid "%d files"\nmsgstr "%s fichiers"\n');
 * const [problem] = check(catalog, { header: false });
 * assertEquals([problem.code, problem.line], ["format-type-mismatch", 3]);
 * ```
 */
export function check(catalog: Catalog, options: CheckOptions = {}): Diagnostic[] {
  options = asOptions(options, OPTION_KINDS);
  const { hasHeader, findings } = checkCatalog(asCatalog(catalog), options), { file } = catalog;
  const diagnostics = findings.map((found) => toDiagnostic(found, file));
  return hasHeader || options.header === false
    ? diagnostics
    : [missingHeaderError(file)].concat(diagnostics);
}

/** {@link check}, with the details that give a finding its column. */
export function checkCatalog(
  { messages }: Catalog,
  options: CheckOptions,
): { hasHeader: boolean; findings: Finding[] } {
  const { useFuzzy = false } = options;
  const compiled = messages.filter((message) => isCompiled(message, useFuzzy));
  const findings = splitDomains(compiled).flatMap((domain) =>
    checkCompiled(domain.messages, options)
  )
    .concat(options.compatibility ? checkSkippedEntries(messages, useFuzzy) : []);
  findings.sort((a, b) => (a.entry.line ?? 0) - (b.entry.line ?? 0));
  return { hasHeader: compiled.some(hasHeaderKey), findings };
}

/** Checks the entries of one MO file. */
export function checkCompiled(messages: Message[], options: CheckOptions): Finding[] {
  const { header = true, format = true, accelerator, compatibility, unflagged } = options;
  if (accelerator === "") throw new RangeError("accelerator must not be empty");
  const findings: Finding[] = [];
  const usage = header ? checkPlurals(messages, findings) : undefined;
  const meaningOf = flagReader();
  for (let i = 0; i < messages.length; i++) {
    const entry = messages[i];
    if (entry.msgid === "") {
      if (header && hasHeaderKey(entry)) checkHeaderFields(entry, findings);
      continue;
    }
    checkNewlines(entry, findings);
    if (format && entry.flags.length > 0) {
      checkFormats(entry, meaningOf(entry.flags), usage, findings);
    }
    if (unflagged && meaningOf(entry.flags).formatStates.size === 0) {
      checkUnflagged(entry, findings);
    }
    if (accelerator !== undefined) checkAccelerator(entry, accelerator, findings);
    if (compatibility) checkPortablePlural(entry, findings);
  }
  return findings;
}

export function toDiagnostic(found: Finding, file: string | undefined): Diagnostic {
  const { severity, code, message, hint, entry } = found;
  return { severity, code, message, hint, file, line: entry.line };
}
