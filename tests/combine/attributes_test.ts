import { assertEquals } from "@std/assert";
import { applyAttributes } from "../../lib/combine/attributes.ts";
import { parsePo } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";

const { messages } = parsePo(
  header() + entry("done", "x") + '#, fuzzy\n#| msgid "was"\n' + entry("draft", "y") +
    entry("empty") + '#, fuzzy\n#~ msgid "gone"\n#~ msgstr "z"\n',
);
const view = (options, pick) => applyAttributes(messages, options).map(pick);

Deno.test("selection keeps the header and the messages that are in every state", () => {
  const kept = (...keep) => view({ keep }, ({ msgid }) => msgid);
  assertEquals(kept("untranslated"), ["", "empty"]);
  assertEquals(kept("translated", "not-fuzzy"), ["", "done"]);
  assertEquals(kept("fuzzy", "not-obsolete"), ["", "draft"]);
  assertEquals(kept("obsolete"), ["", "gone"]);
});

Deno.test("previous strings are added only to translations that become fuzzy", () => {
  assertEquals(
    view({ setFuzzy: true, addPrevious: true }, ({ previous }) => previous?.msgid ?? "-"),
    ["-", "done", "was", "-", "-"],
  );
  assertEquals(view({ clearPrevious: true }, ({ previous }) => previous).filter(Boolean), []);
});

Deno.test("emptying spares finished and obsolete translations", () => {
  assertEquals(
    view({ clearFuzzy: true, empty: true }, ({ msgstr, flags }) => msgstr[0] + flags).slice(1),
    ["x", "", "", "z"],
  );
});

Deno.test("the header never becomes obsolete", () => {
  assertEquals(view({ setObsolete: true }, (one) => one.obsolete), [false, true, true, true, true]);
});

Deno.test("other catalogs limit the changes, domain by domain", () => {
  const only = parsePo(entry("done") + entry("draft") + 'domain "d"\n' + entry("empty")).messages;
  const except = parsePo(entry("draft")).messages;
  assertEquals(
    view({ setObsolete: true, only, except }, ({ obsolete }) => obsolete),
    [false, true, false, false, true],
  );
});
