import { assertEquals } from "@std/assert";
import { splitMessage } from "../../lib/format/pieces/split.ts";
import { checkPo } from "../../mod.ts";

function codes(msgid: string, msgstr: string, reference = "a.c"): string[] {
  const po = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n' +
    `#: ${reference}\nmsgid ${JSON.stringify(msgid)}\nmsgstr ${JSON.stringify(msgstr)}\n`;
  const levels = { "url-changed": "warning", "markup-dropped": "warning" } as const;
  return checkPo(po, { levels }).map(({ code }) => code);
}

Deno.test("one fault in markup draws one warning", () => {
  const link = '<a href="https://a.example/">Go</a>';
  for (
    const [msgid, msgstr, code, reference] of [
      ["<b>Go</b>", '<script src="https://b.example/?a&b"></script>', "markup-script"],
      [link, "<a/href=javascript:go()>Los</a>", "markup-script"],
      ["[Go](/a)", "[Los](javascript:go())", "markup-script"],
      ["`Go </a>`_", "`Los <javascript:go()>`_", "markup-script", "a.rst"],
      [link, '<a href="https://b.example/?a&b">Los</a>', "link-changed"],
      [link, "<a href=„https://a.example/“>Los</a>", "markup-attribute"],
      ["<b>Go</b> on", "<b>Los", "markup-unbalanced"],
      ['<a href="%(url)s">Go</a>', '<a href="%(url)">Los</a>', "placeholder-mismatch"],
      ["[Go]({url})", "Los", "placeholder-mismatch"],
      ["[Go](https://a.example/)", "[Los](https://b.example/)", "markdown-link"],
      ["`Go <https://a.example/>`_", "`Los <https://b.example/>`_", "rest-markup", "a.rst"],
    ]
  ) assertEquals(codes(msgid, msgstr, reference), [code], msgstr);
});

Deno.test("accents on the prose of a document draw no warning", () => {
  for (
    const [msgid, reference] of [
      ["See :ref:`a page <page>`, `a site <https://a.example/a>`_, |name|, a_ [a1]_", "a.rst"],
      ["See {ref}`a page <page>`, [a `b` page](page) and [a page][label]", "a.md"],
    ]
  ) {
    const msgstr = splitMessage(msgid)
      .map(({ kind, text }) => kind === "text" ? text.replaceAll("a", "á") : text).join("");
    assertEquals(codes(msgid, msgstr, reference), []);
  }
});
