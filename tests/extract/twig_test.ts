import { assertEquals } from "@std/assert";
import { extract } from "../../lib/extract/mod.ts";
import { read } from "./summary.ts";

const twig = (text: string, options = {}) => read("a.html.twig", text, options);

Deno.test("Twig: a block has a plural, and a context or notes", () => {
  assertEquals(
    twig(`{% trans %} One {{ a|e }}\u00a0
      {% plural n.b %}{{ count }} files{% context %} menu {% endtrans %}
      {% trans %}b{% notes %}two
      lines{% endtrans %}{% trans "short" %}{% trans name %}{% trans %}{% endtrans %}`),
    ["1 menu|One %a%\u00a0|%count% files", "3 b #two lines", "4 short"],
  );
});

Deno.test("Twig: Symfony's tag has options, and only it halves percent signs", () => {
  assertEquals(
    twig(`{% trans with {'%a%': 'x'|trans} into "de" %}%a% 5%%{% endtrans %}
      {% trans %}{{ a }} 5%%{% endtrans %}{% trans from a.b %}c{% endtrans %}`),
    ["1 x", "1 %a% 5%", "2 %a% 5%%", "2 c"],
  );
});

Deno.test("Twig: a tag of another domain is left out", () => {
  const text = `{% trans from "app" %}a{% endtrans %}{% trans from "other" "b" %}`;
  assertEquals(twig(text), ["1 a", "1 b"]);
  assertEquals(twig(text, { domain: "app" }), ["1 a", "1 other-domain"]);
});

Deno.test("Twig: a filter takes its operand, or each branch of it", () => {
  assertEquals(
    twig(`{{ 'no' ~ 'a'|trans }}{{ (x == 'no' ? "b" : (y ? 'c' : z)) | t }}{{ path('no')|trans }}
      {% if not ('d')|trans %}{{ ('no' ~ x)|trans }}{{ 'no'|upper|trans }}`),
    ["1 a", "1 b", "1 c", "2 d", "2 computed-msgid"],
  );
});

Deno.test("Twig: keywords count as functions, methods and filters", () => {
  assertEquals(
    twig(`{{ ngettext('a', 'b', n) }}{{ view.tr('c') }}{{ 'd'|x('menu') }}{{ x('no') }}`, {
      keywords: ["tr", "x:1,2c"],
    }),
    ["1 a|b", "1 c", "1 menu|d"],
  );
});

Deno.test("Twig: strings have escapes and fields, and tags have comments", () => {
  assertEquals(
    twig(String.raw`{{ _('it\'s \xc3\xa9\d #{a}') }}{{ "no #{_("b")}"|trans }}{{ f( # it's
      _('c')) }}`),
    ["1 it's éd #{a}", "1 b", "2 c", "1 computed-msgid"],
  );
});

Deno.test("Twig: a tilde strips blanks but no line end", () => {
  assertEquals(twig("{% trans %}a\n {{~ b ~}} \nc {{- d }}{% endtrans %}"), ["1 a\n%b%\nc%d%"]);
});

Deno.test("Twig: a named placeholder is no format of PHP's", () => {
  assertEquals(twig("{{ '%count% files'|trans }}{{ __('%d files') }}"), [
    "1 %count% files",
    "1 %d files [php-format]",
  ]);
});

Deno.test("Twig: a comment goes with the next message of its own file", () => {
  const text = `{# Translators: old #}{#- Translators: new -#}{# {{ _('no') }} #}
    {% verbatim %}{{ _('no') }}{% endverbatim %}
    {{ 'a'|trans }}{{ 'b'|trans }}{# Translators: last #}`;
  assertEquals(twig(text), ["3 a #Translators: new", "3 b"]);
  const { messages } = extract([{ file: "a.twig", text }, { file: "b.c", text: '_("c")' }]);
  assertEquals(messages[3].extractedComments, []);
});

Deno.test("Twig: what is left open, or cannot be in a block, draws a warning", () => {
  assertEquals(twig("{% trans %}a {{ b.c }}{% endtrans %}"), ["1:14 syntax"]);
  assertEquals(twig("\n{% trans %}a"), ["2:1 syntax"]);
  assertEquals(twig("{{ 'a }}"), ["1:4 unterminated-string"]);
});

Deno.test("a page is Twig if it has what only Twig has, and nothing of Django's or Jinja's", () => {
  const block = "{% trans %} {{ a }} {% endtrans %}";
  assertEquals(read("a.html", "{{ 'a'|trans }}"), ["1 a"]);
  assertEquals(read("a.html", "{% elseif b %}" + block), ["1 %a%"]);
  assertEquals(read("a.html", block), ["1  %(a)s  [python-format]"]);
  assertEquals(read("a.html", "{% elif b|t %}" + block), ["1  %(a)s  [python-format]"]);
});
