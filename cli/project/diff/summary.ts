import { groupBy } from "../../../lib/catalog/group_by.ts";
import { isEmptyDiff } from "../../../lib/diff/catalog_diff.ts";
import type { ChangedCatalog } from "../../../lib/project/diff/compare_versions.ts";
import { KINDS, kindTitle } from "./kinds.ts";

type Column = [title: string, count: (catalog: ChangedCatalog) => number];

const COLUMNS: Column[] = [
  ["Lost", ({ changes }) => changes.filter(({ isLoss }) => isLoss).length],
  ...KINDS.map((
    kind,
  ): Column => [
    kindTitle(kind),
    ({ changes }) => changes.filter((one) => one.kind === kind).length,
  ]),
  ["Header", ({ header, state }) => state === "added" || state === "deleted" ? 0 : header.length],
  ["Findings", ({ findings }) => findings.length],
];

export const NO_CHANGES = "No message changed.";

/** The titles and a row for each language, those with the most losses first. Nothing if all is zero. */
export function summaryRows(catalogs: ChangedCatalog[]): string[][] {
  const changed = catalogs.filter((one) => !isEmptyDiff(one) || one.findings.length > 0);
  const rows = [...groupBy(changed, nameOf)].map(([name, own]) => ({
    name,
    counts: COLUMNS.map(([, count]) => own.reduce((sum, one) => sum + count(one), 0)),
  })).sort((a, b) => b.counts[0] - a.counts[0]);
  const isUsed = (_: unknown, column: number) => rows.some(({ counts }) => counts[column] > 0);
  if (!COLUMNS.some(isUsed)) return [];
  return [
    ["Language", ...COLUMNS.filter(isUsed).map(([title]) => title)],
    ...rows.map(({ name, counts }) => [name, ...counts.filter(isUsed).map(String)]),
  ];
}

function nameOf({ language, file }: ChangedCatalog): string {
  return language || (/\.pot$/i.test(file) ? "(template)" : file);
}
