import { type Catalog, DEFAULT_DOMAIN } from "../../catalog/catalog.ts";
import { copyMessage, type Message, messageKey } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessages } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { mergeLoneEntry, mergeSharedEntry } from "./entry.ts";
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
 * Dates, references, comments and order never conflict, and no new translation is lost.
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
  const charset = charsetOf(ours.messages);
  const agree = charset === charsetOf(theirs.messages);
  const [inBase, inOurs, inTheirs] = [base, ours, theirs].map(({ messages, file }) => {
    const converted = agree ? messages : convertMessages(messages, UTF_8, file);
    return new Map(
      converted.map((one) => [`${one.domain ?? DEFAULT_DOMAIN}\0${messageKey(one)}`, one]),
    );
  });
  const messages: Message[] = [], conflicts: Message[] = [];
  for (const key of mergeOrder([[...inBase.keys()], [...inOurs.keys()], [...inTheirs.keys()]])) {
    const old = inBase.get(key), own = inOurs.get(key), other = inTheirs.get(key);
    const { message, isConflict } = own && other
      ? mergeSharedEntry([old, own, other])
      : { message: mergeLoneEntry(old, (own ?? other)!), isConflict: false };
    if (message) messages.push(copyMessage(message));
    if (isConflict) conflicts.push(messages.at(-1)!);
  }
  return { catalog: { messages, file: ours.file }, conflicts };
}
