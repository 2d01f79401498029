import { groupBy } from "../../../catalog/group_by.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { endingOf } from "../../../files/paths.ts";
import { readAnyText } from "../../sources/source_text.ts";

/** A document may quote any old message. So many in one kind of file are no chance. */
const EVIDENCE = 8;

const AFTER_NAME = /^\S+ +[-\u2013\u2014:] +(\S.*)/;

/**
 * Texts that a build copies from documents into its code, such as the summaries of manual pages.
 * They end a line that starts with a name, as in `tool - Do a thing`.
 */
export function findInDocuments(
  files: FileSystem,
  documents: string[],
  texts: ReadonlySet<string>,
): Map<string, { path: string; line: number }> {
  const places = new Map<string, { path: string; line: number }>();
  for (const path of texts.size < EVIDENCE ? [] : documents) {
    readAnyText(files, path)?.split("\n").forEach((line, index) => {
      const text = AFTER_NAME.exec(line)?.[1].trimEnd() ?? "";
      if (texts.has(text) && !places.has(text)) places.set(text, { path, line: index + 1 });
    });
  }
  const kinds = [...groupBy([...places], ([, { path }]) => endingOf(path)).values()];
  return new Map(kinds.filter(({ length }) => length >= EVIDENCE).flat());
}
