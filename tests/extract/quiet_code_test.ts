import { assert, assertEquals } from "@std/assert";
import { CatalogError, type Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { Collector } from "../../lib/extract/core/collector.ts";
import type { SourceLanguage } from "../../lib/extract/core/language.ts";
import { createScanner } from "../../lib/extract/core/scan_source.ts";
import { cLanguage } from "../../lib/extract/languages/c/language.ts";
import { javascript } from "../../lib/extract/languages/javascript/language.ts";
import { python } from "../../lib/extract/languages/python/language.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";

const ROUNDS = 1000;

const COMMON = "a|b|f|n|_|G|1|.|,|,|;|:|=|+|%|-|*|!|?| | | |\n|\n|\t|\r\n|\\|\\\n|\"|'|\"s\"|'c'|" +
  '(|)|[|]|{|}|é|\udce9|NOTE|xgettext: no-wrap|_("m")|_("%z")|G("k", "l")|printf|format';
const SLASHED = "|/|/|/*|*/|//|/* x */|/* NOTE y */|// x\n|// NOTE z\n";
const C_PIECES = COMMON + SLASHED + '|#|\n#if |\n#define |\n# line 7 "o.c"\n|\n# 9 "p.c"\n|' +
  'R|L|R"(|)"|"\\x123"|"\\x12"|"\\U00110000"|PRIu64|wxT|1e+|1\'2';

const CASES: [name: string, SourceLanguage, pieces: string][] = [
  ["C", cLanguage("C"), C_PIECES],
  ["C++", cLanguage("C++"), C_PIECES],
  [
    "Python",
    python,
    COMMON + '|#|# x\n|# NOTE y\n|r|rf|"""|\'\'\'|f"{|}"|f\'{_("i")}\'|get|text|' +
    't|t"{|\nfrom x import G as t, _ as a\n|t("k", "l")|a("j")|text=',
  ],
  [
    "JavaScript",
    javascript,
    COMMON + SLASHED + "|if|return|in|of|for|await|/x/|/[/]/|/'/|<|<|>|<a>|</a>|<b c=|/>|<!--|" +
    "-->|++|=>|?.|`|`t`|${|`${a}`|tag|$|(0,a._)|(0,_)('h')|Object(G)|('i')|{ G: t } = |t('k', 'l')|\u2028",
  ],
];

/** Its brackets mostly balance, since only then is much of it quiet. */
function soup(random: Random, pieces: string[], depth: number): string {
  return Array.from({ length: random.below(8) }, () => {
    if (depth === 0 || random.below(4) > 0) return random.pick(pieces);
    const [open, close] = random.pick(["()", "()", "[]", "{}"]);
    return open + soup(random, pieces, depth - 1) + close;
  }).join("");
}

function outcome(
  language: SourceLanguage,
  texts: string[],
  commentTag: string | undefined,
  readsIdioms = false,
) {
  const diagnostics: Diagnostic[] = [];
  const collector = new Collector({ commentTag }, (found) => diagnostics.push(found));
  const scan = createScanner(language, {
    keywords: ["_", "G:1,2"],
    flags: ["c", "python", "javascript"].map((format) => `f:2:${format}-format`),
    tags: new Map([["tag", "javascript-gnome-format"]]),
    warnsOfComputed: true,
    flagsFilled: true,
    readsIdioms,
  }, collector);
  for (const text of texts) {
    try {
      scan({ file: "a", text, charset: undefined }, "a");
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      diagnostics.push(...error.diagnostics);
    }
  }
  return { messages: collector.finish(), diagnostics };
}

for (const [name, language, pieces] of CASES) {
  const thorough: SourceLanguage = {
    ...language,
    extract: (source, scan) => language.extract(source, { ...scan, landmarks: undefined }),
  };

  Deno.test(`passing over quiet ${name} changes no message and no diagnostic`, () => {
    const random = seededRandom(1);
    for (
      const [tag, readsIdioms] of [["NOTE"], [""], [], ["NOTE", true]] as [string?, boolean?][]
    ) {
      const texts = Array.from({ length: ROUNDS }, (_, index) => {
        const all = pieces.split("|"), some = Array.from({ length: 12 }, () => random.pick(all));
        return `${soup(random, some, 6)}${soup(random, some, 3)}, _("${index}");\n`;
      });
      const expected = outcome(thorough, texts, tag, readsIdioms),
        actual = outcome(language, texts, tag, readsIdioms);
      assert(expected.messages.length > ROUNDS / 4);
      for (const part of ["diagnostics", "messages"] as const) {
        expected[part].forEach((one, index) => assertEquals(actual[part][index], one));
        assertEquals(actual[part].length, expected[part].length);
      }
    }
  });

  Deno.test(`quiet ${name} still counts towards the limit on open brackets`, () => {
    const text = "(".repeat(999) + "f((a));" + ")".repeat(999);
    assertEquals(outcome(language, [text], "NOTE").diagnostics[0].code, "too-large");
  });
}
