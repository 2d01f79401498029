// A small valid source in each language, with as many kinds of literal and comment as fit.

import type { LanguageName } from "../../lib/extract/registry.ts";

/** Keeps backslashes. `´` stands for a backquote and `§` for a dollar sign. */
function code(text: TemplateStringsArray): string {
  return text.raw[0].slice(1).replaceAll("´", "`").replaceAll("§", "$");
}

const C = code`
#include <stdio.h>
#define A _("macro \
joined")
/* TRANSLATORS: a note
 * xgettext: no-c-format, range: 1..5 */
printf(_("%d of %" PRIu64 "\n"), 'x', '\'', 1'000, 1e+5); // end
ngettext("one \x41\101\u00e9", u8"%d é" L"s", n); pgettext("menu", "Open");
#line 7 "other.y"
gettext(R"tag(raw ) " text)tag"); [a with: NSLocalizedString(@"objc", nil)];
`;

const SCRIPT = code`
// TRANSLATORS: a note
import a from "a";
const b = /['"/]+/g.test(_("one " + 'two é')) ? x / 2 : ´t §{_("inner")} u´;
/* xgettext: javascript-format */
if (a) ngettext("%d file\u{1F600}\x41", ´%d files´, n), pgettext("menu", "Open");
`;
const TYPES = "function f<T>(a: Array<T>, b?: 'x'): T { return _(\"typed\"); }\n";
const ELEMENTS = '<a.b c="d" e={_("attribute")}>it\'s <>{_("child")}</><br/></a.b>;\n';

/** Most damage to markup is fatal, so XML needs plain text to take some of it. */
const PROSE = `<!-- ${"A sentence that nobody translates. ".repeat(5)}-->\n`;

export const DESKTOP = code`
[Desktop Entry]
# TRANSLATORS: a note
Name=Open
Name[de]=Öffnen
Comment = One\stwo\n\\ é

Keywords=a;b\;c;
`;

export const INTERFACE = code`
<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE interface [<!ENTITY app "App"><!ELEMENT a (b|c)*><!ATTLIST object id CDATA "x">]>
<interface xmlns:n="urn:n">
  <object class="Label" n:a='b'>
    <!-- TRANSLATORS: a note about the label, which is long enough to take some of the damage -->
    <property name="label" translatable="yes" context="menu" comments="A note">Open</property>
    <property name="title" translatable="yes">&app; &amp; &#233; <![CDATA[<é>]]></property>
    <property name="tooltip" translatable="yes">Open the file that was used last time.</property>
  </object><?skip this?>
</interface>
` + PROSE;

/** A language without a seed is a type error. */
export const SOURCE_SEEDS: Record<LanguageName, string> = {
  "C": C,
  "C++": C,
  "ObjectiveC": C,
  "Python": code`
# coding: utf-8
# TRANSLATORS: a note
a = _("one " 'two é' + r"\d") % [x, {1: 2}]
ngettext("""%(n)d
file""", u'%(n)d files \N{BULLET}\u00e9\x41', n) \
  .format(b"\xff", f"{_('inner')!r:>{width}} {{}} {n:#x}")
`,
  "JavaScript": SCRIPT + TYPES + ELEMENTS,
  "TypeScript": SCRIPT + TYPES + '@a class B { c = <any>_("cast"); }\n',
  "TSX": SCRIPT + TYPES + ELEMENTS,
  "Shell": code`
#!/bin/sh
# TRANSLATORS: a note
echo "§(gettext "one \"é\"")" ´gettext 'two'´ §"three" §{a:-§(gettext four)} §((1 << 2))
eval_ngettext "\§n file" §'\§n files\n\x41' "§n" | cat <<-END
	§(gettext "in a document")
	END
case §a in (b|c) gettext -e "five\n";; d) [[ a =~ (b) ]] > /dev/null;; esac
`,
  "Perl": code`
# TRANSLATORS: a note
print gettext("one é\x{263A}\N{BULLET}" . 'two'), gettext q{a {b} c};
my %h = (s => §a / 2, y => §#b); §a =~ s{(["'])}{gettext("swap")}ge; tr/a-z/A-Z/;
ngettext(qq(%d \Ufile\E), <<"END", §n) if m/[#"]/ and §__{key} . "@{[ gettext 'inner' ]}";
%d files
END

=pod

gettext("no")

=cut
__END__
`,
  "PHP": code`
<p>it's <?= _("one é") ?></p>
<?php // TRANSLATORS: a note
#[Attribute("a")] function f() { return _('two \'' . "\x41\u{e9}"); } # end
/* block */ ngettext("%d file", <<<END
  %d files
  END, §n); echo "a {§b[_("inner")]} §c", ´ls´, <<<'RAW'
raw
RAW;
`,
  "Vala": code`
// TRANSLATORS: a note
var a = _("one é\x41" + "two"), b = /["']/.match(c), d = '"';
/* block */ ngettext("""%d
file""", "%d files\u00e9", n); print(@"§a §(_("inner"))"); C_("menu", "Open");
`,
  "Go": code`
package main

import (
	"fmt"
	gt "github.com/leonelquinteros/gotext"
)

// TRANSLATORS: a note
func f(l *gt.Locale, n int) { /* block */
	fmt.Printf(gt.Get("one é\x41\u00e9" + ´raw
text´), '"', l.GetN("%d file", "%d files", n), Gettext("two"))
}
`,
  "Rust": code`
// TRANSLATORS: a note
#[derive(Debug)]
fn f<'a>(a: &'a str) { /* block /* nested */ */
    println!("{}", gettext("one é\x41\u{e9} \
        two"), '"', b'\'', b"bytes");
    ngettext(r#"{} "file""#, "{} files", n); gettext!("three {}", [1, 2]);
}
`,
  "Java": code`
class A { // TRANSLATORS: a note
  String a = gettext("one é\u00e9\101" + "two"), b = r.getString("key"); char c = '"';
  /* block */ String d = GettextResource.ngettext(r, """
      {0} "file" \
      here""", "{0} files", n);
}
`,
  "C#": code`
#region It's here
class A { // TRANSLATORS: a note
  string a = c.GetString("one é\u00e9\x41" + @"two ""\"), b = §"{c.GetString("inner"),5:x} {{";
  /* block */ char d = '"'; string e = c.GetPluralString("""
      {0} "file"
      """, "{0} files", n), f = §§"""{{a}} {b}""";
}
`,
  "Lua": code`
-- TRANSLATORS: a note
print(_("one é\65\x41\u{e9}\z
  " .. 'two'), _"three", _[==[long ]] text]==]) --[[ block
comment ]] gettext.ngettext("%d file", "%d files", t[1] / #{ 2 })
`,
  "Tcl": code`
# TRANSLATORS: a note
puts [::msgcat::mc "one é\u00e9\x41 %d" §a(b)]; set c [::msgcat::mc {two {braces}}]
proc f {a} { if {§{a} > 1} { return "[::msgcat::mc three] \
  §a" } } ;# end
`,
  "Vue": code`
<template>
  <!-- TRANSLATORS: a note -->
  <p v-for="(a, b) in _('list')" :title="_('one &amp; é')" @click.stop="f(_(´two´))" #c="{ d }">
    it's {{ ngettext("%d file", "%d files", n) }} <i v-pre>{{ no }}</i><br>
  </p>
</template>
<script setup lang="ts">const a: string = _("script");</script>
<style>p { color: red }</style>
`,
  "Svelte": code`
<script>const a = _("script");</script>
<!-- TRANSLATORS: a note -->
{#each _("list") as { a }, b (a.id)}
  <p title="x {_('one é')}" on:click={() => f(_(´two §{"}"}´))} {...c}>it's {§_("three")}</p>
{:else}{#if a < b}{@html ngettext("%d file", "%d files", n)}{/if}{/each}
<style>p { color: red }</style>
`,
  "Django": code`
{% load i18n %}{# Translators: a note #}
<p>{% translate "one é 5%" context "menu" as a %} {{ _("two")|default:_('three') }}</p>
{% comment %}Translators: more{% endcomment %}
{% blocktranslate trimmed count n=b|length %}
  {{ n }} file {% plural %} {{ n }} files
{% endblocktranslate %}{% verbatim %}{% trans "no" %}{% endverbatim %}
`,
  "Jinja": code`
{# TRANSLATORS: a note #}
<p>{{ _("one é\u00e9" 'two', a={"b": [1]})|e }} {%- set c = ngettext("a", "b", n) +%}</p>
{% trans "menu" trimmed n=b|length, d %}
  {{ n }} file 5% {% pluralize n %} {{ n }} files
{% endtrans %}{% raw %}{{ _("no") }}{% endraw %}
`,
  "Twig": code`
{# TRANSLATORS: a note #}
<p>{{ 'one é\x41'|trans({'%a%': [1]})|e }} {%~ set c = (n ? "a" : 'b')|t ~ "c #{_('d')}" -%}</p>
{% trans from "app" %}{{ n }} file{% plural n %}{{ n|e }} files{% context %}menu{% endtrans %}
{% trans "short" %}{% verbatim %}{{ _("no") }}{% endverbatim %}
`,
  "Smarty": code`
{* TRANSLATORS: a note *}
<p>{t 1=§a.b|f:"c" plural='%1 files' count=§n context="menu"}%1 file é{ldelim}{/t}</p>
{include file="§a {t}inner{/t}" title='it\'s'|@gettext} { text } {ngettext("a", "b", §n)}
{literal}{t}no{/t}{/literal}{php}echo _("code");{/php}
`,
  "Blade": code`
{{-- TRANSLATORS: a note --}}
<x-a b="c" :d="__('one é')">{{ trans_choice("a|b", §n) }} {!! _('raw') !!} @{{ no }}</x-a>
@if (f(")", __('two'))) @lang('three') @endif @lang four @endlang a@b.c
@php echo _("five"); @endphp <?php /* ?> */ echo _('?>'); ?> @verbatim {{ no }} @endverbatim
`,
  "QML": code`
import QtQuick 2.15
Item { // TRANSLATORS: a note
  property list<Item> all; text: _('one é' + "two") /* block */
  function f(n) { return /['"]/.test(n) ? ngettext("a", ´b´, n) : ´§{_("inner")}´ }
}
`,
  "XRC": PROSE + code`
<resource version="2.5.3.0"><object class="wxChoice">
  <!-- TRANSLATORS: a note -->
  <label>_Open é\tthe file that was used last time</label><help translate="0">No</help>
  <content><item tooltip="The first of them">One &amp; two</item></content>
</object></resource>
`,
  "Blueprint": code`
using Gtk 4.0;
template §Window: Adw.Window { // TRANSLATORS: a note
  title: _("one é \"two\"\n"); /* block */
  Label { label: C_('menu', "Open"); styles ["a", "b"] }
}
`,
  "QtDesigner": PROSE + code`
<ui version="4.0">
 <widget class="QLabel" name="a">
  <property name="text"><string comment="menu" extracomment="A note">Open &amp; é</string></property>
  <property name="toolTip"><string>Open the file that was used last time.</string></property>
  <property name="styleSheet"><string notr="true">color: red</string></property>
 </widget>
</ui>
`,
  "KConfig": PROSE + code`
<kcfg xmlns="http://www.kde.org/standards/kcfg/1.0">
 <group name="General"><entry name="a" type="Bool">
  <label context="menu">Open &amp; é</label>
  <whatsthis>Open the file that was used last time.</whatsthis>
 </entry></group>
</kcfg>
`,
  "KXMLGUI": PROSE + code`
<gui name="app" version="1">
 <MenuBar><Menu name="file"><text context="menu">&amp;Open é</text></Menu></MenuBar>
 <ToolBar name="main"><text>The tools that were used last time</text></ToolBar>
</gui>
`,
  "WordPressBlock": `{ "name": "a/b", "textdomain": "a", "title": "Open é", "keywords": ["${
    "a ".repeat(200)
  }"],
    "variations": [{ "title": "The file that was used\\nlast time", "isDefault": true }] }`,
  "WordPressTheme": `{ "title": "${"Open é ".repeat(50)}", "version": 3,
    "settings": { "color": { "palette": [{ "name": "The \\"last\\" colour" }] } } }`,
  "Desktop": DESKTOP,
  "Glade": INTERFACE,
  "GSettings": PROSE + code`
<schemalist><schema id="a.b"><key name="c" type="s">
  <!-- TRANSLATORS: a note -->
  <default l10n="messages" context="menu"> 'Open é' </default>
  <summary>One &amp; two</summary>
  <description>Open the file that was used last time.

    Or another.</description>
</key></schema></schemalist>
`,
  "PO": code`
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\n"

#. A note, which is long enough to take some of the damage
#: a.c:1
#, c-format
msgctxt "menu"
msgid "%d file é"
msgid_plural "%d files"
msgstr[0] ""
msgstr[1] ""
`,
  "JavaProperties": code`
# A note
one\ two = eins \
  zwei\u00e9
!three: drei
`,
  "NXStringTable": code`
/* A note */
"one \"two\"" = "eins\n\U00e9"; // end
/* Flag: c-format */
"%d files" = "%d Dateien";
`,
};
