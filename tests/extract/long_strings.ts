// A program for long_strings_test.ts. It reads a string of many escapes in each language.

import { assert } from "@std/assert";
import { extract } from "../../lib/extract/mod.ts";
import { parsePo, stringifyPo } from "../../mod.ts";

const COUNT = 1_000_000;

/** A language, code with `@` for the escapes, one of those, and what it stands for. */
const CASES: [language: string, code: string, escape: string, meaning: string][] = [
  ["JavaScript", '_("@")', "\\n", "\n"],
  ["JavaScript", "_(`@`)", "\\x22", '"'],
  ["Vue", "<template><translate>@</translate></template>", "&lt;", "<"],
  ["C", '_("@")', "\\n", "\n"],
  ["C", '_("@")', "\\11", "\t"],
  ["Python", '_("@")', "\\t", "\t"],
  ["Java", '_("@")', "\\u0041", "A"],
  ["Java", '_("""\n@""")', "\\t", "\t"],
  ["Lua", '_("@")', "\\t", "\t"],
  ["Rust", '_("@")', "\\t", "\t"],
  ["PHP", '<?php _("@");', "\\t", "\t"],
  ["Perl", '_("@")', '\\"', '"'],
  ["Perl", '_("@")', "\\t", "\t"],
  ["Shell", '_ "@"', '\\"', '"'],
  ["Shell", "_ $'@'", "\\t", "\t"],
  ["Tcl", '_ "@"', "\\t", "\t"],
  ["Tcl", "_ {@}", "\\t", "\\t"],
  ["Django", '{{ _("@") }}', "\\t", "\t"],
  ["Desktop", "[Desktop Entry]\nName=@\n", "\\t", "\t"],
  ["JavaProperties", "@=\n", "\\t", "\t"],
  ["NXStringTable", '"@"="";\n', "\\t", "\t"],
  ["PO", 'msgid "@"\nmsgstr ""\n', "\\t", "\t"],
];

for (const [language, code, escape, meaning] of CASES) {
  console.log(language, code);
  const text = code.replace("@", escape.repeat(COUNT));
  const catalog = extract([{ file: "a", text, language }], { keywords: ["_", "Name"] });
  // The writer is tried only twice, to save time.
  const { messages } = language === "JavaScript" ? parsePo(stringifyPo(catalog)) : catalog;
  assert(messages.at(-1)!.msgid === meaning.repeat(COUNT));
}
