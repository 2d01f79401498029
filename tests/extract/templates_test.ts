import { assert, assertEquals } from "@std/assert";
import { CatalogError } from "../../mod.ts";
import { seededRandom } from "../../tools/support/random.ts";
import { errorsOf } from "../support/catalogs.ts";
import { read } from "./summary.ts";

const django = (text: string) => read("a.html", text, { language: "Django" });
const jinja = (text: string, options = {}) => read("a.j2", text, options);

Deno.test("Django: translate takes a constant, with its context, and doubles percent signs", () => {
  assertEquals(
    django(`{% trans "5% off" %}{%translate 'b'|upper as x context "c"%}{% trans name %}
      {% trans "say \\"hi\\"" noop %}{% trans "d"|default:_("e") %}{% trans "two
      lines" %}`),
    ["1 5%% off [python-format]", "1 c|b", '2 say "hi"', "2 d", "2 e"],
  );
});

Deno.test("Django: _() counts in variables, filters and arguments", () => {
  assertEquals(
    django(`{{ _("a") }}{{ x|default:_('b|5%') }}{% tag n=_("c \\"d\\"") my_("no") %}{{ "no" }}`),
    ["1 a", "1 b|5%", '1 c "d"'],
  );
});

Deno.test("Django: blocks have variables, plurals, contexts and trimming", () => {
  assertEquals(
    django(`{% blocktrans with a=_("in") %} {{ a }} 5%{# no #}\r\n{% endblocktrans %}
      {% blocktranslate count n=x context "c" trimmed %}
        one   of

        them
      {% plural %} {{n}} {% endblocktranslate %}
      {% blocktrans with a="not trimmed here" %} x {% endblocktrans %}`),
    [
      "1 in",
      "1  %(a)s 5%%\n [python-format]",
      "3 c|one   of them|%(n)s [python-format]",
      "8  x ",
    ],
  );
});

Deno.test("a singular with a variable of its own is extracted, as no format string", () => {
  assertEquals(django("{% blocktrans count n=n %}{{ a }}{% plural %}{{ n }}{% endblocktrans %}"), [
    "1 %(a)s|%(n)s",
  ]);
  assertEquals(jinja("{% trans n=n %}{{ a }}{% pluralize %}{{ n }}{% endtrans %}"), [
    "1 %(a)s|%(n)s",
  ]);
});

Deno.test("Django: comments and verbatim hide tags, and lines stay true after them", () => {
  assertEquals(
    django(`{# {% trans "no" %} #}{% comment %}
      {% trans "no" %} {% endcomment %}
      {% verbatim v %}{% endverbatim %}{% trans "no" %}{% endverbatim v %}{% trans "yes" %}`),
    ["3 yes"],
  );
});

Deno.test("Django: a comment for translators reaches the next line that has anything", () => {
  assertEquals(
    django(`{# Translators: one #}
      {# private #}

      <p>{% trans "a" %}{% trans "b" %} {# Translators: two #}
      {% trans "c" %}
      {# Translators: too far #}
      <p>
      {# Translators: not last #}{% trans "d" %}
      {% comment %} private
        Translators: three
        and more {% endcomment %}
      {% trans "e" %}`),
    [
      "4 a #Translators: one",
      "4 b",
      "5 c #Translators: two",
      "8 d",
      "12 e #Translators: three #and more",
    ],
  );
});

Deno.test("Django: what is left open is named with its place", () => {
  assertEquals(django('{% blocktrans %}a {% trans "b" %}'), ["1 b", "1:19 syntax"]);
  assertEquals(django("\n {% blocktrans %}a"), ["2:2 syntax"]);
  assertEquals(django("{% comment %}"), ["1:1 unterminated-comment"]);
  assertEquals(django('{% trans "a %}'), ["1:1 unterminated-string"]);
});

Deno.test("Jinja: blocks have variables, plurals, contexts and white-space control", () => {
  assertEquals(
    jinja(`{% trans %}5%!{% endtrans %}{% trans a=_("in") %}{{ a }} 5%!{% endtrans %}
      {% trans "c" trimmed n=f(1,
        2) %} one
        of {% pluralize n %} {{ n }} {% endtrans %}
      {%- trans -%} a {{- b -}} c {#- d #}{% raw %}{{ e }}{% endraw %} {%- endtrans %}
      {% trans trimmed=1 %} x {% endtrans %}`),
    [
      "1 5%!",
      "1 in",
      "1 %(a)s 5%%! [python-format]",
      "2 c|one of|%(n)s [python-format]",
      "5 a%(b)sc{{ e }} [python-format]",
      "6  x ",
    ],
  );
});

Deno.test("Jinja: a whole argument of a plain function counts", () => {
  assertEquals(
    jinja(
      `{{ _("a" 'b\\u00e9') }}{% set x = {"k": {"l": tr(1, ("}} %}"))}} %}
      {{ npgettext(
        "c", "d", "%(n)d", n) }}{{ o._("no") }}{{ x|_("no") }}{% raw %}{{ _("no") }}{% endraw %}
      {{ _("no" ~ x) }}{# {{ _("no") }} #}`,
      { keywords: ["tr:2"] },
    ),
    ["1 abé", "1 }} %}", "2 c|d|%(n)d [python-format]", "4 computed-msgid"],
  );
});

Deno.test("Jinja: the last tagged comment goes with the next message, without its tag", () => {
  assertEquals(
    jinja('{# NOTE: old #}{#- NOTE: a\n b -#}{# other #}\n<p>\n{{ _("x") }}{{ _("y") }}', {
      commentTags: ["NOTE:"],
    }),
    ["4 x #a #b", "4 y"],
  );
});

Deno.test("Jinja: what is left open is named with its place", () => {
  assertEquals(jinja('{{ _("a") }}\n{{ _("b) }}'), ["1 a", "2:6 unterminated-string"]);
  assertEquals(jinja(" {# a"), ["1:2 unterminated-comment"]);
  for (const open of ["{{ a", "{% raw %}", "{% trans %}a"]) {
    assertEquals(jinja(open), ["1:1 syntax"]);
  }
  assertEquals(jinja("{% trans %}{{ a.b }}{% endtrans %}"), ["1:12 syntax"]);
  assertEquals(errorsOf(() => jinja(`{{ ${"(".repeat(1001)} }}`))[0].code, "too-large");
});

Deno.test("a page's content tells its language", () => {
  assertEquals(read("a.html", '{% trans "a" %}b'), ["1 a"]);
  assertEquals(read("a.HTM", '{% trans "a" %}b{% endtrans %}'), ["1 a|b"]);
  assertEquals(read("a.txt", '{{ x|default:_("a") }}'), ["1 a"]);
  assertEquals(read("a.xml", "<a>{{ gettext('a') }}"), ["1 a"]);
  assertEquals(read("a.txt", "{{ say('a') }}", { keywords: ["say"] }), ["1 a"]);
  assertEquals(read("a.html", '{{ stray {% load i18n %}{% trans "a" %}'), ["1 a"]);
});

Deno.test("plain pages and those of other frameworks give no message and no warning", () => {
  for (
    const text of [
      `<p>It's _("plain")`,
      `{{#if a}}{{ it's }}{{/if}} {{ $t("a") }} {#`,
      "{% if a %}{{ it's }}{% endif %}",
    ]
  ) assertEquals(read("a.html", text), []);
});

Deno.test("Blueprint has both kinds of quotes, contexts and comments", () => {
  assertEquals(
    read(
      "a.blp",
      `// it's a comment
      /* Translators: a verb */
      label: C_("menu", "Open");
      title: _('Say "it\\'s %s"'); name: "_('no')";`,
    ),
    ["3 menu|Open #Translators: a verb", `4 Say "it's %s" [c-format]`],
  );
});

Deno.test("Qt Designer's strings have contexts, comments and KDE's flags", () => {
  assertEquals(
    read(
      "a.ui",
      `<?xml version="1.0"?><!-- <interface> --><ui><widget class="QLabel" name="l">
      <property name="text"><string comment="@title" extracomment="Short">&amp;A
b</string></property>
      <item><property name="text"><string>5% of %1</string></property></item>
      <property name="a"><string notr="true">no</string><string/></property>
      <property name="b"><stringlist notr="true"><string>no</string></stringlist></property>
      <property name="styleSheet"><string>no</string></property></widget></ui>`,
    ),
    [
      "3 @title|&A\nb [kde-format] #i18n: Short #i18n: ectx: property (text), widget (QLabel, l)",
      "4 5% of %1 [no-c-format,kde-format] #i18n: ectx: property (text), item, widget (QLabel, l)",
    ],
  );
  assertEquals(errorsOf(() => read("a.ui", "<a/>", { language: "QtDesigner" })).length, 1);
});

Deno.test("KConfig's labels and code are read, and KXMLGUI's menus", () => {
  assertEquals(
    read(
      "a.kcfg",
      `<kcfg><group name="G"><entry name="E"><label context="c">a</label><default>no</default>
      <default code="true">i18nc("d", "b")</default></entry></group></kcfg>`,
    ),
    ["1 c|a [kde-format] #i18n: ectx: label, entry (E), group (G)", "2 d|b [kde-format]"],
  );
  assertEquals(
    read("a.rc", '<!DOCTYPE gui SYSTEM "a.dtd"><gui><Menu name="m"><text>a</text></Menu></gui>'),
    ["1 a [kde-format] #i18n: ectx: Menu (m)"],
  );
  assertEquals(read("a.rc", 'CAPTION _("a")'), ["1 a", " unknown-language"]);
});

Deno.test("any mixture of template syntax is read or refused, with lines that exist", () => {
  const parts = ("{% %} {{ }} {# #} - \" ' \\ ( ) _( , | \n % a { } /* // trans endtrans raw " +
    "endraw pluralize plural blocktrans endblocktrans comment endcomment verbatim context")
    .split(" ").concat(" ", "{% trans %}", "{% blocktrans %}", '_("a")');
  const random = seededRandom(14);
  for (let round = 0; round < 2000; round++) {
    const text = Array.from({ length: random.below(30) }, () => random.pick(parts)).join("");
    try {
      const language = random.pick(["Django", "Jinja", "Blueprint", undefined]);
      for (const found of read("a.html", text, { language })) {
        assert(!(parseInt(found) > text.split("\n").length), text);
      }
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
    }
  }
});
