// The .msg files of Tcl's msgcat package.

import type { Catalog } from "../../catalog/catalog.ts";
import { hasHeaderKey } from "../../catalog/message.ts";
import { requirePairs } from "../properties/require_pairs.ts";

/** The locale as msgcat spells it, in its files' names too: `de_DE.UTF-8` is `de_de`. */
export function tclLocale(locale: string): string {
  return locale.split(".")[0].replace(/[A-Z]/g, (capital) => capital.toLowerCase());
}

/** A script that defines exactly these messages, which are in Unicode. */
export function stringifyTcl(catalog: Catalog, locale: string): string {
  requirePairs(catalog, "Tcl .msg");
  return catalog.messages.map((message) => {
    const command = hasHeaderKey(message)
      ? "set ::msgcat::header"
      : `::msgcat::mcset ${tclLocale(locale)} ${tclWord(message.msgid)}`;
    return `${command} ${tclWord(message.msgstr[0])}\n`;
  }).join("");
}

const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;

function tclWord(text: string): string {
  const quoted = `"${text.replace(/["$[\\\]{}]|[^ -~\u{10000}-\u{10ffff}]/gu, escape)}"`;
  // Before version 9, Tcl has no working escape for a character above U+FFFF.
  const escaped = quoted.replace(ASTRAL, (char) => "\\U" + hex(char, 8));
  return escaped === quoted ? quoted : `[expr { $tcl_version < 9 ? ${quoted} : ${escaped} }]`;
}

function escape(char: string): string {
  if (char === "\n") return "\\n";
  if (char === "\r") return "\\r";
  return /[ -~]/.test(char) ? "\\" + char : "\\u" + hex(char, 4);
}

function hex(char: string, digits: number): string {
  return char.codePointAt(0)!.toString(16).padStart(digits, "0");
}
