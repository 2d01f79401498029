import { CatalogError } from "../../catalog/diagnostic.ts";
import { findHeader } from "../../catalog/header.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import { dayOf, peekFileField } from "../sets/peek_header.ts";

export interface KnownCatalog {
  /** The live ones, in UTF-8. */
  messages: Message[];
  header: Message | undefined;
}

/** Of these files, the one that was merged last, and can be read, and has messages. */
export function readKnown(files: FileSystem, paths: string[]): KnownCatalog {
  const dated = paths.map((path) => ({
    path,
    day: paths.length > 1 && dayOf(peekFileField(files, path, "POT-Creation-Date")) || "",
    size: files.status(path)?.size ?? 0,
  }));
  dated.sort((a, b) => a.day === b.day ? b.size - a.size : a.day < b.day ? 1 : -1);
  for (const { path: file } of dated) {
    try {
      const { messages: all } = readPo(files.readFile(file), { file, allowDuplicates: true });
      const charset = charsetOf(all),
        convert = (one: Message) => convertMessage(one, charset, UTF_8, file);
      const messages = all.filter(isLive).map(convert), header = findHeader(all);
      if (messages.length > 0) return { messages, header: header && convert(header) };
    } catch (error) {
      // msgkit check reports it.
      if (!(error instanceof CatalogError)) throw error;
    }
  }
  return { messages: [], header: undefined };
}
