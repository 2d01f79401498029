// The id of an exported string. It survives sorting, and cells that a spreadsheet has damaged.

/** Each part is a short hash. */
export interface FormId {
  catalog: string;
  /** Of all the source's texts, so that an entry whose source has changed is not found. */
  entry: string;
  form: number;
  /** Of the translation that was sent, if there was one. */
  sent: string | undefined;
}

const ID = /^m([\da-z]{5})([\da-z]{10})(?:\.(\d{1,3}))?(?:_([\da-z]{6}))?$/;

/** Two FNV-like sums, which give 52 bits. */
function hash(text: string, length: number): string {
  let low = 0x811c9dc5, high = 0x9e3779b9;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ low ^ high >>> 15, 0x2c1b3c6d);
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36).padStart(length, "0").slice(-length);
}

export function catalogTag(path: string): string {
  return hash(path, 5);
}

export function entryTag(texts: (string | undefined)[]): string {
  return hash(JSON.stringify(texts), 10);
}

export function sentTag(translation: string, isFuzzy = false): string {
  return hash(+isFuzzy + translation, 6);
}

export function spellId({ catalog, entry, form, sent }: FormId): string {
  return `m${catalog}${entry}${form > 0 ? "." + form : ""}${sent ? "_" + sent : ""}`;
}

/** Undefined for the id of another tool. */
export function readId(id: string | undefined): FormId | undefined {
  const [, catalog, entry, form = "0", sent] = ID.exec(id?.trim().toLowerCase() ?? "") ?? [];
  return catalog === undefined ? undefined : { catalog, entry, form: Number(form), sent };
}
