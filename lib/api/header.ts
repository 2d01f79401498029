import { asMessage, asString, messagesOf } from "../catalog/arguments.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { quote } from "../catalog/diagnostic.ts";
import { HEADER_FIELDS, setHeaderField } from "../catalog/header.ts";
import { createMessage } from "../catalog/message.ts";
import { findMessage } from "./messages.ts";

/** Other tools know these only in this spelling. */
const STANDARD_NAMES = [...HEADER_FIELDS, "Plural-Forms"];

/** Without a charset, gettext would refuse the text that a catalog without a header may hold. */
const NEW_HEADER = "Content-Type: text/plain; charset=UTF-8\n";

/**
 * The value of a header field, whose name may be in any case. Undefined if there is none.
 *
 * @example
 * ```ts
 * import { getHeader, parsePo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getHeader(parsePo('msgid ""\nmsgstr "Language: pl\\n"\n'), "language"), "pl");
 * ```
 */
export function getHeader(catalog: Catalog, name: string): string | undefined {
  const header = findMessage(catalog, ""), isField = fieldTest(name);
  const line = header && asMessage(header).msgstr[0].split("\n").find(isField);
  return line?.slice(name.length + 1).trim();
}

/**
 * Sets a header field in the catalog itself, or removes it if `value` is `null`. The name may be in
 * any case. A catalog without a header gets one, which declares UTF-8.
 *
 * @example
 * ```ts
 * import { getHeader, parsePo, setHeader } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const catalog = parsePo('msgid "Open"\nmsgstr "Otwórz"\n');
 * setHeader(catalog, "Language", "pl");
 * assertEquals(getHeader(catalog, "Language"), "pl");
 * ```
 */
export function setHeader(catalog: Catalog, name: string, value: string | null): void {
  const messages = messagesOf(catalog), isField = fieldTest(name);
  if (!/^[^\s:]+(?: [^\s:]+)*$/.test(name)) {
    throw new RangeError(`${quote(name)} is not the name of a header field`);
  }
  if (value !== null && /[\r\n]/.test(asString(value, "the value"))) {
    throw new RangeError(`the value of ${name} must be one line`);
  }
  let header = findMessage(catalog, "");
  if (!header) {
    if (value === null) return;
    messages.unshift(header = createMessage({ msgid: "", msgstr: [NEW_HEADER] }));
  }
  const text = asMessage(header).msgstr[0], lines = text.split(/(?<=\n)/);
  const first = lines.findIndex(isField);
  if (first < 0) {
    const spelling = STANDARD_NAMES.find((standard) => isField(standard + ":")) ?? name;
    if (value !== null) header.msgstr = [setHeaderField(text, spelling, value)];
    return;
  }
  // Repeats go, since some tools read the last one.
  const kept = lines.filter((line) => !isField(line)), old = lines[first];
  if (value !== null) {
    const isSame = old.slice(name.length + 1).trim() === value;
    kept.splice(first, 0, isSame ? old : `${old.slice(0, name.length)}: ${value}\n`);
  }
  header.msgstr = [kept.join("")];
}

function fieldTest(name: string): (line: string) => boolean {
  const start = asString(name, "the field's name").toLowerCase() + ":";
  return (line) => line.toLowerCase().startsWith(start);
}
