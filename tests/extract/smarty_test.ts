import { assertEquals } from "@std/assert";
import { readerOf } from "./read.ts";
import { read } from "./summary.ts";
import { isSmarty } from "../../lib/extract/embedded/recognize.ts";

const smarty = (text: string, options = {}) =>
  read("a.tpl", text, { language: "Smarty", ...options });

Deno.test("Smarty: a block is taken as it is, with its attributes", () => {
  assertEquals(
    smarty(`{t 1=$a|f:"}" plural='it\\'s %1' count=$n context=menu} a { b {/t}
      {t}{ldelim}c{* no *}{literal}{d}{/literal}{rdelim}{/t}`),
    ["1 menu| a { b |it's %1", "2 {c{d}}"],
  );
});

Deno.test("Smarty: a block of another domain is left out", () => {
  const text = `{t domain="app"}a{/t}{t domain="other"}b{/t}{t domain=$d}c{/t}`;
  assertEquals(smarty(text, { domain: "app" }), ["1 a", "1 c", "1 other-domain"]);
});

Deno.test("Smarty: a block with a tag in it is no message", () => {
  assertEquals(smarty(`{t}{$a}{/t}{t}b {_("c")}{/t}\n{t plural=$p}d{/t}`), [
    "1 c",
    "1:12 computed-msgid",
    "2:1 computed-msgid",
  ]);
});

Deno.test("Smarty: keywords count as modifiers, functions, tags and blocks", () => {
  assertEquals(
    smarty(
      `{"a"|@translate|escape}{f x='b'|ngettext:"c":$n y="no"}{if _("d")}{l s='e' mod='no'}
      {tr}f{/tr}{_("no $x")}`,
      { keywords: ["l", "tr"] },
    ),
    ["1 a", "1 b|c", "1 d", "1 e", "2 f", "2 computed-msgid"],
  );
});

Deno.test("Smarty: tags in a string and PHP are read, but no comment or literal", () => {
  assertEquals(
    smarty(`{* Translators: note *}{include title="{t}a{/t}"}{* {t}no{/t} *}{ _("no") }
      {literal}{t}no{/t}{/literal}{php}echo _('b');{/php}`),
    ["1 a #Translators: note", "2 b"],
  );
});

Deno.test("Smarty: what is left open draws a warning", () => {
  assertEquals(["{t}a", "{literal}", "{if a", "{* a"].flatMap((text) => smarty(text)), [
    "1:1 syntax",
    "1:1 syntax",
    "1:1 syntax",
    "1:1 unterminated-comment",
  ]);
});

Deno.test("Smarty: a page is told by its tags, but not by xgettext", async () => {
  assertEquals(read("a.html", "{t}a{/t}{literal}{% if b %}{/literal}"), ["1 a"]);
  assertEquals(read("a.tpl", "{'a'|gettext}"), ["1 a"]);
  assertEquals(["{#if a}{/if}", "<?php '{/if}'", "a {b}"].filter(isSmarty), []);
  assertEquals((await readerOf(undefined, "a.tpl"))("{t}a{/t}").ids, []);
});
