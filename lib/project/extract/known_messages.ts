// What a set held before an extraction.

import type { Catalog } from "../../catalog/catalog.ts";
import { attempt, type Diagnostic, type Report } from "../../catalog/diagnostic.ts";
import { commonest } from "../../catalog/group_by.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { isLive, type Message, messageKey } from "../../catalog/message.ts";
import type { HeaderSettings } from "../../extract/core/header.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { type CatalogSet, sourceCatalogOf } from "../sets/catalog_set.ts";
import { dayOf, peekField } from "../sets/peek_header.ts";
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

/** The catalogs that may know more than the template: all, if it has no messages. */
export function catalogsAhead(
  files: FileSystem,
  set: CatalogSet,
  template: Catalog | undefined,
  report: Report,
): Catalog[] {
  const header = template?.messages.some(isLive) && headerText(template.messages) || "";
  const since = dayOf(headerField(header, DATE)) ?? "";
  const read = (path: string) => {
    const bytes = readCatalogFile(files, path), day = dayOf(peekField(bytes, DATE));
    return day === undefined || day > since ? readKnownCatalog(bytes, path) : undefined;
  };
  return set.catalogs.filter(({ exists }) => exists).flatMap(({ path }) => {
    const faults: Diagnostic[] = [], catalog = attempt(() => read(path), (one) => faults.push(one));
    if (faults.length > 0) report({ ...faults[0], severity: "warning" });
    return catalog ?? [];
  });
}

/** The live messages of the template, then those that only the catalogs have, as a template's. */
export function knownMessages(template: Catalog | undefined, catalogs: Catalog[]): Message[] {
  const known = new Map<string, Message>();
  for (const catalog of template ? [template, ...catalogs] : catalogs) {
    for (const message of catalog.messages) {
      const key = messageKey(message);
      if (!isLive(message) || known.has(key)) continue;
      known.set(key, catalog === template ? message : untranslated(message));
    }
  }
  return [...known.values()];
}

/** The package's name and bug address, as most of the catalogs give them. */
export function knownHeaderSettings(catalogs: Catalog[]): HeaderSettings {
  const values = (name: string) =>
    catalogs.map(({ messages }) => headerField(headerText(messages) ?? "", name) ?? "");
  const names = values("Project-Id-Version")
    .map((value) => value.replace(/[ -](?:VERSION|v?\d+\.\d\S*)$| v?\d+$/, ""));
  const isFilledIn = (value: string) =>
    !["", "PACKAGE", "PROJECT", "EMAIL@ADDRESS"].includes(value);
  return {
    packageName: commonest(names.filter(isFilledIn)),
    bugsAddress: commonest(values("Report-Msgid-Bugs-To").filter(isFilledIn)),
  };
}
