import { type Diagnostic, escapeControls } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { someOf } from "../../catalog/text.ts";
import type { JobDiagnostic } from "./job.ts";

const LEAST_SHARED = 3, NAMES_SHOWN = 3;

/** These are about a file's header, at whatever entry they are found. */
const HEADER_CODE = /^(?:header-|plural-forms-|plural-rule-|charset-|missing-charset$)/;

/**
 * Reports once what many catalogs share: a finding about their headers, or a warning about the same
 * entry. An error in an entry always has its own line, since each must be mended.
 */
export function foldShared(all: JobDiagnostic[]): Diagnostic[] {
  const groups = groupBy(all, (one) => {
    const { code, severity, message, subject } = one, isAboutHeader = HEADER_CODE.test(code);
    const mayFold = isAboutHeader || subject !== undefined && severity === "warning";
    return mayFold ? [code, severity, message, isAboutHeader || subject].join("\0") : one;
  });
  const folded = new Map<Diagnostic, Diagnostic[]>(), taken = new Set<Diagnostic>();
  for (const [first, ...others] of groups.values()) {
    if (new Set(others.map(({ file }) => file)).add(first.file).size < LEAST_SHARED) continue;
    folded.set(first, others);
    for (const other of others) taken.add(other);
  }
  return all.filter((one) => !taken.has(one)).map((one) => {
    const { subject: _, ...plain } = one, others = folded.get(one);
    if (!others) return plain;
    const names = someOf(
      [...new Set(others.map(({ file }) => escapeControls(file!)))],
      NAMES_SHOWN,
    );
    const alsoIn = others.map(({ file, line, column, hint }) => ({ file, line, column, hint }));
    return { ...plain, message: `${plain.message} (also in ${names})`, alsoIn };
  });
}
