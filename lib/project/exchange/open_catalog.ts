// A catalog as export and import see it: in Unicode, with each entry's texts and tag.

import { headerText } from "../../catalog/header.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { OPAQUE } from "../../charset/registry.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { type KeyTexts, readKeyTexts, textKey } from "../../check/keys/key_texts.ts";
import { catalogTag, entryTag } from "../../exchange/ids.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { isSingularForm, type PluralForm, pluralUsage } from "../../locale/plural_usage.ts";
import { PoDocument } from "../../syntax/po/edit/document.ts";
import type { CatalogSet, ProjectCatalog } from "../sets/catalog_set.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";

/** A catalog that exists, before it is read. */
export interface Place {
  catalog: ProjectCatalog;
  set: CatalogSet;
  /** From the project's top, so that it is the same from every folder. */
  name: string;
  tag: string;
}

export interface OpenEntry {
  /** As the file has it. */
  saved: Message;
  /** In Unicode. */
  message: Message;
  tag: string;
  /** The text that each form translates. */
  sources: string[];
}

export interface OpenCatalog extends Place {
  read: Uint8Array;
  document: PoDocument;
  header: string;
  plurals: PluralForm[];
  keyTexts: KeyTexts;
  entries: OpenEntry[];
}

export function placesOf(sets: CatalogSet[]): Place[] {
  return sets.flatMap((set) =>
    set.catalogs.filter(({ exists }) => exists).map((catalog) => {
      const name = joinPath(set.folder, catalogPath(set.pattern, catalog.language, set.domain));
      return { catalog, set, name, tag: catalogTag(name) };
    })
  );
}

export function openCatalog(files: FileSystem, place: Place): OpenCatalog {
  const { path: file, language, source, isSource } = place.catalog;
  const read = readCatalogFile(files, file), document = new PoDocument(read, { file });
  const { messages } = document.catalog, header = headerText(messages) ?? "";
  const plurals = pluralUsage(header, language), charset = charsetOf(messages);
  const keyTexts: KeyTexts = source === undefined || isSource
    ? new Map()
    : readKeyTexts(() => readCatalogFile(files, source), false);
  const entries = messages.filter(isLive).map((saved): OpenEntry => {
    const isUnicode = charset === UTF_8 || charset === OPAQUE;
    const message = isUnicode ? saved : convertMessage(saved, charset, UTF_8, file);
    const { msgctxt, msgid, msgidPlural } = message;
    const { singular, plural } = keyTexts.get(textKey(message)) ??
      { singular: msgid, plural: msgidPlural };
    const sources = msgidPlural === undefined
      ? [singular]
      : plurals.map((form) => isSingularForm(form) ? singular : plural!);
    return {
      saved,
      message,
      sources,
      tag: entryTag([msgctxt, msgid, msgidPlural, singular, plural]),
    };
  });
  return { ...place, read, document, header, plurals, keyTexts, entries };
}

/** The forms that need a text: not one for fractions, which gettext never asks for. */
export function neededForms({ message, sources }: OpenEntry, { plurals }: OpenCatalog): number[] {
  return [...sources.keys()].filter((form) =>
    message.msgidPlural === undefined || plurals[form].samples.length > 0
  );
}
