import { asCatalog } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Diagnostic } from "../catalog/diagnostic.ts";
import type { OptionKinds } from "../catalog/option_kinds.ts";
import { asCheckOptions } from "./as_options.ts";
import { checkMessages } from "./check_messages.ts";
import { toDiagnostic } from "./finding.ts";
import { withLevels } from "./levels.ts";
import type { CheckOptions } from "./options.ts";

export type { CheckOptions };

const OPTION_KINDS: OptionKinds<CheckOptions> = {
  header: "boolean",
  format: "boolean",
  accelerator: "string",
  compatibility: "boolean",
  unflagged: "boolean",
  useFuzzy: "boolean",
  language: "string",
  levels: "object",
};

/**
 * Finds what would make a program misbehave, in the entries that an MO file would hold. Leading
 * and trailing newlines are always checked. Returns errors and warnings in file order. For a
 * file, {@link checkPo} finds more, and gives columns.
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
  options = asCheckOptions(options, OPTION_KINDS);
  const { messages, file } = asCatalog(catalog);
  const findings = checkMessages(messages, { ...options, purpose: "library" });
  return withLevels(findings.map((found) => toDiagnostic(found, file)), options.levels);
}
