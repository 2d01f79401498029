// How much each kind of finding counts, as a project says.

import type { Diagnostic, Report } from "../catalog/diagnostic.ts";
import type { CheckLevels } from "./options.ts";

export const LEVELS = ["off", "warning", "error"] as const;

export function withLevels<Found extends Pick<Diagnostic, "code" | "severity">>(
  all: Found[],
  levels: CheckLevels = {},
): Found[] {
  return all.flatMap((found) => {
    const severity = levels[found.code] ?? found.severity;
    return severity === "off" ? [] : { ...found, severity };
  });
}

/** Passes on what is not turned off, at its level. */
export function atLevels(report: Report, levels: CheckLevels | undefined): Report {
  return (found) => withLevels([found], levels).forEach((kept) => report(kept));
}
