// Reads what a set held before an extraction.

import type { Catalog } from "../../catalog/catalog.ts";
import { CatalogError } from "../../catalog/diagnostic.ts";
import { headerText } from "../../catalog/header.ts";
import { isLive } from "../../catalog/message.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import type { Report } from "../jobs/job.ts";
import { type Origin, sourceCatalogOf } from "../sets/origins.ts";
import { asTemplate } from "../update/as_template.ts";
import { isAhead } from "./known_messages.ts";

export function readOld(files: FileSystem, origin: Origin): Catalog | undefined {
  const { template } = origin, source = sourceCatalogOf(origin);
  if (source) return asTemplate(readCatalog(files.readFile(source.path), source.path));
  return template !== undefined && files.status(template)
    ? readCatalog(files.readFile(template), template)
    : undefined;
}

/** The catalogs that may know more than the template: all, if it has no messages. */
export function catalogsAhead(
  files: FileSystem,
  origin: Origin,
  template: Catalog | undefined,
  report: Report,
): Catalog[] {
  const since = template?.messages.some(isLive) && headerText(template.messages) || "";
  return origin.catalogs.filter(({ exists }) => exists).flatMap(({ path }) => {
    try {
      const bytes = files.readFile(path);
      return isAhead(bytes, since) ? readCatalog(bytes, path) : [];
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      report({ ...error.diagnostics[0], severity: "warning" });
      return [];
    }
  });
}

function readCatalog(bytes: Uint8Array, file: string): Catalog {
  return { messages: readPo(bytes, { file, allowDuplicates: true }).messages, file };
}
