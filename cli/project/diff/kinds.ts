import type { ChangeKind } from "../../../lib/changes/changes_between.ts";

/** In the order of a report: what most needs a reviewer comes first. */
const TITLES: Record<ChangeKind, string> = {
  demoted: "Demoted",
  changed: "Changed",
  translated: "Translated",
  approved: "Approved",
  added: "Added",
  removed: "Removed",
  annotated: "Annotated",
};

export const KINDS = Object.keys(TITLES) as ChangeKind[];

export function kindTitle(kind: ChangeKind): string {
  return TITLES[kind];
}
