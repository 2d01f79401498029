import { asCatalog, asContent, asMessage, refuse } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { CatalogError, catalogError } from "../catalog/diagnostic.ts";
import { duplicateError } from "../catalog/duplicate.ts";
import { groupBy } from "../catalog/group_by.ts";
import { copyMessage, type Message, messageKey } from "../catalog/message.ts";
import { asOptions } from "../catalog/option_kinds.ts";
import { charsetOf } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { unknownCharsetError } from "../charset/convert.ts";
import { OPAQUE } from "../charset/registry.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { decodeSaved, type SavedText } from "../syntax/po/edit/saved_text.ts";
import { Splicer } from "../syntax/po/edit/splice.ts";
import { PARSE_OPTION_KINDS, type ParsePoOptions, readPo } from "../syntax/po/read/parse.ts";
import { EntryWriter } from "../syntax/po/write/entry.ts";
import { runChange } from "./change_result.ts";
import { type Edited, isUnchanged, matchReplacements, spliceEdited } from "./edited_entries.ts";

/** The options of {@link editPo}. */
export interface EditPoOptions extends ParsePoOptions {
  /** The page width for new and changed lines, or `Infinity` for no limit. The default is 79. */
  width?: number | undefined;
  /** Whether long strings in those lines are broken to fit the width. The default is true. */
  wrap?: boolean | undefined;
}

/**
 * Changes a PO file with the smallest diff. `change` alters the catalog that it is given, or returns
 * another. What it leaves alone keeps its bytes, and so do the charset, the byte order mark and the
 * line ends. If it changes the header's charset, the file is converted.
 *
 * @throws {CatalogError} When the file is not valid or has domains, or the change adds a duplicate or
 * a character that the charset lacks.
 * @throws {TypeError} When the change returns messages that it has not put into the catalog.
 *
 * @example
 * ```ts
 * import { editPo, findMessage } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const file = (close: string) =>
 *   new TextEncoder().encode(`msgid   "Open"\r\nmsgstr  ""\r\nmsgid "Close"\r\nmsgstr "${close}"\r\n`);
 * const edited = editPo(file(""), (catalog) => {
 *   findMessage(catalog, "Close")!.msgstr = ["Fermer"];
 * });
 * assertEquals(edited, file("Fermer"));
 * ```
 */
export function editPo(
  bytes: Uint8Array | ArrayBuffer,
  change: (catalog: Catalog) => unknown,
  options?: EditPoOptions,
): Uint8Array;
/** Given a file's text, it gives text, and encoding that is left to the caller. */
export function editPo(
  text: string,
  change: (catalog: Catalog) => unknown,
  options?: EditPoOptions,
): string;
export function editPo(
  input: string | Uint8Array | ArrayBuffer,
  change: (catalog: Catalog) => unknown,
  options: EditPoOptions = {},
): string | Uint8Array {
  const content = asContent(input);
  if (typeof change !== "function") refuse("the change", "a function", change);
  const settings = asOptions(options, { ...PARSE_OPTION_KINDS, width: "number", wrap: "boolean" });
  const { file, onWarning } = settings;
  const { messages: before, spans, domainLines } = readPo(content, {
    file,
    onWarning,
    allowDuplicates: true,
    recordSpans: true,
    keepHeader: true,
  });
  if (domainLines.length > 0) throw domainError(file, domainLines[0].line);
  if (!settings.allowDuplicates) refuseRepeats(before.filter(isInUse), [], file);

  const edited = applyChange(before, change, file), after = edited.map(({ message }) => message);
  if (after.some(({ domain }) => domain !== undefined)) throw domainError(file, undefined);
  refuseRepeats(after.filter(isInUse), before.filter(isInUse), file);
  refuseRepeats(after, before, file);

  const source = charsetOf(before), target = charsetOf(after), converts = source !== target;
  if (converts && target === OPAQUE) throw unknownCharsetError(after, file);
  const splice = (text: string, charset: Charset) =>
    spliceEdited(
      new Splicer(text, before, spans, true),
      edited,
      new EntryWriter(charset, settings),
      // Numeric escapes stand for bytes of the old charset.
      (lines) => converts && /\\[0-7x]/.test(lines),
    );
  if (typeof content === "string") {
    const mark = content.startsWith("\ufeff") ? "\ufeff" : "";
    return mark + splice(content.slice(mark.length), target);
  }
  const saved = decodeSaved(content, source);
  return converts
    ? convert(splice(saved.text, target), saved, target)
    : saved.encode(splice(saved.text, saved.charset));
}

function applyChange(
  before: Message[],
  change: (catalog: Catalog) => unknown,
  file: string | undefined,
): Edited[] {
  const catalog = { messages: before.map(copyMessage), file };
  const origins = new Map(catalog.messages.map((message, index) => [message, index]));
  const result = runChange(change, catalog, (message) => {
    const origin = origins.get(message);
    return origin === undefined || !isUnchanged(before[origin], asMessage(message));
  });
  const edited = asCatalog(result).messages.map((message, index) => (
    { message, origin: origins.get(result.messages[index]) }
  ));
  matchReplacements(edited, before);
  return edited;
}

const isInUse = ({ obsolete }: Message): boolean => !obsolete;

/** Refuses a key that is repeated, and more often than in `excused`. */
function refuseRepeats(messages: Message[], excused: Message[], file: string | undefined): void {
  const repeated = [...groupBy(messages, messageKey)].filter(([, same]) => same.length > 1);
  if (repeated.length === 0) return;
  const known = groupBy(excused, messageKey);
  const errors = repeated.filter(([key, same]) => same.length > (known.get(key)?.length ?? 0))
    .map(([, [first, second]]) => duplicateError(second, first, { file, line: second.line }, file));
  if (errors.length > 0) throw new CatalogError(errors);
}

function domainError(file: string | undefined, line: number | undefined): CatalogError {
  const hint = "use parsePo and encodePo, or give each domain a file of its own";
  return catalogError("unsupported-domain", "editPo cannot keep domain lines", {
    file,
    line,
    hint,
  });
}

function convert(text: string, { charset, hasUtf8Mark }: SavedText, target: Charset): Uint8Array {
  // ASCII is left alone: in Shift_JIS the backslash of every escape would become a yen sign.
  const plain = text.replace(/[\x80-\uffff]+/g, (run) => charset.toUnicode?.(run) ?? run);
  return target.encode(hasUtf8Mark && target === UTF_8 ? "\ufeff" + plain : plain);
}
