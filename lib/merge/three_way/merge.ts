import { asCatalog } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { copyMessage, hasTranslation, type Message } from "../../catalog/message.ts";
import { inOneCharset, withCharsetOf } from "./charsets.ts";
import { indexEntries, keyOf } from "./entries.ts";
import { hasNewWork, mergeLoneEntry, mergeSharedEntry } from "./entry.ts";
import { guessTest } from "./guesses.ts";
import { followRewordings } from "./rewording.ts";
import { mergeOrder } from "./values.ts";

/** What {@link mergeThreeWay} gives. */
export interface ThreeWayResult {
  /** The merged catalog. It is valid even with conflicts. */
  catalog: Catalog;
  /** Its entries that the two sides translated differently. Each is fuzzy and holds both texts. */
  conflicts: Message[];
}

/**
 * Merges two catalogs that both grew from `base`, entry by entry, as a version control system would.
 * Dates, references, comments and order never conflict. No finished translation or note that a side
 * added is lost, and a finished translation beats a fuzzy one.
 *
 * @example
 * ```ts
 * import { mergeThreeWay, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const version = (a: string, b: string) => parsePo(`msgid "a" msgstr "${a}" msgid "b" msgstr "${b}"`);
 * const { catalog, conflicts } = mergeThreeWay(version("", ""), version("A", ""), version("", "B"));
 * assertEquals(catalog.messages.map(({ msgstr }) => msgstr[0]), ["A", "B"]);
 * assertEquals(conflicts, []);
 * ```
 */
export function mergeThreeWay(base: Catalog, ours: Catalog, theirs: Catalog): ThreeWayResult {
  return mergeVersions(
    asCatalog(base, "base"),
    asCatalog(ours, "ours"),
    asCatalog(theirs, "theirs"),
    hasTranslation,
  );
}

/**
 * `canBeObsolete` says which obsolete entries the caller's writer keeps. One that it would leave out
 * stays live, if it holds new work.
 */
export function mergeVersions(
  base: Catalog,
  ours: Catalog,
  theirs: Catalog,
  canBeObsolete: (message: Message) => boolean = () => true,
): ThreeWayResult {
  const versions = inOneCharset(base, ours, theirs);
  const [inBase, oursAsGiven, theirsAsGiven] = versions.map(indexEntries);
  const inOurs = followRewordings(inBase, oursAsGiven, theirsAsGiven);
  const inTheirs = followRewordings(inBase, theirsAsGiven, oursAsGiven);
  const isGuess = guessTest(versions);
  const merged: Message[] = [], conflictKeys = new Set<string>();
  for (const key of mergeOrder([[...inBase.keys()], [...inOurs.keys()], [...inTheirs.keys()]])) {
    const old = inBase.get(key), own = inOurs.get(key), other = inTheirs.get(key);
    const { message, isConflict } = own && other
      ? mergeSharedEntry([old, own, other], isGuess)
      : { message: mergeLoneEntry(old, (own ?? other)!), isConflict: false };
    if (!message) continue;
    const staysLive = message.obsolete && !canBeObsolete(message) &&
      [own, other].some((side) => side && !side.obsolete && hasNewWork(old, side));
    merged.push(copyMessage(staysLive ? { ...message, obsolete: false } : message));
    if (isConflict) conflictKeys.add(key);
  }
  const messages = withCharsetOf(versions[1], merged);
  const conflicts = messages.filter((message) => conflictKeys.has(keyOf(message)));
  return { catalog: { messages, file: ours.file }, conflicts };
}
