import type { ReadOptions } from "../../catalog/diagnostic.ts";
import { domainLineError } from "../../syntax/po/edit/document.ts";
import { readSaved } from "../../syntax/po/edit/saved_text.ts";

/** Every entry as the file has it: unlike in a `PoDocument`, duplicates and twins stay apart. */
export const AS_SAVED = { allowDuplicates: true, recordSpans: true, keepHeader: true } as const;

export function readSavedEntries(
  bytes: Uint8Array,
  options: ReadOptions,
): ReturnType<typeof readSaved> {
  const read = readSaved(bytes, { ...options, ...AS_SAVED }), [domain] = read.parsed.domainLines;
  if (domain) throw domainLineError(options.file, domain.line);
  return read;
}
