import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError, type Diagnostic } from "../../lib/catalog/diagnostic.ts";
import type { ExtractSettings } from "../../lib/extract/core/settings.ts";
import { svelteReader } from "../../lib/extract/embedded/svelte.ts";
import { vueReader } from "../../lib/extract/embedded/vue.ts";
import { Extraction } from "../../lib/extract/extraction.ts";

/** With xgettext's settings: each message as `line context|msgid|plural # notes`, and each problem. */
function read(ending: "vue" | "svelte", code: string, settings: ExtractSettings = {}) {
  const problems: Diagnostic[] = [], file = `a.${ending}`;
  const extraction = new Extraction(
    { commentTag: "TRANSLATORS", omitHeader: true, ...settings },
    (found) => problems.push(found),
  );
  const source = { file, bytes: new TextEncoder().encode(code), charset: undefined };
  extraction.readFile(ending === "vue" ? vueReader : svelteReader, source, file);
  const messages = extraction.finish(() => new Date()).map((message) => {
    const { references, msgctxt, msgid, msgidPlural, extractedComments } = message;
    const lines = references.map((reference) => reference.slice(file.length + 1));
    const texts = [msgctxt, msgid, msgidPlural].filter((text) => text !== undefined);
    return [`${lines} ${texts.join("|")}`, ...extractedComments].join(" # ");
  });
  return {
    messages,
    problems: problems.map(({ code, line, column }) => `${line}:${column} ${code}`),
  };
}

function messagesOf(...args: Parameters<typeof read>): string[] {
  const { messages, problems } = read(...args);
  assertEquals(problems, []);
  return messages;
}

const vue = (code: string, settings?: ExtractSettings) => messagesOf("vue", code, settings);
const template = (code: string, settings?: ExtractSettings) =>
  vue(`<template>${code}</template>`, settings);
const svelte = (code: string, settings?: ExtractSettings) => messagesOf("svelte", code, settings);

Deno.test("Vue: every script is read in its language, and methods count", () => {
  const code = `<script lang="ts" setup generic="T extends Array<string>">
    const a = <string> ctx.$pgettext("menu", "Öffnen");
    </script>
    <script>export default { f() { return this.$npgettext("c", "one", "many", 2) } }</script>
    <script lang='tsx'>const b: X = <p title={vm.$gettext("tsx")}>it's</p></script >
    <script lang=jsx>const c = <p>it's {$ngettext("a", "b", 1)}</p>; "</scripts>"</script>
    <script src="./other.js" />`;
  assertEquals(vue(code), ["2 menu|Öffnen", "4 c|one|many", "5 tsx", "6 a|b"]);
  assertEquals(vue(code.replaceAll("\n", "\r\n")), vue(code));
});

Deno.test("Vue: styles, custom blocks, text, comments and plain attributes are no code", () => {
  const code =
    `{{ _("top") }}<docs><template>{{ _("docs") }}</template><script>_("x")</script></docs>
    <style>a { content: "{{ _('style') }}" }</style>
    <template><!-- {{ _("comment") }} --><a title="_('plain') {{ _('b') }}">_("text") 1 < 2</a>
      <template #a>{{ _("inner") }}</template>{{ _("after") }}</template>`;
  assertEquals(vue(code), ["4 inner", "4 after"]);
});

Deno.test("Vue: directives hold expressions, statements and patterns", () => {
  const code = `<a :a="_('short')" v-bind:b.camel='_("long")' .c="_('prop')" :d=_('bare')
    v-bind="{ a: _('object'), b }" v-tip:top.x="a > b ? _('custom') : (c as D)!.e"
    @click="if (a) { say(_('statement')) }; b++ // why"
    v-on:key="function () { say(_('function')) }" v-on="{ a: () => _('handlers'), b }"
    v-for="({ a = _('default') }, i) of [
      _('list')]" #row="{ a = _('slot') }: Row" :[_(\`name\`)]="a" :same />
    <b v-for="a in _('plain')" v-slot:b="{ c = _('slot') }" />`;
  assertEquals(template(code), [
    ...["1 short", "1 long", "1 prop", "1 bare", "2 object", "2 custom", "3 statement"],
    ...["4 function", "4 handlers", "5 default", "6 list", "6,7 slot", "6 name", "7 plain"],
  ]);
});

Deno.test("Vue: entities are resolved in attributes and interpolations, but not in scripts", () => {
  assertEquals(
    vue(`<template><a :b="a &amp;&amp; _(&quot;&lt;&eacute;&#x1F600;&#150;&yuml;&hellip;&quot;)">
      {{ a < b ? _("<b>&amp;lt; &what; R&D") : "" }}</a></template><script>_("&amp;")</script>`),
    ["1 <é😀–ÿ…", "2 <b>&lt; &what; R&D", "2 &amp;"],
  );
});

Deno.test("Vue: v-pre turns code off to its element's end, and a textarea holds no tags", () => {
  const code = `<p :a="_('own')" v-pre><p>{{ _("a") }}</p><br>{{ _("b") }} {{</p>
    <input v-pre>{{ _("c") }}<textarea><b :a="_('d')">{{ _("e") }}</textarea>
    <Textarea><b :a="_('f')" /></Textarea>`;
  assertEquals(template(code), ["2 c", "2 e", "3 f"]);
});

Deno.test("Vue: <translate> and v-translate give their content", () => {
  const code = `<translate translate-context="a &amp; b" translate-comment="Short"
      :translate-n="n" translate-plural="%{ n } cars">
      %{ n }
      car
    </translate>
    <p v-translate="{ a: _('value') }">A <b class='x'>b</b><br/> &lt;&nbsp;<p>c</p></p>
    <p translate="no">Name</p><translate />`;
  assertEquals(template(code), [
    "1 a & b|%{ n } car|%{ n } cars # Short",
    "6 value",
    '6 A <b class="x">b</b><br> <&nbsp;<p>c</p>',
  ]);
});

Deno.test("an HTML comment goes with the first message of the text or element after it", () => {
  const code = `<!--
      TRANSLATORS: two
      lines
    -->
    <a class="b"
      :title="f(1,
        _('a'))">{{ _("b") }}</a>
    <!-- TRANSLATORS: inside --><p><Icon /><br>{{ _("c") }}</p>
    <!-- TRANSLATORS: nothing --><hr>{{ _("d") }}
    <p><!-- TRANSLATORS: last --></p>{{ _("e") }}
    {{ /* TRANSLATORS: code */ _("f") + "" /* TRANSLATORS: late */ }}{{ _("g") }}`;
  assertEquals(template(code), [
    ...["7 a # TRANSLATORS: two # lines", "7 b", "8 c # TRANSLATORS: inside", "9 d", "10 e"],
    ...["11 f # TRANSLATORS: code", "11 g"],
  ]);
  assertEquals(
    svelte(`<!-- TRANSLATORS: top --><script>
      // TRANSLATORS: verb
      let a = $t\`a\`, b = $t\`b\`;
      // TRANSLATORS: parted
      f();
      $t\`c\`</script>
      <!-- TRANSLATORS: markup -->
      <p>{$t\`d\`}</p><a // TRANSLATORS: it's a tag
        b={$_("e")} />`),
    [
      ...["3 a # TRANSLATORS: verb", "3 b", "6 c", "8 d # TRANSLATORS: markup"],
      "9 e # TRANSLATORS: it's a tag",
    ],
  );
});

Deno.test("a template or script that is not read draws a warning", () => {
  const code = `<template lang="pug">\np {{ _("a") }}</template>
<script lang="coffee">_ "b"</script><script>_("c")</script>`;
  for (const ending of ["vue", "svelte"] as const) {
    assertEquals(read(ending, code), {
      messages: ["3 c"],
      problems: ["1:1 unparsed-source", "3:1 unparsed-source"],
    });
  }
  assertEquals(read("vue", '<template src="a.html" />').problems, ["1:1 unparsed-source"]);
});

Deno.test("Svelte: blocks and tags", () => {
  const code = `{#if a < $_("if")}{:else if $_("else if")}{:else}{/if}
    {#each [$_("each")] as const as { a = $_("item") }, i (a.as + $_("key"))}{/each}
    {#each $_("count"), i}{/each}{#key $_("changes")}{/key}
    {#await f($_("await")).then(g) then { a = $_("value") }}{:catch { b = $_("error") }}{/await}
    {#snippet row<T>(a: T, b = $_("snippet"))}{@const { c }: C = $_("const")}{/snippet}
    {@render row?.($_("render"))}{@html $_("html")}{const d = $_("declared")}`;
  assertEquals(svelte(code), [
    ...["1 if", "1 else if", "2 each", "2 item", "2 key", "3 count", "3 changes", "4 await"],
    ...["4 value", "4 error", "5 snippet", "5 const", "6 render", "6 html", "6 declared"],
  ]);
});

Deno.test("Svelte: attributes, with braces in quotes, spreads and directives", () => {
  const code = `<A b={$_("bare")} c="it's {$_("quoted")} > {a}" {d} {...{ e: $_("spread") }}
    on:click={() => { i18n.$_("&amp;") }} bind:f={() => $_("getter"), set}
    {@attach tip($_("attach"))} g="$_('text')" h={$_("last")}/>{$_("after")}`;
  assertEquals(svelte(code), [
    ...["1 bare", "1 quoted", "1 spread", "2 &amp;", "2 getter", "3 attach", "3 last", "3 after"],
  ]);
});

Deno.test("Svelte: a brace in a string, template, comment or regular expression ends nothing", () => {
  const code =
    `{"}" + $_("a")}{\`}\${{ a: $_("b") }.a}'\`}{/* } ' */ $_("c")}{/[/}']/.test($_("d"))}
    {a! / 2 + $_("e/")}{(a) / 2 + $_("f/") // }
    }{#if a}it's{/if} / {$_("g")}`;
  assertEquals(svelte(code), ["1 a", "1 b", "1 c", "1 d", "2 e/", "2 f/", "3 g"]);
});

Deno.test("Svelte: module and instance scripts are code, and data and styles are not", () => {
  const code = `<script module lang="ts" generics="T extends { a: 1 }">x.gettext("a")</script>
    <svelte:head><script type="application/ld+json">{ "a": _("b") }</script></svelte:head>
    <style>p { content: "{$_('c')}" }</style><script>$: d = $_("d")</script>`;
  assertEquals(svelte(code), ["1 a", "3 d"]);
});

Deno.test("Svelte: the forms of svelte-i18n-lingui", () => {
  const code =
    `<script lang="ts">const a: string = msg\`Tab\\t\`, b = gt\`b\`, c = css\`c\`</script>
    {$t\`Go to \${$t\`cart\`} in \${{ a }.a}\`}{$t("plain")}{$t(a)}
    {$t({ values: { message: 1 }, "message": "ri" + 'ght', context: \`way\`, comment: "Not left" })}
    {$plural(f(a, b), { one: "# item", other: "# items", 0: "none", })}
    <T msg="Click # &amp; go" ctx={"link"} cmt="A link"><a>{$t\`here\`}</a></T><T msg={a} />`;
  assertEquals(svelte(code), [
    ...["1 Tab\t", "1 b", "2 Go to {0} in {1}", "2 cart", "2 plain", "3 way|right # Not left"],
    "4 {num, plural, 0 {none} one {# item} other {# items}}",
    ...["5 link|Click # & go # A link", "5 here"],
  ]);
});

Deno.test("Svelte: a message that is built at run time is reported", () => {
  const code = '{$t({ message: "a" + b })}\n{$plural(n, { one, other: "b" })}\n<T msg="a {b}" />';
  assertEquals(read("svelte", code, { warnsOfComputed: true }), {
    messages: [],
    problems: ["1:2 computed-msgid", "2:2 computed-msgid", "3:1 computed-msgid"],
  });
});

Deno.test("--keyword, --tag and --extract-all hold in components", () => {
  const own = { defaultKeywords: false, keywords: ["tr"], tags: new Map([["t", "any"]]) };
  const code = "{{ $gettext('a') + this.tr('b') + t`c ${d}` }}<translate>e</translate>";
  assertEquals(template(code, own), ["1 b", "1 c {0}"]);
  assertEquals(vue("<script>t`a`</script>", own), ["1 a"]);
  assertEquals(svelte('{$_("a") + $t`b` + tr("c")}<T msg="d" />', own), ["1 c"]);
  assertEquals(template(`<a b="c" :d="'e'">{{ "f" }}</a>`, { extractAll: true }), ["1 e", "1 f"]);
});

Deno.test("what is left open is reported with its place, and earlier messages are kept", () => {
  const cases = [
    ["vue", "<!-- a", "2:3 unterminated-comment"],
    ["vue", "{{ a {{ b", "2:3 syntax"],
    ["vue", "<a b", "2:3 syntax"],
    ["vue", '<a b="c>', "2:8 unterminated-string"],
    ["vue", "<textarea>", "2:3 syntax"],
    ["svelte", "{f(`a)}", "2:3 syntax"],
    ["svelte", "<script>a", "2:3 syntax"],
  ] as const;
  for (const [ending, rest, problem] of cases) {
    const { messages, problems } = read(ending, `<script>_("a")</script><template>\n  ${rest}`);
    assertEquals([messages, problems[0]], [["1 a"], problem], rest);
  }
});

Deno.test("a problem in code has the line and column of the file", () => {
  const [alone] = read("vue", '<script lang="ts">\n(f("a))</script>').problems;
  const [, column, code] = alone.split(/[: ]/);
  assertEquals(
    read("vue", '<template>\n😀 {{f("a)}} {{f("a)}}</template>').problems,
    [3, 13].map((shift) => `2:${Number(column) + shift} ${code}`),
  );
});

Deno.test("long lines and deep nesting are read to their end", () => {
  for (const piece of ["<a>", "</b>", "<a :b='c'/>", "<!---->", "{ ", "<", "&"]) {
    assertEquals(template(`${piece.repeat(30_000)}{{ _("a") }}`), ["1 a"]);
  }
  assertEquals(svelte(`{${"[".repeat(30_000)}${"]".repeat(30_000)}}{_("a")}`), ["1 a"]);
});

Deno.test("any mix of markup and code is read, or refused with a diagnostic", () => {
  const pieces = [
    ..."<template> </template> <script> </script> <a <T <translate> </translate> > /> </a> <!-- -->"
      .split(" "),
    ..."{ } {{ }} ( ) [ ] ${ ` ' \" \\ / /* // , : = &# ; v-for= v-pre :b= @c= #d= msg=".split(" "),
    ...["{#each ", " as ", "{#await ", " then ", "_(", "$t", "$plural(", "message", " ", "\n"],
  ];
  const codes = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" });
  fc.assert(
    fc.property(codes, fc.constantFrom("vue", "svelte"), (parts, ending) => {
      const code = "<template>" + parts.join(""), lines = code.split("\n").length;
      try {
        for (const message of read(ending, code).messages) assert(parseInt(message) <= lines);
      } catch (error) {
        assert(error instanceof CatalogError, error as string);
      }
    }),
    { seed: 14, numRuns: 1000 },
  );
});
