/**
 * A compiled catalog as plain data: what `msgkit compile --format=json` writes, and what importing a
 * PO file gives under the Vite plug-in.
 */
export interface JsonCatalog {
  /** The format's version. */
  version: 1;
  /** Such as `"pt_BR"`. */
  language?: string | undefined;
  /** The value of the header's `Plural-Forms`. Without it, the English rule holds. */
  pluralForms?: string | undefined;
  /** By msgid, after any context and `"\u0004"`. A plural entry has a list of forms. */
  messages: Record<string, string | string[]>;
}

/** A {@link JsonCatalog} as TypeScript sees an imported JSON file, whose version is any number. */
export type ImportedCatalog = Omit<JsonCatalog, "version"> & { version: number };
