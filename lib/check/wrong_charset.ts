import { findField } from "../catalog/header.ts";
import type { Message } from "../catalog/message.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { charsetOf } from "../charset/catalog_charset.ts";
import { OPAQUE } from "../charset/registry.ts";
import { decodeStrictUtf8, UTF_8 } from "../charset/utf8.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { finding, type Findings } from "./finding.ts";

/** Every byte is valid in Latin-1 and its kin, so the reader has no cause to object. */
export function checkDeclaredCharset(
  header: Message,
  findings: Findings<"charset-mismatch">,
  catalog: CheckedCatalog,
): void {
  if (!catalog.once(isUndeclaredUtf8)) return;
  const { name } = charsetOf(catalog.messages);
  const cause = `the header says ${name}, but the translations are in UTF-8 and will be garbled`;
  findings.push(finding(header, "charset-mismatch", cause, {
    severity: "warning",
    offset: findField(header.msgstr[0], "Content-Type")?.[0],
    hint: "write charset=UTF-8, and save the whole file as that",
  }));
}

/** Whether most translations beyond ASCII are UTF-8, though the header names a one-byte charset. */
export function isUndeclaredUtf8({ messages, compiled }: CheckedCatalog): boolean {
  const charset = charsetOf(messages);
  if (charset === UTF_8 || charset === OPAQUE) return false;
  const texts = compiled.filter(({ msgid }) => msgid !== "")
    .map(({ msgstr }) => msgstr.join("\n")).filter((text) => NON_ASCII.test(text));
  const inUtf8 = texts.filter((text) => {
    if (!charset.canEncode(text)) return false;
    // Text in GBK and its kin can be valid UTF-8 by chance.
    const bytes = charset.encode(text);
    return bytes.length === text.length && decodeStrictUtf8(bytes) !== undefined;
  });
  return inUtf8.length > texts.length / 2;
}
