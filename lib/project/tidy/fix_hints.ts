import type { Diagnostic } from "../../catalog/diagnostic.ts";
import { allFixers } from "./fixes/table.ts";

/** The findings, with `--fix` named in the hint of each that it may mend. */
export function withFixHints<Found extends Diagnostic>(all: Found[], isTemplate: boolean): Found[] {
  if (all.length === 0) return all;
  const fixers = allFixers();
  // A template keeps its placeholders, and no fix makes up a whole header.
  const staysUndeclared = isTemplate || all.some(({ code }) => code === "header-missing");
  return all.map((found) => {
    const isKept = staysUndeclared && found.code === "missing-charset";
    const fixer = isKept ? undefined : fixers.find(({ concerns }) => concerns(found));
    if (!fixer) return found;
    const offer = `msgkit check --fix ${fixer.promise}`;
    return { ...found, hint: found.hint ? `${found.hint}; ${offer}` : offer };
  });
}
