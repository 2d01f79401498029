// What a set held before an extraction.

import type { Catalog } from "../../catalog/catalog.ts";
import { attempt, type Diagnostic, type Report } from "../../catalog/diagnostic.ts";
import { commonest, groupBy } from "../../catalog/group_by.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { isLive, type Message, messageKey } from "../../catalog/message.ts";
import { indexMessages } from "../../catalog/message_index.ts";
import type { HeaderSettings } from "../../extract/core/header.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { type CatalogSet, sourceCatalogOf } from "../sets/catalog_set.ts";
import { dayOf, peekFileField } from "../sets/peek_header.ts";
import { readCatalogFile, readKnownCatalog } from "../sets/read_catalog.ts";
import { asTemplate, untranslated } from "../update/as_template.ts";

const DATE = "POT-Creation-Date";

/** The template as it is on disk, or the source language's catalog where that stands in for one. */
export function readOldTemplate(files: FileSystem, set: CatalogSet): Catalog | undefined {
  const source = sourceCatalogOf(set), file = source?.path ?? set.template;
  if (file === undefined || !files.status(file)) return undefined;
  const catalog = readKnownCatalog(files.readFile(file), file);
  return source ? asTemplate(catalog) : catalog;
}

/** The messages that a set had, as a template's. */
export interface EarlierMessages {
  /** Those of the template, of the newest catalogs, and of catalogs whose age is unknown. */
  current: Message[];
  /** Those that only older catalogs have. */
  dropped: Message[];
}

/** Reads the catalogs one at a time, newest first, except those that the template supersedes. */
export function readEarlier(
  files: FileSystem,
  set: CatalogSet,
  template: Catalog | undefined,
  report: Report,
): EarlierMessages & HeaderSettings {
  const own = knownMessages(template);
  const header = own.length > 0 && headerText(template!.messages) || "";
  const templateDay = dayOf(headerField(header, DATE)) ?? "";
  const catalogs = set.catalogs.filter(({ exists }) => exists).flatMap(({ path }) => {
    const day = dayOf(peekFileField(files, path, DATE)) ?? "";
    return day !== "" && day <= templateDay ? [] : { path, day };
  }).sort((a, b) => b.day.localeCompare(a.day));

  const current = indexMessages(own), dropped = indexMessages([]), headers: string[] = [];
  const earlier: EarlierMessages = { current: own, dropped: [] };
  let newest = templateDay;
  for (const { path, day } of catalogs) {
    const faults: Diagnostic[] = [];
    const read = (flagsOnly: boolean) =>
      attempt(
        () => readKnownCatalog(readCatalogFile(files, path), path, flagsOnly),
        (one) => faults.push(one),
      )
        ?.messages ?? [];
    const bare = read(true);
    if (faults.length > 0) report({ ...faults[0], severity: "warning" });
    headers.push(headerText(bare) ?? "");
    // A catalog without messages has dropped none.
    if (day > newest && bare.some(isLive)) newest = day;
    const isCurrent = day === "" || day === newest, index = isCurrent ? current : dropped;
    const isNew = (message: Message) =>
      isLive(message) && !current.find(message) && !index.find(message);
    // Most catalogs add nothing, and their comments and references need not be read.
    for (const message of bare.some(isNew) ? read(false) : []) {
      if (!isNew(message)) continue;
      const added = untranslated(message);
      index.add(added);
      earlier[isCurrent ? "current" : "dropped"].push(added);
    }
  }
  earlier.dropped = earlier.dropped.filter((message) => !current.find(message));
  return { ...earlier, ...commonHeaderSettings(headers) };
}

/** The live messages of the template, each once. */
export function knownMessages(template: Catalog | undefined): Message[] {
  const twins = groupBy(template?.messages.filter(isLive) ?? [], messageKey);
  return [...twins.values()].map(([first]) => first);
}

/** The package's name and bug address, as most of the catalogs give them. */
function commonHeaderSettings(headers: string[]): HeaderSettings {
  const values = (name: string) => headers.map((header) => headerField(header, name) ?? "");
  const names = values("Project-Id-Version")
    .map((value) => value.replace(/[ -](?:VERSION|v?\d+\.\d\S*)$| v?\d+$/, ""));
  const isFilledIn = (value: string) =>
    !["", "PACKAGE", "PROJECT", "EMAIL@ADDRESS"].includes(value);
  return {
    packageName: commonest(names.filter(isFilledIn)),
    bugsAddress: commonest(values("Report-Msgid-Bugs-To").filter(isFilledIn)),
  };
}
