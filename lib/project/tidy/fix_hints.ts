import type { Diagnostic } from "../../catalog/diagnostic.ts";
import { allFixers } from "./fixes/table.ts";

/** The findings, with `--fix` named in the hint of each that it may mend. */
export function withFixHints<Found extends Diagnostic>(all: Found[], isTemplate: boolean): Found[] {
  if (all.length === 0) return all;
  const fixers = allFixers();
  return all.map((found) => {
    // A template keeps its placeholders.
    const isKept = isTemplate && found.code === "missing-charset";
    const fixer = isKept ? undefined : fixers.find(({ concerns }) => concerns(found));
    if (!fixer) return found;
    const offer = `msgkit check --fix ${fixer.promise}`;
    return { ...found, hint: found.hint ? `${found.hint}; ${offer}` : offer };
  });
}
