import type { SourceLanguage } from "../../core/language.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { formatFlags, passingFlags, words } from "../../lexing/defaults.ts";
import { Lexer } from "../../lexing/lexer.ts";
import { nextToken, utf8Cursor } from "../../lexing/strict_text.ts";
import { CallFinder } from "./call_finder.ts";
import { LEXICON, QUIET, SHEBANG } from "./lexicon.ts";

const KEYWORDS = words(
  "gettext dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 dcngettext:2,3 pgettext:1c,2 " +
    "npgettext:1c,2,3",
);

const rust: SourceLanguage = {
  keywords: KEYWORDS,
  flags: [...passingFlags(KEYWORDS, "rust"), ...formatFlags("rust", "formatx!:1")],
  formats: ["rust"],
  extract(source, scan) {
    const cursor = utf8Cursor(source, scan, "Rust");
    const lexer = new Lexer(cursor, LEXICON, scan.landmarks?.inCode(cursor.text, QUIET, scan));
    const finder = new CallFinder(cursor);
    cursor.match(SHEBANG);
    for (;;) {
      if (finder.maySkip && lexer.skipQuiet()) finder.passed();
      const token = nextToken(lexer);
      if (token.kind === "end") return;
      finder.add(token);
    }
  },
};

export const rustReader: Reader = codeReader(rust);
