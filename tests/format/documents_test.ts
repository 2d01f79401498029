import { assertEquals } from "@std/assert";
import { documentSpans } from "../../lib/format/pieces/documents.ts";

/** Each case has its spans between ‹ and ›. */
function assertSpans(cases: string[]): void {
  for (const marked of cases) {
    const text = marked.replace(/[‹›]/g, "");
    const found = documentSpans(text).map(({ offset, end }) => text.slice(offset, end));
    assertEquals(found, marked.match(/(?<=‹)[^›]*/g) ?? [], text);
  }
}

Deno.test("documents: reStructuredText keeps all but its titles", () => {
  assertSpans([
    "Call ‹``a(`b`)``› or ‹:py:func:`~a.b`›, in ‹:file:`a b`›.",
    "See ‹:ref:`›the loans‹ <loans>`› and ‹`›the rules‹ <https://a.example>`__›.",
    "Press ‹:guilabel:`›Open‹`› or ‹:red:`›stop it‹`›, ‹`›now‹`:emphasis:›.",
    "In ‹|release|›, see ‹`the rules`_›, ‹Python_› and ‹[#note]_›.",
    'A "`" starts ‹:ref:`a`›.',
  ]);
});

Deno.test("documents: Markdown keeps all but its titles", () => {
  assertSpans([
    "Run ‹`ls -l`›, ‹`` a`b ``›, ‹`f('a')`› or ‹`'a`›.",
    'See ‹[›the ‹`a`› rules‹](/a_(b) "Tip")› and ‹![›a logo‹](a.png)›.',
    "See ‹[›the rules‹][rules]›, ‹{ref}`›the loans‹ <loans>`› and ‹{py:func}`a`›.",
  ]);
});

Deno.test("documents: prose and old quotation marks are no markup", () => {
  assertSpans([
    "Use `this' or `that', `%s'=`%s' and `it's' or `not'.",
    "He said ``yes'' and ``no''.",
    "l`eau d`ici",
    "a|b|c, or a | b | c, [-a|-b] [x][y]",
    "Pick [file](s) from rows[i](item), or \\[this](/a).",
    "_Save as, snake_case and _stress on words_",
  ]);
});

Deno.test("documents: starts without ends do not slow the readers", () => {
  for (const start of [" `a", " ``a", "[", "[a](", " :a", " |a", "a-"]) {
    documentSpans(`|${start.repeat(50_000)}`);
  }
});
