import { keywordTable } from "../../core/keywords.ts";
import type { SourceLanguage } from "../../core/language.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { withDefaultKeywords } from "../../core/scan_source.ts";
import type { ExtractSettings } from "../../core/settings.ts";
import { decodeSource } from "../../core/source.ts";
import { Cursor } from "../../lexing/cursor.ts";
import { formatFlags, passingFlags, words } from "../../lexing/defaults.ts";
import { Code } from "./code.ts";
import { Parser } from "./parser.ts";
import { QUIET_PERL, withoutTopic } from "./quiet.ts";

const KEYWORDS = words(
  "gettext %gettext $gettext dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 dcngettext:2,3 " +
    "gettext_noop pgettext:1c,2 dpgettext:2c,3 dcpgettext:2c,3 npgettext:1c,2,3 " +
    "dnpgettext:2c,3,4 dcnpgettext:2c,3,4",
);

const FLAGS = [
  ...passingFlags(KEYWORDS, "perl", "perl-brace"),
  ...formatFlags("perl", "printf:1 sprintf:1"),
];

function perl(settings: ExtractSettings): SourceLanguage {
  const keywords = keywordTable(withDefaultKeywords(KEYWORDS, settings));
  const hidesTopic = keywords.has("_") && !keywords.has("$_") && !keywords.has("%_");
  return {
    keywords: KEYWORDS,
    flags: FLAGS,
    formats: ["perl", "perl-brace"],
    spelling: { after: words(". .. : :: = ==") },
    extract(source, scan) {
      const text = decodeSource(source).replaceAll("\r\n", "\n");
      // An invalid byte is an error in any string.
      const quiet = text.isWellFormed()
        ? scan.landmarks?.inCode(hidesTopic ? withoutTopic(text) : text, QUIET_PERL, scan)
        : undefined;
      new Parser(new Code(new Cursor(text, source.file, scan)), keywords, quiet).read();
    },
  };
}

export const perlReader: Reader = codeReader(perl);
