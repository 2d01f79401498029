import { assertEquals } from "@std/assert";
import { concatenate } from "../../lib/combine/concatenate.ts";
import { selectMessages } from "../../lib/combine/select.ts";
import { parsePo, stringifyPo } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";

const { messages } = parsePo(
  header() + "# note\n#: src/a.c:1\n" + entry("a", "x\\n\\ny", "c-format") +
    '#. hint\nmsgctxt "menu"\n' + entry("b", "z\\n") + entry("c", "", "fuzzy, possible-c-format") +
    'domain "other"\nmsgid "d"\nmsgid_plural "ds"\nmsgstr[0] ""\nmsgstr[1] "w"\n',
);

const NOTHING = { locations: [], domains: [], searches: [], flags: [], invert: false };
const selected = (selection) =>
  selectMessages(messages, { ...NOTHING, ...selection }).map(({ msgid }) => msgid).join("");
const search = (field, text) => ({ searches: [{ field, test: (line) => line === text }] });

Deno.test("each field is searched line by line", () => {
  assertEquals(
    [
      search("msgctxt", "menu"),
      search("msgid", "ds"),
      search("msgstr", "w"),
      search("msgstr", ""),
      search("comment", "note"),
      search("extracted-comment", "hint"),
    ].map(selected),
    ["b", "d", "d", "a", "a", "b"],
  );
});

Deno.test("selections add up, and inverting spares a named domain", () => {
  assertEquals(selected({ locations: ["src/*"], flags: ["fuzzy"] }), "ac");
  assertEquals(selected({ flags: ["c-format"], invert: true }), "bcd");
  assertEquals(selected({ domains: ["other"] }), "d");
  assertEquals(selected({ domains: ["other"], flags: ["fuzzy"], invert: true }), "abd");
});

Deno.test("a common message has the first translation, even a draft, and all references", () => {
  const inputs = [
    header() + "#: a.c:1\n" + entry("both", "draft", "fuzzy, no-c-format") + entry("one", "1"),
    header() + "# note\n#: b.c:2\n" + entry("both", "final", "c-format, sh-format"),
  ].map((text) => ({ ...parsePo(text), label: "" }));
  assertEquals(
    stringifyPo(concatenate(inputs, { common: true, moreThan: 1, omitHeader: true })) + "\n",
    "# note\n#: a.c:1 b.c:2\n" + entry("both", "draft", "fuzzy, no-c-format, sh-format"),
  );
});
