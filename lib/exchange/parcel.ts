// What goes out to be translated, and what comes back, whatever the kind of file.

import type { Message } from "../catalog/message.ts";
import type { MessageSyntax } from "../format/pieces/split.ts";
import type { PluralForm } from "../locale/plural_usage.ts";

/** The content of one exported file. All its text is Unicode. */
export interface Parcel {
  /** As the catalogs' paths spell it. */
  language: string;
  sourceLanguage: string;
  catalogs: SentCatalog[];
}

export interface SentCatalog {
  /** From the project's top. */
  path: string;
  header: string;
  messages: SentMessage[];
}

export interface SentMessage {
  entry: Message;
  syntax: MessageSyntax;
  /** What the translator should know: the source's comments, and then earlier translators'. */
  notes: string[];
  forms: SentForm[];
}

/** One string to translate. */
export interface SentForm {
  /** Leads back to its catalog, entry and form. It starts with a letter, and is an XML name. */
  id: string;
  source: string;
  /** Empty unless it is finished. */
  translation: string;
  /** The text of a fuzzy entry. It stands apart, so that a file which nobody touched approves nothing. */
  suggestion: string;
  /** The source that the suggestion was made for. */
  previousSource: string | undefined;
  plural: PluralForm | undefined;
}

/** One string as it came back. Other tools drop things, so nearly all may be missing. */
export interface ReturnedForm {
  /** Where it stands in the file: the line, or a sheet's row. */
  line: number | undefined;
  /** Empty if it was not translated. */
  translation: string;
  id?: string | undefined;
  source?: string | undefined;
  context?: string | undefined;
  /** For a form of a PO entry, whose `source` is the msgid. */
  plural?: { source: string; index: number; header: string } | undefined;
  /** The language that the file says it is in. */
  language?: string | undefined;
  /** Whether the file marks it as needing review. */
  isFuzzy?: boolean | undefined;
  /** Why the translation cannot be trusted, such as `the cell is a date, and no longer text`. */
  fault?: string | undefined;
}

export type Writer = (parcel: Parcel) => Uint8Array;

/** Throws a `CatalogError` that names the place and the cause, if the file cannot be read at all. */
export type Reader = (bytes: Uint8Array, file: string) => ReturnedForm[];
