import { attempt } from "../../../catalog/diagnostic.ts";
import { isCompiled, type Message } from "../../../catalog/message.ts";
import { indexMessages } from "../../../catalog/message_index.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import type { CatalogSet } from "../../sets/catalog_set.ts";
import { readCatalogFile, readKnownCatalog } from "../../sets/read_catalog.ts";

/** How many finished translations the set's catalogs have of these messages. */
export function countTranslations(files: FileSystem, set: CatalogSet, messages: Message[]): number {
  const index = indexMessages(messages);
  let count = 0;
  for (const { path, exists, isSource } of set.catalogs) {
    if (!exists || isSource) continue;
    const flagsOnly = true;
    const own = attempt(() =>
      readKnownCatalog(readCatalogFile(files, path), path, flagsOnly)
    )?.messages ??
      [];
    count += own.filter((message) => index.find(message) && isCompiled(message)).length;
  }
  return count;
}
