// What a report says and in which order, in any format.

import { describePlace, type Diagnostic, isError } from "../../../lib/catalog/diagnostic.ts";
import { readFlags } from "../../../lib/catalog/flags.ts";
import { groupBy } from "../../../lib/catalog/group_by.ts";
import { type Message, messageKey } from "../../../lib/catalog/message.ts";
import { counted, someOf } from "../../../lib/catalog/text.ts";
import { reviewedAspects } from "../../../lib/changes/changes_between.ts";
import type { MessageDiff } from "../../../lib/diff/catalog_diff.ts";
import type { DiffProjectResult } from "../../../lib/project/commands/diff.ts";
import type { ChangedCatalog } from "../../../lib/project/diff/compare_versions.ts";
import { changeLines, compareTexts, type Line } from "./entry_lines.ts";
import { KINDS } from "./kinds.ts";

export interface Item {
  heading: string;
  /** Its line in the later file. */
  line?: number | undefined;
  lines: Line[];
}

export interface Section {
  title: string;
  /** Whether a reviewer should not have to look for it. */
  isUrgent: boolean;
  items: Item[];
}

const FILES_NAMED = 3;

/** Files that could not be compared, losses, new findings, and then the rest. */
export function outline({ catalogs, diagnostics }: DiffProjectResult): Section[] {
  const parts = catalogs.map((catalog) => ({ catalog, ...messageItems(catalog) }));
  const unread = diagnostics.filter((one) => isError(one) || one.code === "no-earlier-version");
  return [
    { title: "Not compared", isUrgent: true, items: unread.map(findingItem) },
    ...parts.map(({ catalog, losses }) => ({
      title: `Lost in ${titleOf(catalog)}`,
      isUrgent: true,
      items: losses,
    })),
    {
      title: "New findings",
      isUrgent: true,
      items: catalogs.flatMap(({ findings }) => findings.map(findingItem)),
    },
    ...foldShared(parts.map(({ catalog, others }) => ({
      catalog,
      items: [...fileItems(catalog), ...others, ...obsoleteItems(catalog)],
    }))),
  ].filter(({ items }) => items.length > 0);
}

function titleOf({ file, earlierFile }: ChangedCatalog): string {
  return earlierFile === undefined ? file : `${earlierFile} -> ${file}`;
}

function findingItem(found: Diagnostic): Item {
  const { severity, message, code } = found;
  return { heading: `${describePlace(found)}: ${severity}: ${message} [${code}]`, lines: [] };
}

function fileItems({ state, header }: ChangedCatalog): Item[] {
  const lines = state === "deleted"
    ? []
    : header.flatMap(({ field, before, after }) => compareTexts(field, before, after));
  return [
    ...state === "modified" ? [] : [{ heading: `the file was ${state}`, lines: [] }],
    ...lines.length > 0 ? [{ heading: "header", lines }] : [],
  ];
}

function obsoleteItems({ obsolete }: ChangedCatalog): Item[] {
  const byVerb = groupBy(
    obsolete,
    ({ kind }) => kind === "added" || kind === "removed" ? kind : "changed",
  );
  return [...byVerb].map(([verb, { length }]) => ({
    heading: `${counted(length, "obsolete message")} ${verb}`,
    lines: [],
  }));
}

/** A removed message and its rewording make one item. */
function messageItems({ changes }: ChangedCatalog): Record<"losses" | "others", Item[]> {
  const keyOf = (source: Pick<Message, "msgctxt" | "msgid">, { domain }: Message) =>
    `${domain ?? ""}\0${messageKey(source)}`;
  const removed = new Map(
    changes.flatMap((one) => one.after ? [] : [[keyOf(one, one.before!), one] as const]),
  );
  const originOf = ({ rewords, after }: MessageDiff) =>
    rewords && removed.get(keyOf(rewords, after!));
  const reworded = new Set(changes.map(originOf)), losses: Item[] = [], others: Item[] = [];
  const rankOf = ({ kind, rewords }: MessageDiff) => KINDS.indexOf(kind) + (rewords ? 0 : 0.5);
  const moved = new Set(changes.filter(hasOnlyMoved));
  for (const change of changes.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    if (reworded.has(change) || moved.has(change)) continue;
    const origin = originOf(change), { before, isLoss } = origin ?? change;
    (isLoss ? losses : others).push({
      heading: origin ? "reworded" : change.kind,
      line: change.after?.line,
      lines: changeLines(before, change.after),
    });
  }
  if (moved.size > 0) {
    others.push({
      heading: `${counted(moved.size, "message")} annotated only with other references`,
      lines: [],
    });
  }
  return { losses, others };
}

/** Renaming one source file does this to hundreds of messages, so they are only counted. */
function hasOnlyMoved({ before, after }: MessageDiff): boolean {
  return !!before && !!after &&
    reviewedAspects(before, after, readFlags).every((aspect) => aspect === "files");
}

/** An update adds the same message to every language, which need be read only once. */
function foldShared(parts: { catalog: ChangedCatalog; items: Item[] }[]): Section[] {
  const all = parts.flatMap(({ catalog, items }) =>
    items.map((item) => ({ item, title: titleOf(catalog) }))
  );
  const alike = [
    ...groupBy(all, ({ item }) => JSON.stringify([item.heading, item.lines])).values(),
  ];
  return [...groupBy(alike, (copies) => copies.map(({ title }) => title).join("\0")).values()]
    .map((group) => ({
      title: someOf(group[0].map(({ title }) => title), FILES_NAMED),
      isUrgent: false,
      items: group.map(([{ item }, second]) => second ? { ...item, line: undefined } : item),
    }));
}
