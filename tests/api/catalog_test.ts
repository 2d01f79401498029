import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import {
  type Catalog,
  check,
  createCatalog,
  findMessage,
  getHeader,
  joinCatalogs,
  messageState,
  parsePo,
  pluralRule,
  setHeader,
  sortCatalog,
  statistics,
} from "../../mod.ts";
import { entry, errorsOf, header, latin1, sample } from "../support/catalogs.ts";

const headerOf = ({ messages }: Catalog) => messages[0].msgstr[0];
const ids = ({ messages }: Catalog) => messages.map(({ msgid }) => msgid);

Deno.test("header fields are found in any case, and keep their place and spelling", () => {
  const catalog = parsePo(entry("", "Language-Team: none\\nx-tool:  a \\nB: 1\\nX-Tool: b"));
  assertEquals([getHeader(catalog, "X-TOOL"), getHeader(catalog, "Language")], ["a", undefined]);
  setHeader(catalog, "X-Tool", "$& c");
  setHeader(catalog, "plural-forms", "nplurals=1; plural=0;");
  setHeader(catalog, "b", null);
  assertEquals(
    headerOf(catalog),
    "Language-Team: none\nx-tool: $& c\nPlural-Forms: nplurals=1; plural=0;\n",
  );
  assertThrows(() => setHeader(catalog, "A", "two\nlines"), RangeError);
  assertThrows(() => setHeader(catalog, "A:", "b"), RangeError);
});

Deno.test("setHeader makes a missing header, unless it only removes", () => {
  const catalog = parsePo(entry("a"));
  setHeader(catalog, "Language", null);
  assertEquals([ids(catalog), getHeader(catalog, "Language")], [["a"], undefined]);
  setHeader(catalog, "Language", "pl");
  assertEquals(headerOf(catalog), "Language: pl\nContent-Type: text/plain; charset=UTF-8\n");
});

Deno.test("findMessage tells contexts apart, and passes over obsolete entries", () => {
  const catalog = parsePo(`msgctxt ""\n${entry("a")}${entry("a")}#~ msgid "b"\n#~ msgstr "B"\n`);
  assertStrictEquals(findMessage(catalog, "a", ""), catalog.messages[0]);
  assertStrictEquals(findMessage(catalog, "a"), catalog.messages[1]);
  assertEquals(findMessage(catalog, "b"), undefined);
});

Deno.test("statistics count the states of messages", () => {
  const catalog = parsePo(
    entry("") + entry("a", "A") + entry("b", "B", "fuzzy") + entry("c", "", "fuzzy") +
      '#~ msgid "d"\n#~ msgstr "D"\n',
  );
  assertEquals(catalog.messages.map(messageState), [
    "header",
    "translated",
    "fuzzy",
    "missing",
    "obsolete",
  ]);
  assertEquals(statistics(catalog), {
    translated: 1,
    fuzzy: 1,
    missing: 1,
    total: 3,
    percent: 33.3,
  });
  assertEquals(statistics({ messages: [] }).percent, 0);
});

Deno.test("createCatalog gives a valid catalog that shares nothing with the template", () => {
  const template = parsePo(sample("app.pot")), polish = createCatalog(template, "pl");
  assertEquals(getHeader(polish, "Plural-Forms"), pluralRule("pl")!.pluralForms);
  assertEquals(findMessage(polish, "%d file")!.msgstr, ["", "", ""]);
  assertEquals(check(polish).filter(({ severity }) => severity === "error"), []);
  for (const message of polish.messages) message.references.push("x");
  assertEquals(template, parsePo(sample("app.pot")));
  assertEquals(getHeader(createCatalog({ messages: [] }, "pt-br"), "Language"), "pt_BR");
  assertEquals(statistics(createCatalog(template, "en-GB")).percent, 100);
  assertThrows(() => createCatalog(template, "Polish"), RangeError, '"pl"');
});

Deno.test("pluralRule knows languages by any spelling of their locale", () => {
  const counts = ["ja", "pl_PL.UTF-8", "sr@latin", "ar-EG", "qqq"].map((name) =>
    pluralRule(name)?.formCount
  );
  assertEquals(counts, [1, 3, 3, 6, undefined]);
  assertEquals(pluralRule("pt-BR"), pluralRule("fr"));
});

Deno.test("sortCatalog sorts a copy, by msgid or by file", () => {
  const catalog = parsePo(
    `${header()}#: x:10\n${entry("b")}#: x:9\n${entry("c")}#: y:1\n${entry("a")}`,
  );
  assertEquals(ids(sortCatalog(catalog)), ["", "a", "b", "c"]);
  assertEquals(ids(sortCatalog(catalog, { by: "file" })), ["", "c", "b", "a"]);
  assertEquals(ids(catalog), ["", "b", "c", "a"]);
});

Deno.test("joinCatalogs keeps the first header and every translation", () => {
  const one = parsePo(latin1(header("ISO-8859-1", "A: 1\\n") + entry("a", "é") + entry("b")), {
    file: "one.po",
  });
  const two = parsePo(header("UTF-8", "A: 2\\n") + entry("a", "中") + entry("b", "B"));
  const warnings: string[] = [],
    joined = joinCatalogs([one, two], { onWarning: ({ code }) => warnings.push(code) });
  assertEquals(headerOf(joined), "Content-Type: text/plain; charset=UTF-8\nA: 1\n");
  assertEquals(joined.messages.map(messageState), ["header", "fuzzy", "translated"]);
  assertEquals(joined.messages[1].msgstr, [
    "#-#-#-#-#  one.po  #-#-#-#-#\né\n#-#-#-#-#  catalog 2  #-#-#-#-#\n中",
  ]);
  assertEquals(warnings, ["charset-changed"]);
  assertEquals(joinCatalogs([one, two], { useFirst: true }).messages[1].msgstr, ["é"]);
  assertEquals(joinCatalogs([]), { messages: [] });
});

Deno.test("duplicates, even of the header, can be read and united", () => {
  const text = `${header()}#: a:1\n${entry("a")}${header()}#: b:2\n${entry("a", "A")}`;
  assertEquals(errorsOf(() => parsePo(text))[0].code, "duplicate-message");
  const united = joinCatalogs([parsePo(text, { allowDuplicates: true })]);
  assertEquals([ids(united), united.messages[1].msgstr], [["", "a"], ["A"]]);
  const plural = parsePo('msgid "a" msgid_plural "b" msgstr[0] ""');
  assertEquals(errorsOf(() => joinCatalogs([united, plural]))[0].code, "plural-conflict");
});
