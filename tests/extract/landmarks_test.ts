import { assert, assertEquals } from "@std/assert";
import { CatalogError, type Diagnostic } from "../../lib/catalog/diagnostic.ts";
import type { Reader } from "../../lib/extract/core/reader.ts";
import type { ExtractSettings } from "../../lib/extract/core/settings.ts";
import { Extraction } from "../../lib/extract/extraction.ts";
import { type LanguageName, loadReader } from "../../lib/extract/registry.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";

const ROUNDS = 300;

const COMMON =
  "a¦b¦f¦n¦_¦G¦ 1 ¦.¦,¦,¦;¦;¦:¦=¦+¦%¦-¦*¦!¦?¦ ¦ ¦ ¦\n¦\n¦\t¦\r\n¦\\¦\\\n¦\"¦'¦\"s\"¦'c'¦" +
  '(¦)¦[¦]¦{¦}¦é¦NOTE¦xgettext: no-wrap¦"\\ud800"¦"\\u{d800}"¦"\\q"';
const CALLS = COMMON + '¦ _("m")¦ _("%z")¦ G("k", "l")¦ _(¦ f(';
const SLASHED = CALLS + "¦/¦/¦/*¦*/¦//¦/* x */¦/* NOTE y */¦// x\n¦// NOTE z\n";
const WORDS = COMMON + "¦#¦ # x\n¦\n# NOTE y\n¦$¦$a¦${¦${a}¦\n_ m\n¦;G k l¦_ ¦\\_ ";

interface Case {
  language: LanguageName;
  /** Each once, between `¦`. */
  pieces: string;
  /** Makes a file of code, and of a message after it. */
  file?(code: string, message: string): string;
}

const asCommand = (code: string, message: string) => `${code}\n_ ${message}\n`;

const CASES: Case[] = [
  { language: "Java", pieces: SLASHED + '¦"""\n¦"""¦\\u000a¦.formatted¦return¦\\u005f' },
  {
    language: "C#",
    pieces: SLASHED +
      '¦$¦@¦$"{a}"¦$"{¦}"¦{{¦"""¦#¦\n#if a\n¦\n#region a, ¦\r¦\u2028¦\\u005f¦"\\xd800"',
  },
  { language: "Vala", pieces: SLASHED + '¦@¦@"$(¦)"¦"""¦.printf¦return¦/\'/¦++¦a / b' },
  {
    language: "PHP",
    pieces: SLASHED + '¦?>¦<?php ¦</script>¦<¦#¦#[¦`¦$a¦{$¦${¦"{$a}"¦<<<E\n¦\nE¦\udce9',
    file: (code, message) => `<?php ${code}; _("${message}");\n`,
  },
  {
    language: "Lua",
    pieces: CALLS + "¦--¦-- x\n¦-- NOTE y\n¦[[¦]]¦[=[¦]=]¦--[[¦..¦#¦\\z¦ _'n'",
  },
  {
    language: "Rust",
    pieces: SLASHED + "¦ r¦ b¦#¦ r#\"¦\"#¦'a¦'\\''¦/// d\n¦m!¦macro_rules! m¦#[¦::¦|¦<¦>",
  },
  {
    language: "Go",
    pieces: SLASHED.replace("¦{¦}", "") + "¦`¦ := ¦ if a ¦ func() ¦.M()¦'\\''¦ var a T\n",
    file: (code, message) => `func f() {\n${code}\n}\nvar v = _("${message}")\n`,
  },
  {
    language: "Perl",
    pieces: CALLS +
      "¦#¦# x\n¦# NOTE y\n¦$¦$a¦$a¦$#¦ $_¦$]¦$^¦|¦ s|a|b|¦@¦@a¦&¦->¦=>¦::¦/¦ / ¦ =~ /¦/'/¦ s/a/b/¦ s¦ y¦ q¦ qw¦" +
      " m¦<¦>¦<<E¦\nE\n¦\n\n=pod\n¦\n=cut\n¦\nsub a ¦ sub ¦ split ¦ else ¦ _ ¦ f ¦`¦\udce9",
  },
  {
    language: "Shell",
    pieces: WORDS +
      "¦$(¦$(a)¦$((¦((¦))¦`¦`a`¦$'¦$\"¦<¦>¦<(¦<<E\n¦<<'E'\n¦\nE\n¦case ¦esac¦&¦|¦\n¦\n¦\udce9",
    file: asCommand,
  },
  {
    language: "Tcl",
    pieces: WORDS + '¦ {¦} ¦\\137 ¦\\x5f ¦[_ n]¦\n¦\n¦ "s" ¦$a(¦\\{¦\\}¦\udce9',
    file: asCommand,
  },
];

/** Its brackets mostly balance, since only then is much of it quiet. */
function soup(random: Random, pieces: string[], depth: number): string {
  return Array.from({ length: random.below(8) }, () => {
    if (depth === 0 || random.below(4) > 0) return random.pick(pieces);
    const [open, close] = random.pick([["(", ")"], ["(", ")"], ["[", "]"], [" {", "}"]]);
    return open + soup(random, pieces, depth - 1) + close;
  }).join("");
}

const SETTINGS: ExtractSettings = {
  omitHeader: true,
  keywords: ["_", "G:1,2"],
  flags: "c java csharp php lua rust go perl sh tcl".split(" ").map((name) => `f:2:${name}-format`),
  warnsOfComputed: true,
};

/** No landmark can stand for a keyword that is no word, so with one everything is read. */
const THOROUGH: ExtractSettings = { keywords: [...SETTINGS.keywords!, "§"] };

function outcome(reader: Reader, texts: string[], settings: ExtractSettings) {
  const diagnostics: Diagnostic[] = [];
  const extraction = new Extraction({ ...SETTINGS, ...settings }, (one) => diagnostics.push(one));
  texts.forEach((text, index) => {
    try {
      extraction.readFile(reader, { file: `${index}`, text, charset: undefined }, `${index}`);
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      diagnostics.push(...error.diagnostics);
    }
  });
  return { messages: extraction.finish(() => new Date()), diagnostics };
}

const asCall = (code: string, message: string) => `${code}; _("${message}");\n`;

for (const { language, pieces, file = asCall } of CASES) {
  const reader = await loadReader(language), all = pieces.split("¦");

  Deno.test(`passing over quiet ${language} changes no message and no diagnostic`, () => {
    const random = seededRandom(1);
    const modes = [{ commentTag: "NOTE" }, { commentTag: "" }, { methodCalls: true }, {
      commentTag: "NOTE",
      readsIdioms: true,
    }];
    for (const mode of modes) {
      const texts = Array.from({ length: ROUNDS }, (_, index) => {
        const some = Array.from({ length: 12 }, () => random.pick(all));
        return file(soup(random, some, 5) + soup(random, some, 2), `m${index}`);
      });
      const expected = outcome(reader, texts, { ...mode, ...THOROUGH });
      const actual = outcome(reader, texts, mode);
      assert(expected.messages.length > ROUNDS / 5);
      for (const part of ["diagnostics", "messages"] as const) {
        expected[part].forEach((one, index) => assertEquals(actual[part][index], one));
        assertEquals(actual[part].length, expected[part].length);
      }
    }
  });

  Deno.test(`quiet ${language} still counts towards the limit on open brackets`, () => {
    const [open, close] = language === "Shell" ? ["$( ", ")"] : language === "Tcl" ? "[]" : "()";
    const code = `f {${open.repeat(1001)}a${close.repeat(1001)}}`;
    assertEquals(outcome(reader, [file(code, "m")], {}).diagnostics[0].code, "too-large");
  });
}

Deno.test("quiet Go does not end within a declaration that goes on in the next line", async () => {
  const { messages } = outcome(await loadReader("Go"), ['var a = 1\nfunc\n_("name") {}\n'], {});
  assertEquals(messages, []);
});
