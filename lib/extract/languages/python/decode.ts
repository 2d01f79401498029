import { catalogError, quote } from "../../../catalog/diagnostic.ts";
import { type Charset, RAW_BYTE } from "../../../charset/charset.ts";
import { findCharset, standardCharsetName } from "../../../charset/registry.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import type { Scan } from "../../core/language.ts";
import { Places } from "../../core/places.ts";
import { decodeSource, type Source } from "../../core/source.ts";
import { withLineFeeds } from "../../lexing/cursor.ts";

/** A file's text, in which every line end is `\n`. */
export interface PythonText {
  text: string;
  charset: Charset;
}

/** Decodes a file by its coding line (PEP 263), or else the user's charset, or else as UTF-8. */
export function decodePython(source: Source, scan: Scan): PythonText {
  const charset = ("bytes" in source ? declaredCharset(source.bytes, scan) : undefined) ??
    source.charset ?? UTF_8;
  const text = withLineFeeds(decodeSource(source, charset));
  if (!text.isWellFormed()) throw invalidBytes(source.file, text, charset);
  return { text, charset };
}

function invalidBytes(file: string, text: string, charset: Charset): Error {
  const at = text.search(RAW_BYTE);
  return catalogError("invalid-bytes", `the byte ${quote(text[at])} is not valid ${charset.name}`, {
    file,
    ...new Places(text).at(at),
    hint: 'name the charset with --from-code, or in a first line like "# coding: iso-8859-1"',
  });
}

function declaredCharset(bytes: Uint8Array, scan: Scan): Charset | undefined {
  let charset: Charset | undefined;
  firstTwoLines(bytes).forEach((line, index) => {
    const name = /^[ \t\f]*#/.test(line) && /coding[:=][ \t]*([-\w.]*)/.exec(line)?.[1];
    if (!name) return;
    // Python also knows names that gettext does not, and drops Emacs's line end suffixes.
    charset = findCharset(standardCharsetName(name.replace(/-(?:unix|dos|mac)$/, "")) ?? name);
    if (charset) return;
    charset = findCharset("ASCII");
    scan.report({
      severity: "warning",
      code: "unknown-charset",
      message: `the coding ${quote(name)} is unknown, so the file is read as ASCII`,
      line: index + 1,
      hint: 'save the file as UTF-8, and write "# coding: utf-8"',
    });
  });
  return charset;
}

function firstTwoLines(bytes: Uint8Array): string[] {
  const end = bytes.indexOf(0x0a, bytes.indexOf(0x0a) + 1);
  const head = end < 0 ? bytes : bytes.subarray(0, end);
  // Without a comment there is no coding line, and no need to decode.
  return head.includes(0x23) ? UTF_8.decode(head).split(/\r\n?|\n/, 2) : [];
}
