import { assertEquals } from "@std/assert";
import { readerOf } from "./read.ts";
import { found } from "./usual.ts";

/** The msgids that get a comment. */
function commented(file: string, text: string): string[] {
  return found(file, text).messages.filter(({ extractedComments }) => extractedComments.length > 0)
    .map(({ msgid }) => msgid);
}

const NOTE = "// TRANSLATORS: note\n";

const OPENINGS: Record<string, string> = {
  "a.c": NOTE,
  "a.cs": NOTE,
  "a.go": "package a\nfunc f() {\n" + NOTE,
  "a.java": NOTE,
  "a.js": NOTE,
  "a.php": "<?php\n" + NOTE,
  "a.pl": "# TRANSLATORS: note\n",
  "a.py": "# TRANSLATORS: note\n",
  "a.rs": NOTE,
  "a.ts": NOTE,
  "a.vala": NOTE,
};

for (const [file, opening] of Object.entries(OPENINGS)) {
  const after = (code: string) => commented(file, opening + code);

  Deno.test(`in ${file} a comment reaches the first message of a wrapped statement`, () => {
    assertEquals(after('pgettext(\n"c",\n"a");\nN_("b");'), ["a"]);
    assertEquals(after('show(\nout,\nN_("a"),\nN_("b"));'), ["a"]);
  });

  Deno.test(`in ${file} a comment does not outlast its statement`, () => {
    assertEquals(after('show(\nout);\nN_("a");'), []);
    assertEquals(after('show(\nN_(text),\nN_("a"));'), []);
  });
}

for (const file of ["a.jsx", "a.tsx"]) {
  const after = (code: string) => commented(file, NOTE + code);

  Deno.test(`in ${file} a line that ends in an operator goes on`, () => {
    assertEquals(after('const x =\n_("a");'), ["a"]);
    assertEquals(after('const x = () =>\n_("a");'), ["a"]);
    assertEquals(after('x = y\n_("a")'), []);
  });

  Deno.test(`in ${file} a comment enters no block or table, and no later item`, () => {
    assertEquals(after('run(() => {\n_("a");\n});'), []);
    assertEquals(after('run([\n_("a"),\n]);'), []);
    assertEquals(after('run({ a: 1 },\n_("a"));'), ["a"]);
    assertEquals(after('x = f(\n1), y = _("a");'), []);
    assertEquals(after('x = f(\n1); y = _("a");'), []);
    assertEquals(commented(file, `f(\n${NOTE}x) + g(\n_("a"));`), []);
  });

  Deno.test(`in ${file} a comment does not reach a message among another's values`, () => {
    assertEquals(after('_(\n"a",\n_("b"));'), ["a"]);
  });

  Deno.test(`in ${file} a comment reaches into the next element, and no further`, () => {
    const inJsx = (code: string) => commented(file, `<>\n{/* TRANSLATORS:\na */}\n${code}\n</>`);
    assertEquals(inJsx('<b\nid="x"\n>\n{_(\n"a")}\n{_("b")}\n</b>'), ["a"]);
    assertEquals(inJsx('<b>\nx\n</b>\n{_("a")}'), []);
    assertEquals(inJsx('<br\n/>\n{_("a")}'), []);
    assertEquals(after('x = a<b\n_("a")'), []);
  });
}

Deno.test("PHP's arrow goes on to the next line", () => {
  assertEquals(commented("a.php", `<?php [\n${NOTE}"k" =>\n_("a")];`), ["a"]);
});

Deno.test("a nearer comment replaces one that was carried", () => {
  const { messages } = found("a.c", `${NOTE}f(\n// TRANSLATORS: near\n_("a"));`);
  assertEquals(messages[0].extractedComments, ["TRANSLATORS: near"]);
});

Deno.test("where all comments are kept, only those that name translators are carried", async () => {
  const read = await readerOf("C");
  const code = `// Fail\nf(\ngettext("a"));\n${NOTE}f(\ngettext("b"));`;
  const counts = (readsIdioms: boolean) =>
    read(code, { readsIdioms }).messages.map(({ extractedComments }) => extractedComments.length);
  assertEquals([counts(true), counts(false)], [[0, 1], [0, 0]]);
});
