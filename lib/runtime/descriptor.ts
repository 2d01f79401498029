/** A message that is declared now, and translated when a look-up is given it. */
export interface MessageDescriptor<Id extends string = string> {
  /** The source text. */
  readonly msgid: Id;
  /** Its context. */
  readonly msgctxt?: string | undefined;
  /** It has none: see {@link PluralDescriptor}. */
  readonly msgidPlural?: undefined;
}

/** A descriptor for `ngettext`, or for `parts` with a count. */
export interface PluralDescriptor<Id extends string = string> {
  /** The source text for one. */
  readonly msgid: Id;
  /** Its context. */
  readonly msgctxt?: string | undefined;
  /** The source text for many. */
  readonly msgidPlural: Id;
}

/**
 * Declares a message before the language is known, as in a table at the top of a module.
 *
 * @example
 * ```ts
 * import { msg, Translator } from "@msgkit/gettext/runtime";
 * import { assertEquals } from "@std/assert";
 *
 * const OPEN = msg("Open"), BOOKS = msg("{n} book", "{n} books");
 * const { gettext, ngettext } = new Translator();
 * assertEquals([gettext(OPEN), ngettext(BOOKS, 3, { n: 3 })], ["Open", "3 books"]);
 * ```
 */
export function msg<Id extends string>(msgid: Id): MessageDescriptor<Id>;
/** Declares a message with a plural. */
export function msg<Id extends string, Plural extends string>(
  msgid: Id,
  msgidPlural: Plural,
): PluralDescriptor<Id | Plural>;
export function msg(msgid: string, msgidPlural?: unknown): MessageDescriptor | PluralDescriptor {
  // In `texts.map(msg)`, the second argument is a number.
  return typeof msgidPlural === "string" ? { msgid, msgidPlural } : { msgid };
}

/** Like {@link msg}, in a context. */
export function pmsg<Id extends string>(msgctxt: string, msgid: Id): MessageDescriptor<Id>;
/** Declares a message with a plural, in a context. */
export function pmsg<Id extends string, Plural extends string>(
  msgctxt: string,
  msgid: Id,
  msgidPlural: Plural,
): PluralDescriptor<Id | Plural>;
export function pmsg(
  msgctxt: string,
  msgid: string,
  msgidPlural?: string,
): MessageDescriptor | PluralDescriptor {
  return { msgctxt, ...msg(msgid, msgidPlural!) };
}
