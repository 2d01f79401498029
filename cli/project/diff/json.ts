import type { DiffProjectResult } from "../../../lib/project/commands/diff.ts";

/** JSON lets these stand, though a terminal would act on them. */
const RAW_CONTROLS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function jsonReport({ catalogs, diagnostics }: DiffProjectResult): string {
  return JSON.stringify({ catalogs, diagnostics }, null, 2)
    .replace(RAW_CONTROLS, (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0")) +
    "\n";
}
