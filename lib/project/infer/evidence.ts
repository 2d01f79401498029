import { attempt } from "../../catalog/diagnostic.ts";
import { findHeader } from "../../catalog/header.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { dayOf, peekFileField } from "../sets/peek_header.ts";
import { readCatalogFile, readKnownCatalog } from "../sets/read_catalog.ts";

/** What one domain's files show, from which its settings are inferred. Paths start from the top. */
export interface Evidence extends KnownMessages {
  /** The folder that holds all its languages, such as `po`, `src/app/locale` or `.`. */
  folder: string;
  /** From the catalogs' names, or else the template's. Undefined if neither tells. */
  domain: string | undefined;
  /** None in a project that is only being started. */
  catalogs: string[];
  template: string | undefined;
  /** The `folder` of each other set, once for each of its domains. */
  otherFolders: string[];
}

/** What the project's own tools last found. */
interface KnownMessages {
  /** The live ones, in UTF-8. */
  messages: Message[];
  /** The header of their file, with its comments. */
  header: Message | undefined;
}

/** Reads the one of these files that was merged last, and can be read, and has messages. */
export function readNewest(files: FileSystem, paths: string[]): KnownMessages & { file?: string } {
  const dated = paths.map((path) => ({
    path,
    day: paths.length > 1 && dayOf(peekFileField(files, path, "POT-Creation-Date")) || "",
    size: files.status(path)?.size ?? 0,
  }));
  dated.sort((a, b) => a.day === b.day ? b.size - a.size : a.day < b.day ? 1 : -1);
  for (const { path } of dated) {
    // A fault is for msgkit check to report.
    const all = attempt(() => readKnownCatalog(readCatalogFile(files, path), path))?.messages ?? [];
    if (all.some(isLive)) {
      return { messages: all.filter(isLive), header: findHeader(all), file: path };
    }
  }
  return { messages: [], header: undefined };
}
