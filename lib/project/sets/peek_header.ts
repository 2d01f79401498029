import { attempt } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readCatalogFile } from "./read_catalog.ts";

/** How far into a file its header is looked for. Long lists of translators come before it. */
const HEADER_REACH = 65536;

/** The start of a PO file, as far as its header may reach. */
export function peekText(bytes: Uint8Array, size = HEADER_REACH): string {
  // Without its NULs, UTF-16 reads as ASCII.
  return new TextDecoder().decode(bytes.subarray(0, size)).replaceAll("\0", "");
}

/** A header field's value as a PO file's line has it, without parsing the file. */
export function peekField(bytes: Uint8Array, name: string): string | undefined {
  const start = peekText(bytes);
  return new RegExp(`(?:"|\\\\n)${name}: *([^\\\\"]*)`).exec(start)?.[1].trim() || undefined;
}

/** The like for a file. One that cannot be read has no fields; whoever needs it reports that. */
export function peekFileField(files: FileSystem, path: string, name: string): string | undefined {
  return attempt(() => peekField(readCatalogFile(files, path), name));
}

/** Whether a PO file's text has an entry beside its header. */
export function hasMessages(text: string): boolean {
  return /^msgid +(?:"[^"]|""\s+")/m.test(text);
}

/** The day of a header's date, which sorts as text. Undefined for a placeholder. */
export function dayOf(date: string | undefined): string | undefined {
  return /^\d{4}-\d\d-\d\d/.exec(date ?? "")?.[0];
}
