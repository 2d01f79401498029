// Finds the entry and the form that each returned string translates.

import { groupBy } from "../../catalog/group_by.ts";
import { messageKey } from "../../catalog/message.ts";
import { readId } from "../../exchange/ids.ts";
import type { ReturnedForm } from "../../exchange/parcel.ts";
import { lastName } from "../../files/paths.ts";
import { pluralUsage } from "../../locale/plural_usage.ts";
import { readPluralForms } from "../../plural/plural_forms.ts";
import type { OpenCatalog, OpenEntry } from "./open_catalog.ts";

export interface Match {
  open: OpenCatalog;
  entry: OpenEntry;
  form: number;
  /** Why the string is left out all the same. */
  fault?: string | undefined;
}

/** A file without ids that has this share of its matches in one catalog is a copy of that one. */
const OWN_SHARE = 0.8;

/** Gives each string's match, or undefined if its source has changed or gone. */
export function matcher(
  forms: ReturnedForm[],
  file: string,
  catalogs: OpenCatalog[],
): (returned: ReturnedForm) => Match | undefined {
  const indexes = catalogs.map((open) => new EntryIndex(open));
  const byTag = groupBy(indexes, ({ open }) => open.tag);
  let likeliest: EntryIndex[] | undefined;
  return (returned) => {
    const id = readId(returned.id);
    // If the catalog was moved, or is another region's, the entry's own tag still holds.
    const own = (id && byTag.get(id.catalog)) ?? (likeliest ??= byLikelihood(indexes, forms, file));
    for (const index of own) {
      const match = id ? index.byTag(id.entry, id.form, returned) : index.byText(returned);
      if (match) return match;
    }
    return undefined;
  };
}

function byLikelihood(indexes: EntryIndex[], forms: ReturnedForm[], file: string): EntryIndex[] {
  if (indexes.length === 1) return indexes;
  const known = new Set(
    forms.map(({ source = "", context }) => messageKey({ msgid: source, msgctxt: context })),
  );
  const found = new Set<string>();
  const ranked = indexes.map((index) => {
    const keys = index.open.entries.map(({ message }) => messageKey(message)).filter((key) =>
      known.has(key)
    );
    keys.forEach((key) => found.add(key));
    return { index, count: keys.length, isNamed: lastName(file).includes(index.open.set.domain) };
  }).sort((a, b) => b.count - a.count || +b.isNamed - +a.isNamed);
  const isCopy = found.size > 0 && ranked[0].count >= OWN_SHARE * found.size &&
    forms.every(({ id }) => !readId(id));
  return ranked.slice(0, isCopy ? 1 : undefined).map(({ index }) => index);
}

class EntryIndex {
  readonly open: OpenCatalog;
  private tagged: Map<string, OpenEntry> | undefined;
  private bySource: Map<string, { entry: OpenEntry; source: string }[]> | undefined;
  private readonly sameRules = new Map<string, boolean>();

  constructor(open: OpenCatalog) {
    this.open = open;
  }

  byTag(tag: string, form: number, { source }: ReturnedForm): Match | undefined {
    this.tagged ??= new Map(this.open.entries.map((entry) => [entry.tag, entry]));
    const entry = this.tagged.get(tag);
    if (!entry) return undefined;
    const isOwn = !source ||
      [entry.message.msgid, ...entry.sources].some((own) => looksSame(own, source));
    const fault = form >= entry.sources.length
      ? "the catalog's plural rule has changed since the export"
      : isOwn
      ? undefined
      : "its source is not that of its id, as when one column is sorted alone";
    return { open: this.open, entry, form, fault };
  }

  byText({ source, context, plural }: ReturnedForm): Match | undefined {
    this.bySource ??= groupBy(
      this.open.entries.flatMap((entry) =>
        [...new Set([entry.message.msgid, ...entry.sources])].map((source) => ({ entry, source }))
      ),
      ({ source }) => source,
    );
    const alike = this.bySource.get(source ?? "")?.map(({ entry }) => entry) ?? [];
    // A sheet cannot tell an empty context from none.
    const inContext = alike.filter(({ message }) =>
      (message.msgctxt || undefined) === (context || undefined)
    );
    const exact = inContext.filter(({ message }) =>
      message.msgid === source && message.msgidPlural === plural?.source
    );
    const entry = exact.find(({ message }) => message.msgctxt === context) ?? exact.at(0) ??
      (plural ? undefined : inContext.at(0));
    if (!entry) return undefined;
    const { open } = this;
    if (plural) {
      const fits = plural.index < entry.sources.length && this.hasRule(plural.header);
      return {
        open,
        entry,
        form: plural.index,
        fault: fits ? undefined : "it is made for another plural rule",
      };
    }
    const isPlural = entry.message.msgidPlural !== undefined;
    const fault = isPlural
      ? "the message has plural forms, and nothing tells which one this is"
      : undefined;
    return { open, entry, form: 0, fault };
  }

  /** Two rules with as many forms may still order them otherwise. */
  private hasRule(header: string): boolean {
    if (!this.sameRules.has(header)) {
      const { plurals, catalog } = this.open;
      const used = (forms: typeof plurals) =>
        forms.map(({ samples }) => samples.join()).join(";").replace(/;+$/, "");
      const isSame = !readPluralForms(header) ||
        used(pluralUsage(header, catalog.language)) === used(plurals);
      this.sameRules.set(header, isSame);
    }
    return this.sameRules.get(header)!;
  }
}

/** Spreadsheets trim cells, and make numbers and dates of some. The id is surer than such a source. */
function looksSame(own: string, returned: string): boolean {
  const letters = (text: string) => text.toLowerCase().replace(/\P{L}/gu, "");
  return letters(own) === letters(returned) || !/\p{L}{4}/u.test(returned) && /\d|^[=+-]/.test(own);
}
