import { assertEquals } from "@std/assert";
import { type MessageSyntax, splitMessage } from "../../lib/format/pieces/split.ts";
import { seededRandom } from "../../tools/support/random.ts";

const protectedOf = (text: string, syntax?: MessageSyntax) =>
  splitMessage(text, syntax).filter(({ kind }) => kind !== "text")
    .map(({ kind, text }) => `${kind} ${text}`);

Deno.test("each kind of protected piece is told from prose", () => {
  assertEquals(
    protectedOf("<b>%5.1f%%</b> of {name}&nbsp;by --dry-run, max_age or https://example.org/a_b."),
    [
      "tag <b>",
      "placeholder %5.1f",
      "placeholder %%",
      "tag </b>",
      "placeholder {name}",
      "entity &nbsp;",
      "option --dry-run",
      "identifier max_age",
      "url https://example.org/a_b",
    ],
  );
  assertEquals(protectedOf("50% off - if a < b & c"), []);
});

Deno.test("pieces that overlap become one", () => {
  assertEquals(protectedOf('<a href="%(the_url)s">x https://example.org/{id}'), [
    'tag <a href="%(the_url)s">',
    "url https://example.org/",
    "placeholder {id}",
  ]);
  assertEquals(protectedOf("https://example.org/%(id)s!"), ["url https://example.org/%(id)s"]);
});

Deno.test("flags, dates and sigils bring their own placeholders", () => {
  assertEquals(protectedOf("~A of ~D"), []);
  assertEquals(protectedOf("~A of ~D", { formats: ["lisp"] }), [
    "placeholder ~A",
    "placeholder ~D",
  ]);
  assertEquals(protectedOf("%_d of %OB %Y"), [
    "placeholder %_d",
    "placeholder %OB",
    "placeholder %Y",
  ]);
  assertEquals(protectedOf("@who in %dir", { sigils: true }), [
    "placeholder @who",
    "placeholder %dir",
  ]);
});

Deno.test("the pieces of any text give it back, in order", () => {
  const random = seededRandom(1);
  const parts = "%s % $ 1 { } < > / b & ; -- a_b http://x ` : [ ]( ) ' \" # , plural ä 😀".split(
    " ",
  );
  for (let round = 0; round < 2000; round++) {
    const text = Array.from({ length: 12 }, () => random.pick([...parts, " "])).join("");
    const syntax = random.pick<MessageSyntax>([{}, { icu: true }, { sigils: true }, {
      formats: ["c"],
    }]);
    let joined = "";
    for (const piece of splitMessage(text, syntax)) {
      assertEquals([piece.offset, piece.text === ""], [joined.length, false], text);
      joined += piece.text;
    }
    assertEquals(joined, text);
  }
});

Deno.test("BBCode, a terminal's styles, mail links and template code are protected", () => {
  assertEquals(protectedOf("[url=a]b[/url] [file] [/dir] \x1b[1mc {!red!} mailto:a@b.org."), [
    "tag [url=a]",
    "tag [/url]",
    "tag \x1b[1m",
    "tag {!red!}",
    "url mailto:a@b.org",
  ]);
  assertEquals(protectedOf("{{ a | b }} {% if c %} %%sNext, 5%%d %%done"), [
    "placeholder {{ a | b }}",
    "placeholder {% if c %}",
    "placeholder %%s",
    "placeholder %%",
    "placeholder %%",
  ]);
  assertEquals(protectedOf("{{ a | b }}", { formats: ["python-brace"] }), []);
});
