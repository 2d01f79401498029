import type { Catalog } from "../../catalog/catalog.ts";
import { catalogError } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readPo } from "../../syntax/po/read/parse.ts";

/** A catalog's header and live messages in UTF-8, as a record of what its project's tools found. */
export function readKnownCatalog(bytes: Uint8Array, file: string, flagsOnly = false): Catalog {
  const { messages } = readPo(bytes, { file, allowDuplicates: true, flagsOnly }),
    charset = charsetOf(messages);
  const live = messages.filter(({ obsolete }) => !obsolete);
  const convert = (message: Message) => convertMessage(message, charset, UTF_8, file);
  return { messages: charset === UTF_8 ? live : live.map(convert), file };
}

/** Reading a pipe would wait for ever. */
export function readCatalogFile(files: FileSystem, file: string): Uint8Array {
  const status = files.status(file);
  if (status?.kind !== "other") return files.readFile(file, status);
  const hint = "remove it, or put a catalog in its place";
  throw catalogError("cannot-read", "this is a pipe or a device, and not a regular file", {
    file,
    hint,
  });
}
