import type { SourceLanguage } from "../../core/language.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { decodeSource } from "../../core/source.ts";
import { Cursor } from "../../lexing/cursor.ts";
import { formatFlags, passingFlags, words } from "../../lexing/defaults.ts";
import { Script } from "./script.ts";

const PLAIN = words("gettext ngettext:1,2");

const shell: SourceLanguage = {
  keywords: PLAIN.concat(words(
    "printf_gettext printf_ngettext:1,2 eval_gettext eval_ngettext:1,2 " +
      "eval_pgettext:1c,2 eval_npgettext:1c,2,3",
  )),
  flags: [
    ...passingFlags(PLAIN, "sh", "sh-printf"),
    ...formatFlags(
      "sh",
      "eval_gettext:1 eval_ngettext:1 eval_ngettext:2 " +
        "eval_pgettext:2 eval_npgettext:2 eval_npgettext:3",
    ),
    ...formatFlags("sh-printf", "printf:1 printf_gettext:1 printf_ngettext:1 printf_ngettext:2"),
  ],
  formats: ["sh", "sh-printf"],
  spelling: { within: `["'\\\\\\n]*` },
  extract(source, scan) {
    new Script(new Cursor(decodeSource(source), source.file, scan), source.charset).read();
  },
};

export const shellReader: Reader = codeReader(shell);
