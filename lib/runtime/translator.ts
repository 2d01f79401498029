import type { Catalog } from "../catalog/catalog.ts";
import { messageKey } from "../catalog/message.ts";
import { evaluate } from "../plural/expression.ts";
import { readPluralForms } from "../plural/plural_forms.ts";
import type { ImportedCatalog } from "../syntax/json/json_catalog.ts";
import type { MessageDescriptor, PluralDescriptor } from "./descriptor.ts";
import { expect } from "./expect.ts";
import { fill, type ValuesFor } from "./format.ts";
import {
  type IntlOptions,
  isRightToLeft,
  validTag,
  valueFormatter,
  wholeStandIns,
} from "./intl.ts";
import { tagOf } from "./locale.ts";
import { type Entry, openMo, type Table } from "./mo_table.ts";
import { type Part, type PartValuesFor, toParts } from "./parts.ts";

/** What a program asks a {@link Translator} for. */
export interface MessageRequest {
  /** The source text. */
  msgid: string;
  /** The context, from `pgettext` and `npgettext`. */
  msgctxt: string | undefined;
  /** The plural source text, from `ngettext` and `npgettext`. */
  msgidPlural: string | undefined;
  /** The number that chooses the plural form, from `ngettext` and `npgettext`. */
  count: number | undefined;
}

/** Gives the translation, or undefined if it has none. */
export type Lookup = (request: MessageRequest) => string | undefined;

/** Options for making a {@link Translator}. */
export interface TranslatorOptions {
  /** Sees each message that has no translation. A string that it returns is used as the text. */
  onMissing?: ((request: MessageRequest) => string | undefined | void) | undefined;
  /** Its language, as a tag or a locale's name. By default the catalog tells, or a chain's first link. */
  language?: string | undefined;
  /** Writes the numbers and dates in placeholders as its language does, through `Intl`. */
  intl?: boolean | IntlOptions | undefined;
}

/** Misses are remembered too, but a server's users could otherwise fill its memory with them. */
const MISSES_REMEMBERED = 10_000;

/**
 * Translates messages. It never changes, so switching language is using another one, and its
 * methods work when taken off it.
 *
 * @example
 * ```ts
 * import { encodeMo, parsePo, Translator } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const bytes = encodeMo(parsePo('msgid "Open"\nmsgstr "Ouvrir"\n'));
 * const { gettext: _ } = Translator.fromMo(bytes);
 * assertEquals([_("Open"), _("Close")], ["Ouvrir", "Close"]);
 * ```
 */
export class Translator {
  // `declare` keeps the names of the fields out of the bundle, which has a size limit.
  /** The translation, or undefined: without the source text or `onMissing` stepping in. */
  declare readonly lookup: Lookup;
  /** The BCP 47 tag of its language, for `Intl` and `<html lang>`, if that is known. */
  declare readonly language?: string | undefined;
  /** Translates a message. Like the other three, it fills in placeholders only if `values` are given. */
  declare readonly gettext: {
    <Id extends string, Values extends ValuesFor<Id>>(
      msgid: Id | MessageDescriptor<Id>,
      values: Values,
    ): string;
    (message: string | MessageDescriptor): string;
    (msgid: string): string;
  };
  /** Translates a message in the plural form for `count`. */
  declare readonly ngettext: {
    <Id extends string, Values extends ValuesFor<Id>>(
      message: PluralDescriptor<Id>,
      count: number,
      values: Values,
    ): string;
    (message: PluralDescriptor, count: number): string;
    <Id extends string, Plural extends string, Values extends ValuesFor<Id | Plural>>(
      msgid: Id,
      msgidPlural: Plural,
      count: number,
      values: Values,
    ): string;
    (msgid: string, msgidPlural: string, count: number): string;
  };
  /** Translates a message in a context. */
  declare readonly pgettext: {
    <Id extends string, Values extends ValuesFor<Id>>(
      msgctxt: string,
      msgid: Id,
      values: Values,
    ): string;
    (msgctxt: string, msgid: string): string;
  };
  /** Translates a message in a context, in the plural form for `count`. */
  declare readonly npgettext: {
    <Id extends string, Plural extends string, Values extends ValuesFor<Id | Plural>>(
      msgctxt: string,
      msgid: Id,
      msgidPlural: Plural,
      count: number,
      values: Values,
    ): string;
    (msgctxt: string, msgid: string, msgidPlural: string, count: number): string;
  };
  /**
   * Translates a message with tags, such as `Read <a>the rules</a>`, into a list for a framework to
   * render. A tag's function gets the parts inside it. A tag without a function stays text.
   */
  declare readonly parts: {
    <Id extends string, Values extends PartValuesFor<Id>>(
      msgid: Id | MessageDescriptor<Id>,
      values: Values,
    ): Part<Values>[];
    <Id extends string, Values extends PartValuesFor<Id>>(
      message: PluralDescriptor<Id>,
      count: number,
      values: Values,
    ): Part<Values>[];
  };

  /** A translator over the application's own look-up. Without one, it gives the source text. */
  constructor(
    lookup: Lookup = () => undefined,
    { onMissing, language, intl }: TranslatorOptions = {},
  ) {
    expect(typeof lookup === "function", "a function");
    const tag = this.language = tagOf(language);
    const formatValue = intl
      ? valueFormatter({ locale: validTag(tag), ...intl as IntlOptions })
      : undefined;
    const translate = (
      msgctxt: string | undefined,
      msgid: string,
      msgidPlural?: string,
      count?: number,
      values?: unknown,
      render: typeof toParts | typeof fill = fill,
    ) => {
      expect(typeof msgid === "string", "a string");
      if (msgidPlural !== undefined) {
        expect(count !== undefined, "a count");
        count = Number(count);
      }
      const request = { msgid, msgctxt, msgidPlural, count };
      const found = lookup(request) ?? onMissing?.(request);
      const source = msgidPlural === undefined || Math.abs(count!) === 1 ? msgid : msgidPlural;
      const text = typeof found === "string" ? found : source;
      // In `texts.map(gettext)`, the second argument is a number.
      return (values && typeof values === "object"
        ? render(text, values, source, formatValue)
        : text) as never;
    };
    /** A plural descriptor's count comes before its values. */
    const described = (
      message: unknown,
      second: unknown,
      third?: unknown,
      render?: typeof toParts,
    ) => {
      const { msgctxt, msgid = message as string, msgidPlural } = Object(
        message,
      ) as PluralDescriptor;
      return msgidPlural
        ? translate(msgctxt, msgid, msgidPlural, second as number, third, render)
        : translate(msgctxt, msgid, undefined, undefined, second, render);
    };
    this.lookup = lookup;
    this.gettext = (message: unknown, values?: unknown) =>
      typeof message === "string"
        ? translate(undefined, message, undefined, undefined, values)
        : described(message, values);
    this.ngettext = (message: unknown, second: unknown, third?: unknown, values?: unknown) =>
      typeof message === "string"
        ? translate(undefined, message, second as string, third as number, values)
        : described(message, second, third);
    this.pgettext = (msgctxt: string, msgid: string, values?: unknown) =>
      translate(msgctxt, msgid, undefined, undefined, values);
    this.npgettext = translate;
    this.parts = (message: unknown, second: unknown = {}, third: unknown = {}) =>
      described(message, second, third, toParts);
  }

  /** The direction of its language's script, for `<html dir>`. */
  get direction(): "ltr" | "rtl" {
    return isRightToLeft(this.language) ? "rtl" : "ltr";
  }

  /**
   * A translator that reads from an MO file as it goes, so the bytes must stay as they are. `file`
   * is the name to give in errors.
   *
   * @throws {CatalogError} When the file is damaged. Invalid text throws when it is looked up.
   */
  static fromMo(
    bytes: Uint8Array | ArrayBuffer,
    options: TranslatorOptions & { file?: string | undefined } = {},
  ): Translator {
    expect(bytes?.byteLength >= 0, "bytes");
    const { buffer = bytes as ArrayBuffer, byteOffset, byteLength } = bytes as Uint8Array;
    const view = new Uint8Array(buffer, byteOffset, byteLength);
    return translatorFor(openMo(view, options.file), options);
  }

  /** A translator for the entries that an MO file of the catalog would hold. */
  static fromCatalog(catalog: Catalog, options?: TranslatorOptions): Translator {
    expect(catalog?.messages, "a catalog");
    const entries = new Map<string, Entry>();
    for (const message of catalog.messages) {
      // This is `isCompiled`, for messages that may lack fields or have one string for a list.
      const key = messageKey(message), forms = [message.msgstr].flat();
      if (!message.obsolete && forms[0] && !(key && message.flags?.includes("fuzzy"))) {
        entries.set(key, { forms, isPlural: message.msgidPlural !== undefined });
      }
    }
    const header = entries.get("")?.forms[0] ?? "";
    return translatorFor({ header, find: (key) => entries.get(key) }, options);
  }

  /** A translator for what `msgkit compile --format=json` wrote, parsed, or for an imported PO file. */
  static fromJson(json: ImportedCatalog, options?: TranslatorOptions): Translator {
    expect(json?.version === 1, "a catalog");
    const { language, pluralForms = "", messages } = json;
    const find = (key: string) =>
      Object.hasOwn(messages, key)
        ? { forms: [messages[key]].flat(), isPlural: typeof messages[key] !== "string" }
        : undefined;
    return translatorFor({ header: pluralForms, find }, { language, ...options });
  }

  /** A translator that asks each in turn, such as `pt_BR` and then `pt`. Their `onMissing` is not used. */
  static chain(translators: readonly Translator[], options?: TranslatorOptions): Translator {
    const all = [translators].flat(), lookups = all.map((one) => one?.lookup);
    expect(lookups.every(Boolean), "translators");
    return new Translator((request) => {
      for (const lookup of lookups) {
        const text = lookup(request);
        if (typeof text === "string") return text;
      }
    }, { language: all[0]?.language, ...options });
  }
}

function translatorFor(table: Table, options: TranslatorOptions | undefined): Translator {
  options = { language: /^Language: *(\S+)/m.exec(table.header)?.[1], ...options };
  return new Translator(lookupIn(table, tagOf(options.language)), options);
}

function lookupIn({ header, find }: Table, tag: string | undefined): Lookup {
  const rule = readPluralForms(header), wholeFor = wholeStandIns(tag);
  const formFor = (count: number): number => {
    if (count % 1) count = wholeFor(count);
    try {
      const form = rule && evaluate(rule.expression, count);
      if (rule && form! < rule.count) return form as number;
    } catch {
      // A rule that fails for this number gives way to the English one.
    }
    return +(count !== 1);
  };
  const known = new Map<string, Entry | null>();
  let misses = 0;
  return (request) => {
    const key = messageKey(request), { count } = request;
    let entry = known.get(key);
    if (entry === undefined) {
      entry = find(key) ?? null;
      if (entry || misses++ < MISSES_REMEMBERED) known.set(key, entry);
    }
    // An empty form is no translation.
    if (entry?.isPlural) return entry.forms[formFor(Math.abs(count ?? 1))] || undefined;
    return count === undefined && entry?.forms[0] || undefined;
  };
}
