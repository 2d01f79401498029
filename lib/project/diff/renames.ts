import { attempt } from "../../catalog/diagnostic.ts";
import { hasText, isLive, messageKey } from "../../catalog/message.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import type { Version } from "./compare_versions.ts";

/** The share of a deleted file's translations that an added file must have to be its successor. */
const LEAST_KEPT = 0.5;

/** For the path of each added file that is a deleted one under a new name, that one. */
export function pairRenames(deleted: Version[], added: Version[]): Map<string, Version> {
  const holders = new Map<string, Version[]>(), sizes = new Map<Version, number>();
  for (const old of added.length > 0 ? deleted : []) {
    const traits = traitsOf(old);
    sizes.set(old, traits.length);
    for (const trait of traits) holders.get(trait)?.push(old) ?? holders.set(trait, [old]);
  }
  const candidates = (holders.size > 0 ? added : []).flatMap((now) => {
    const shared = new Map<Version, number>();
    for (const trait of traitsOf(now)) {
      for (const old of holders.get(trait) ?? []) shared.set(old, (shared.get(old) ?? 0) + 1);
    }
    return [...shared].map(([old, count]) => ({ old, now, count, kept: count / sizes.get(old)! }));
  }).filter(({ kept }) => kept >= LEAST_KEPT).sort((a, b) => b.kept - a.kept || b.count - a.count);
  const pairs = new Map<string, Version>(), taken = new Set<Version>();
  for (const { old, now } of candidates) {
    if (pairs.has(now.file) || taken.has(old)) continue;
    pairs.set(now.file, old);
    taken.add(old);
  }
  return pairs;
}

/** All languages have the same msgids, so those identify only a file that has no translations. */
function traitsOf({ file, bytes }: Version): string[] {
  const live = attempt(() => readPo(bytes, { file }))?.messages.filter(isLive) ?? [];
  const translated = live.filter(hasText), kind = /\.pot$/i.test(file) ? "template" : "catalog";
  return (translated.length > 0 ? translated : live)
    .map((one) => `${kind}\0${messageKey(one)}\0${one.msgstr[0]}`);
}
