import { attempt } from "../../../catalog/diagnostic.ts";
import { messageKey } from "../../../catalog/message.ts";
import { counted } from "../../../catalog/text.ts";
import { isConflictMarker } from "../../../catalog/wrong_file.ts";
import { changesBetween, isLoss } from "../../../changes/changes_between.ts";
import { OPAQUE } from "../../../charset/registry.ts";
import { mergeDocuments } from "../../../merge/three_way/documents.ts";
import { PoDocument } from "../../../syntax/po/edit/document.ts";
import type { FaultyFile, Mending } from "./fixer.ts";

type Side = "base" | "ours" | "theirs";
type Region = Side | "common";

/** For each region, the markers that may end it, and the region that each starts. */
const NEXT_REGION: Record<Region, Record<string, Region | undefined>> = {
  common: { "<": "ours" },
  ours: { "|": "base", "=": "theirs" },
  base: { "=": "theirs" },
  theirs: { ">": "common" },
};

/** Merges the file's two sides as the merge driver does, if that leaves no conflict. */
export function settleConflicts({ bytes, draft }: FaultyFile): Mending | undefined {
  // The sides may differ in their charsets, so the lines are parted as plain bytes.
  const sides = draft ? undefined : splitSides(OPAQUE.decode(bytes));
  if (!sides) return undefined;
  const open = (text: string) => attempt(() => new PoDocument(OPAQUE.encode(text), {}));
  const ours = open(sides.ours), theirs = open(sides.theirs);
  if (!ours || !theirs) return undefined;
  const merged = attempt(() => mergeDocuments(open(sides.base) ?? open("")!, ours, theirs));
  if (!merged || merged.conflicts.length > 0) return undefined;
  const result = attempt(() => new PoDocument(merged.bytes, {}));
  if (!result || losesSharedWork(ours, theirs, result)) return undefined;
  const done = [`settled ${counted(sides.count, "git conflict")}`];
  return { bytes: merged.bytes, code: "conflict-marker", done };
}

/** Undefined without markers, or if they are out of order. The base is empty unless each conflict shows it. */
function splitSides(text: string): Record<Side, string> & { count: number } | undefined {
  const sides = { base: "", ours: "", theirs: "" },
    entered = { base: 0, ours: 0, theirs: 0, common: 0 };
  let region: Region = "common";
  for (const line of text.split(/(?<=\n)/)) {
    if (isConflictMarker(line, 0)) {
      const next: Region | undefined = NEXT_REGION[region][line[0]];
      if (!next) return undefined;
      entered[region = next]++;
    } else if (region !== "common") sides[region] += line;
    else for (const side of ["base", "ours", "theirs"] as const) sides[side] += line;
  }
  if (region !== "common" || entered.ours === 0) return undefined;
  return { ...sides, base: entered.base === entered.ours ? sides.base : "", count: entered.ours };
}

/** One side may have given a translation up, but none that both have finished may go. */
function losesSharedWork(ours: PoDocument, theirs: PoDocument, result: PoDocument): boolean {
  const [own, other] = [ours, theirs].map(({ catalog }) =>
    changesBetween(catalog.messages, result.catalog.messages).filter(isLoss)
      .map(({ before }) => messageKey(before!))
  );
  return new Set([...own, ...other]).size < own.length + other.length;
}
