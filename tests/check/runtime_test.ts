// The checks, held against what the runtime shows.

import { assert, assertEquals } from "@std/assert";
import { extract } from "../../lib/extract/mod.ts";
import { checkPo, type Message, parsePo, stringifyPo, Translator } from "../../mod.ts";
import { seededRandom } from "../../tools/support/random.ts";
import { header } from "../support/catalogs.ts";

const HEADER = parsePo(header("UTF-8", "Plural-Forms: nplurals=2; plural=n != 1;\\n")).messages[0];

function extracted(call: string): Message {
  const text = `import { msg } from "@msgkit/gettext/runtime"; ${call}`;
  return extract([{ file: "a.ts", text }]).messages[1];
}

function codesFor(message: Message, ...msgstr: string[]): string[] {
  return checkPo(stringifyPo({ messages: [HEADER, { ...message, msgstr }] })).map(({ code }) =>
    code
  );
}

Deno.test("a tag of parts that is lost, added, renamed or given an attribute is found", () => {
  const message = extracted('parts("Read <b>the rules</b>.<icon/>", v)');
  const cases = {
    "<icon /><b>Regeln</b> & <b>mehr</b>, a < b": [],
    "Regeln<icon/>": ["markup-tag"],
    "<b>Regeln</b>": ["markup-tag"],
    "<b/>Regeln<icon/>": ["markup-tag"],
    "<b>Regeln</b><br><icon/>": ["markup-tag"],
    "<b>Die <i>Regeln</i></b><icon/>": ["markup-tag"],
    "<strong>Regeln</strong><icon/>": ["markup-tag"],
    "<B>Regeln</B><icon/>": ["markup-tag"],
    '<b class="x">Regeln</b><icon/>': ["markup-attribute"],
    "<b>Regeln<icon/>": ["markup-unbalanced"],
    "<b>Regeln</b><icon>": ["markup-unbalanced"],
  };
  for (const [text, codes] of Object.entries(cases)) {
    assertEquals(codesFor(message, text), codes, text);
  }
  assertEquals(codesFor({ ...message, extractedComments: [] }, "Regeln<icon/>"), []);
  assertEquals(codesFor(extracted('parts("Hi {a}", v)'), "<b>Hallo</b> {a}"), ["markup-tag"]);
});

Deno.test("metavariables, HTML and a plural's number keep their freedom", () => {
  assertEquals(codesFor(extracted('msg("<b>Use</b> <file>")'), "<b>Nimm</b> <Datei>"), []);
  const html = extracted(`msg('<a href="/a">Go</a><br/>')`);
  assertEquals(codesFor(html, '<a href="/a" lang="de">Los</a>'), []);
  const books = extracted('msg("<b>{n}</b> <a>book</a>", "<b>{n}</b> <a>books</a>")');
  assertEquals(codesFor(books, "ein <a>Buch</a>", "<b>{n}</b> <a>Werke</a>"), []);
  assertEquals(codesFor(books, "ein Buch", "<b>{n}</b> <a>Werke</a>"), ["markup-tag"]);
});

Deno.test("only the runtime's messages are held to what it fills", () => {
  const message = extracted('_("Hi %(a)s", v)'), text = "Hallo %(a)5s";
  assertEquals(codesFor(message, text), ["placeholder-mismatch"]);
  assertEquals(codesFor({ ...message, references: [] }, text), ["placeholder-mismatch"]);
  assertEquals(codesFor({ ...message, references: ["a.py:1"] }, text), []);
  assertEquals(codesFor({ ...message, msgid: "%(a)s %(b)3d" }, "%(a)s %(b)4d"), []);
  assertEquals(codesFor(message, "Hallo %(b)s"), ["format-extra-argument"]);
});

/** Each flag with a source, and the pieces of its translations that both sides must accept. */
const KINDS = [
  ["python-brace-format", "Hi {aa} and {bb}", "{aa} {bb} {aa:>10} {bb!r} {{ }} % :-"],
  ["perl-brace-format", "Hi {aa} and {bb} :-}", "{aa} {bb} { } {{ %"],
  ["python-format", "Hi %(aa)s and %(bb)d", "%(aa)s %(bb)d %% { }"],
];
const ODD =
  ("{ } {{ }} % %% {aa} {cc} {{aa}} {aa:{bb}} {aa:{{} {aa:>{bb}} {aa.x} {aa[0]} {0} {aa:} " +
    "{\u00e4} %(aa)s %(cc)s %(aa)r %(aa)5s %(aa).2s %(bb)i %(bb)03d %(bb)ld %%(aa)s").split(" ");

for (const [flag, source, sound] of KINDS) {
  for (const isPlural of [false, true]) {
    Deno.test(`the check and the runtime agree on ${flag}${isPlural ? ", in plurals" : ""}`, () => {
      const message = extracted(`msg("${source}"${isPlural ? `, "${source} all"` : ""})`);
      assertEquals(message.flags, [flag]);
      const random = seededRandom(1), pieces = sound.split(" ");
      let passed = 0;
      for (let round = 0; round < 1500; round++) {
        const isSound = random.chance(0.3), words = pieces.slice(0, 2);
        if (!isSound && random.chance(0.5)) words.splice(random.below(2), 1);
        for (let more = 1 + random.below(3); more > 0; more--) {
          words.splice(random.below(words.length + 1), 0, random.pick(isSound ? pieces : ODD));
        }
        const text = words.join(isSound ? " - " : random.pick(["", " - "]));
        const msgstr = isPlural ? [text, text] : [text], values = { aa: "\u2460", bb: "\u2461" };
        const { gettext, ngettext } = Translator.fromCatalog({
          messages: [{ ...message, msgstr }],
        });
        const shown = isPlural
          ? ngettext(source, source + " all", 2, values)
          : gettext(source, values);
        const showsAll = shown.includes(values.aa) && shown.includes(values.bb);
        const isRight = showsAll && !/\{[\w\u00e4.[\]]+[}:]|%\(\w+\)/.test(shown);
        const passes = codesFor(message, ...msgstr).length === 0, report = `${text} shows ${shown}`;
        if (isSound) assert(passes && isRight, report);
        if (passes) assert(isRight, report);
        // What is right and still refused, GNU's msgfmt refuses for its flag too.
        else if (isRight) {
          assert(codesFor(message, ...msgstr).every((code) => /^format-/.test(code)), report);
        }
        passed += +passes;
      }
      assert(passed > 400 && passed < 1100);
    });
  }
}
