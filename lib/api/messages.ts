import { asCatalog, asMessage, asString, messagesOf } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { hasHeaderKey, hasTranslation, isFuzzy, isLive, type Message } from "../catalog/message.ts";
import { countMessages } from "../catalog/statistics.ts";

/**
 * Makes a message from a `msgid` and any other fields; the rest are empty.
 *
 * @example
 * ```ts
 * import { createMessage, stringifyPo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const messages = [createMessage({ msgid: "Open", msgstr: "Ouvrir" })];
 * assertEquals(stringifyPo({ messages }), 'msgid "Open"\nmsgstr "Ouvrir"\n');
 * ```
 */
export function createMessage(
  fields: Partial<Omit<Message, "msgstr">> & { msgid: string; msgstr?: string | string[] },
): Message {
  return asMessage(fields);
}

/**
 * The catalog's own entry for a source text, so changing it changes the catalog. Without `msgctxt`
 * it finds the entry that has no context. Obsolete entries are not found.
 *
 * @example
 * ```ts
 * import { findMessage, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = parsePo('msgctxt "menu"\nmsgid "Open"\nmsgstr "Ouvrir"\n');
 * assertEquals(findMessage(catalog, "Open", "menu")?.msgstr, ["Ouvrir"]);
 * assertEquals(findMessage(catalog, "Open"), undefined);
 * ```
 */
export function findMessage(
  catalog: Catalog,
  msgid: string,
  msgctxt?: string,
): Message | undefined {
  const messages = messagesOf(catalog), context = msgctxt ?? null;
  asString(msgid, "msgid");
  asString(context ?? "", "msgctxt");
  return messages.find((message) =>
    message?.msgid === msgid && (message.msgctxt ?? null) === context && !message.obsolete
  );
}

/** What {@link messageState} gives. Only a `"translated"` message reaches the program's users. */
export type MessageState = "translated" | "fuzzy" | "missing" | "obsolete" | "header";

/**
 * The one state that an entry is in. As in gettext, a translation is missing if its first form is
 * empty, even when the entry is marked fuzzy.
 *
 * @example
 * ```ts
 * import { messageState, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const { messages } = parsePo('#, fuzzy\nmsgid "a"\nmsgstr "A"\n\nmsgid "b"\nmsgstr ""\n');
 * assertEquals(messages.map(messageState), ["fuzzy", "missing"]);
 * ```
 */
export function messageState(message: Message): MessageState {
  const entry = asMessage(message);
  if (entry.obsolete) return "obsolete";
  if (hasHeaderKey(entry)) return "header";
  if (!hasTranslation(entry)) return "missing";
  return isFuzzy(entry) ? "fuzzy" : "translated";
}

/** How far a catalog is translated. */
export interface CatalogStatistics {
  /** Messages with a finished translation. */
  translated: number;
  /** Messages whose translation needs review. */
  fuzzy: number;
  /** Messages without a translation. */
  missing: number;
  /** The sum of the three. */
  total: number;
  /** The share that is translated, rounded down to a tenth so that 100 means complete. 0 if empty. */
  percent: number;
}

/**
 * Counts the messages in each {@link MessageState}. The header and obsolete entries do not count.
 *
 * @example
 * ```ts
 * import { parsePo, statistics } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = parsePo('msgid "a"\nmsgstr "A"\n\nmsgid "b"\nmsgstr ""\n');
 * assertEquals(statistics(catalog), { translated: 1, fuzzy: 0, missing: 1, total: 2, percent: 50 });
 * ```
 */
export function statistics(catalog: Catalog): CatalogStatistics {
  const live = asCatalog(catalog).messages.filter(isLive), total = live.length;
  const { translated, fuzzy, untranslated: missing } = countMessages(live);
  const percent = Math.floor(1000 * translated / (total || 1)) / 10;
  return { translated, fuzzy, missing, total, percent };
}
