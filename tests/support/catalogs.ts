import { assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError, createMessage, type Diagnostic } from "../../mod.ts";
import { messageKey } from "../../lib/catalog/message.ts";
import { inRepository } from "../../tools/support/repository.ts";

export const utf8 = (text: string) => new TextEncoder().encode(text);
export const latin1 = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));

export const sample = (name: string) => Deno.readFileSync(inRepository("testdata", "sample", name));
export const sampleText = (name: string) => new TextDecoder().decode(sample(name));

/** Three lines: a header with a charset and any more fields, and a blank line. */
export const header = (charset = "UTF-8", more = "") =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n${more}"\n\n`;

export const entry = (msgid: string, msgstr = "", flags = "") =>
  `${flags && `#, ${flags}\n`}msgid "${msgid}"\nmsgstr "${msgstr}"\n\n`;

export function errorsOf(action: () => unknown): Diagnostic[] {
  return assertThrows(action, CatalogError).diagnostics;
}

/** `line:column code` for each diagnostic. */
export const places = (diagnostics: Diagnostic[]) =>
  diagnostics.map(({ line, column, code }) => `${line}${column ? ":" + column : ""} ${code}`);

const text = fc.string({ unit: fc.constantFrom(...'ab %"\\\n\t-é中😀\uff5e'), size: "medium" });
const word = fc.string({ unit: fc.constantFrom(..."abé中"), minLength: 1 });
const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

/** Translated messages with distinct keys, using every field that a PO file holds. */
export const arbitraryMessages = fc.uniqueArray(
  fc.record({
    msgctxt: optional(text),
    msgid: text.map((id) => id || "id"),
    msgidPlural: optional(text),
    msgstr: fc.array(text.map((form) => form || "form"), { minLength: 1, maxLength: 3 }),
    comments: fc.array(word, { maxLength: 2 }),
    extractedComments: fc.array(word, { maxLength: 2 }),
    references: fc.uniqueArray(word.map((name) => name + ":7"), { maxLength: 12 }),
    flags: fc.subarray(["fuzzy", "python-format", "range: 1..5", "no-wrap", "max-length:20"]),
    previous: optional(
      fc.record({ msgctxt: optional(text), msgid: text, msgidPlural: optional(text) }),
    ),
  }).map((fields) =>
    createMessage({
      ...fields,
      previous: fields.previous && { ...fields.previous },
      msgstr: fields.msgidPlural === undefined ? fields.msgstr.slice(0, 1) : fields.msgstr,
    })
  ),
  { selector: messageKey },
);
