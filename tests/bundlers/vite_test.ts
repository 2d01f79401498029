import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import gettext, {
  type GettextOptions,
  type ViteContext,
  type ViteLog,
} from "../../lib/bundlers/vite.ts";
import type { JsonCatalog } from "../../mod.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

/** Runs the hook of a build on one file, and evaluates the module. */
async function load(content: string | Uint8Array, name = "app.po", options?: GettextOptions) {
  using folder = new Workspace({ [name]: content });
  const warnings: ViteLog[] = [], errors: ViteLog[] = [], stop = new Error();
  const context: ViteContext = {
    addWatchFile() {},
    warn: (log) => warnings.push(log),
    error(log) {
      errors.push(log);
      throw stop;
    },
  };
  let catalog: JsonCatalog | undefined;
  try {
    const { code } = (await gettext(options).load.call(context, folder.path(name)))!;
    catalog = (await import("data:text/javascript," + encodeURIComponent(code))).default;
  } catch (error) {
    if (error !== stop) throw error;
  }
  return { catalog, warnings, error: errors.at(0) };
}

const utf16 = (text: string) => latin1("\xff\xfe" + text.replace(/[^]/g, "$&\0"));

Deno.test("legacy charsets and byte order marks are decoded, also in a frame", async () => {
  const encodings = [
    (text: string) => latin1(header("ISO-8859-1") + text),
    (text: string) => "\ufeff" + header() + text,
    (text: string) => utf16(header() + text),
  ];
  for (const encode of encodings) {
    assertEquals((await load(encode(entry("Size", "Größe")))).catalog?.messages, { Size: "Größe" });
    const { error } = await load(encode('msgid "Size"\nmsgtsr "Größe"\n'));
    assertStringIncludes(error!.frame!, '| msgtsr "Größe"\n');
  }
});

Deno.test("__proto__ is a msgid like any other", async () => {
  const plural = 'msgid "__proto__"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[1] "d"\n';
  const { catalog } = await load(
    header("UTF-8", "Plural-Forms: nplurals=2; plural=n!=1;\\n") + plural,
  );
  assertEquals(Object.entries(catalog!.messages), [["__proto__", ["c", "d"]]]);
  assertEquals(Object.getPrototypeOf(catalog!.messages), Object.prototype);
});

Deno.test("the language is the header's, or else the path's", async () => {
  const languages = { "po/pt_BR.po": "pt_BR", "de/app.po": "de", "bin/new.po": undefined };
  for (const [path, language] of Object.entries(languages)) {
    const { catalog } = await load(header("UTF-8", "Language: \\n"), path);
    assertEquals(catalog!.language, language, path);
  }
  assertEquals((await load(header("UTF-8", "Language: pl\\n"), "de.po")).catalog?.language, "pl");
});

Deno.test("a syntax error has its place, and a frame with a caret", async () => {
  const { error } = await load('# a\n# b\n# c\nmsgid "a"\nmsgstr "\\q"\n');
  assertEquals([error?.loc?.line, error?.loc?.column], [5, 9]);
  assertEquals(error?.frame, '3 | # c\n4 | msgid "a"\n5 | msgstr "\\q"\n  |         ^\n6 | ');
});

Deno.test("every error of the checks is named, and levels can lower them", async () => {
  const content = header() + entry("%d a", "%s b", "c-format") + entry("c\\n", "d");
  const { error } = await load(content);
  assertEquals(error?.message.match(/\[[a-z-]+\]/g), [
    "[format-type-mismatch]",
    "[newline-mismatch]",
  ]);
  const { catalog, warnings } = await load(content, "de.po", {
    levels: { "format-type-mismatch": "warning", "newline-mismatch": "off" },
  });
  assertEquals([catalog?.messages["%d a"], warnings.length], ["%s b", 1]);
  await assertRejects(
    () => load(content, "de.po", { levels: { nope: "off" } }),
    RangeError,
    "nope",
  );
});

Deno.test("warnings are passed on, but not those about header fields", async () => {
  const content = header("CHARSET") + entry("<b>a</b>", "<b>b");
  const codes = async (options?: GettextOptions) =>
    (await load(content, "de.po", options)).warnings.map(({ message }) =>
      /\[([a-z-]+)\]/.exec(message)?.[1]
    );
  assertEquals(await codes(), ["missing-charset", "markup-unbalanced"]);
  assertEquals(await codes({ levels: { "missing-charset": "off" } }), ["markup-unbalanced"]);
});

Deno.test("alternatives from a merge fail the build, unless the entry is left out", async () => {
  const both = "#-#-#-#-#  a.po  #-#-#-#-#\\nEins\\n#-#-#-#-#  b.po  #-#-#-#-#\\nZwei";
  const { catalog, error } = await load(header() + entry("One", both));
  assertEquals([catalog, error?.loc?.line], [undefined, 5]);
  assertStringIncludes(error!.message, "[merge-conflict]");
  const fuzzy = await load(header() + entry("One", both, "fuzzy"));
  assertEquals([fuzzy.catalog?.messages, fuzzy.warnings.length], [{}, 1]);
});

Deno.test("placeholders are checked without a flag, at their column and their level", async () => {
  const content = header() + entry("Hi {name}", "Hallo {Name}");
  const { catalog, warnings } = await load(content);
  assertEquals(catalog?.messages, { "Hi {name}": "Hallo {Name}" });
  assertEquals(warnings.map(({ loc }) => [loc?.line, loc?.column]), [[5, 15]]);
  const { error } = await load(content, "de.po", { levels: { "placeholder-mismatch": "error" } });
  assertStringIncludes(error!.message, "[placeholder-mismatch]");
});

Deno.test("fuzzy translations are left out, unless asked for", async () => {
  const content = header() + entry("a", "b", "fuzzy");
  assertEquals((await load(content)).catalog?.messages, {});
  assertEquals((await load(content, "de.po", { useFuzzy: true })).catalog?.messages, { a: "b" });
});

Deno.test("other files, other plug-ins' modules and Vite's queries are left alone", () => {
  for (const id of ["/a.js", "/a.pot", "/a.js?b.po", "\0a.po", "/a.po?raw", "/a.po?import&url"]) {
    assertEquals(gettext().load.call({} as ViteContext, id), undefined, id);
  }
});
