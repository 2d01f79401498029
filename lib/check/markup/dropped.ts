import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { readTags } from "../../format/pieces/tags.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { looksLikeIcu } from "../icu/dialect.ts";
import { type Fault, reportFaults, type Translated } from "../fault.ts";
import { findScript } from "./scripts.ts";
import { findTagFault } from "./tags.ts";

/** Warns of a pair of tags that the translation lacks, and has no other in place of. */
export function checkDroppedTags(
  entry: Message,
  findings: Findings<"markup-dropped">,
  catalog: CheckedCatalog,
): void {
  if (entry.msgid.includes("</")) reportFaults(entry, findings, catalog, findDropped);
}

function findDropped(translated: Translated): Fault<"markup-dropped"> | undefined {
  const { entry, catalog, translation } = translated;
  // An ICU message repeats its tags in each branch, and languages differ in their branches.
  const read = (text: string) =>
    looksLikeIcu(entry, catalog) ? [...new Set(endTags(text))] : endTags(text);
  const wanted = read(entry.msgid), kept = read(translation);
  if (kept.length >= wanted.length || findTagFault(translated) || findScript(translated)) {
    return undefined;
  }
  const surplus = new Map<string, number>();
  for (const name of wanted) surplus.set(name, (surplus.get(name) ?? 0) + 1);
  for (const name of kept) surplus.set(name, (surplus.get(name) ?? 0) - 1);
  const name = wanted.find((one) => surplus.get(one)! > 0);
  return {
    code: "markup-dropped",
    problem: `drops ${quote(`<${name}>`)} and its end tag`,
    hint: "put the pair round the words that match the source's",
  };
}

function endTags(text: string): string[] {
  return readTags(text).filter(({ kind }) => kind === "end").map(({ name }) => name);
}
