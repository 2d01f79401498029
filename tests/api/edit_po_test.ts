import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import {
  type Catalog,
  createMessage,
  editPo,
  encodePo,
  fillEnglish,
  findMessage,
  parsePo,
  setHeader,
  sortCatalog,
  stringifyPo,
} from "../../mod.ts";
import { arbitraryMessages, entry, errorsOf, header, latin1, utf8 } from "../support/catalogs.ts";
import { SAVED_FORMS } from "../support/saved_forms.ts";

const edit = (text: string, change: (catalog: Catalog) => unknown, options = {}) =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(editPo(utf8(text), change, options));
const fill = (msgid: string, text: string) => (catalog: Catalog) => {
  findMessage(catalog, msgid)!.msgstr = [text];
};
const codeOf = (action: () => unknown) => errorsOf(action)[0].code;

const ODD_FILES = [
  "",
  "\n\n",
  "# only a comment",
  '\n\nmsgid   "a"\nmsgstr  ""\n\n\n# last\n',
  'msgid "a" msgstr "" msgid "b" msgstr "" # remark\nmsgid "c" msgstr "" # last',
  'msgid "a"\nmsgstr "A"\n\n#~ msgid "a"\n#~ msgstr "twin"\n\n#~ msgid "b"\n#~ msgstr ""\n',
  '#~ msgid "old"\n#~ msgstr "x"\n#~\n\nmsgid "a"\nmsgstr ""\n',
  '#, fuzzy\n\n# late\n#: b:1 b:1\nmsgid "a"\nmsgstr "one \\\ntwo"\r\n\r\nmsgid "b"\nmsgstr ""\\\n\n',
  'msgid "a"\r\nmsgstr ""\n',
  'msgid "a"\r\nmsgstr ""\r',
];

Deno.test("without a change, or with equal copies, editPo gives the very same bytes", () => {
  for (const bytes of [...ODD_FILES.map(utf8), ...SAVED_FORMS.map(([, saved]) => saved)]) {
    assertEquals(editPo(bytes, () => {}), bytes);
    assertEquals(editPo(bytes, (catalog) => structuredClone(catalog)), bytes);
  }
});

Deno.test("an entry added to an odd file and removed again leaves its messages as they were", () => {
  const entries = (text: string) => {
    let found: unknown;
    editPo(text, ({ messages }) => void (found = messages.map((one) => ({ ...one, line: 0 }))));
    return found;
  };
  for (const text of ODD_FILES) {
    const grown = edit(text, ({ messages }) => messages.push(createMessage({ msgid: "new" })));
    assert(grown.includes('msgid "new"'));
    const shrunk = edit(
      grown,
      ({ messages }) => ({ messages: messages.filter(({ msgid }) => msgid !== "new") }),
    );
    assertEquals(entries(shrunk), entries(text));
    assertEquals(grown.includes("# last"), text.includes("# last"));
  }
});

Deno.test("an edit keeps the way in which the file was saved", () => {
  for (const [name, saved] of SAVED_FORMS) {
    const edited = editPo(saved, fill("Print", "Ausdruck"));
    assertEquals(findMessage(parsePo(edited), "Print")!.msgstr, ["Ausdruck"], name);
    assertEquals(editPo(edited, fill("Print", "Drucken")), saved, name);
    const named = editPo(saved, (catalog) => setHeader(catalog, "Language", "fr"));
    assertEquals(editPo(named, (catalog) => setHeader(catalog, "Language", "de")), saved, name);
  }
});

Deno.test("only the changed lines of an entry are written", () => {
  const source = 'msgid "wrapped "\n"oddly"\n', before = `#: b:2\n#: a:1\n#, fuzzy\n#| msgid "x"\n`;
  assertEquals(
    edit(`${before}${source}msgstr ""\n`, fill("wrapped oddly", "é")),
    `${before}${source}msgstr "é"\n`,
  );
  assertEquals(
    edit(
      `${before}${source}msgstr "a"\n"b"\n`,
      ({ messages: [first] }) => Object.assign(first, { flags: [], previous: undefined }),
    ),
    `#: b:2\n#: a:1\n${source}msgstr "a"\n"b"\n`,
  );
  assertEquals(
    edit('msgid "a"\nmsgstr "" # last\n', fill("a", "A")),
    'msgid "a"\nmsgstr "A"\n# last\n',
  );
  assertEquals(
    edit('msgid "a" msgstr "" msgid "b" msgstr ""\n', fill("b", "B")),
    'msgid "a"\nmsgstr ""\n\nmsgid "b"\nmsgstr "B"\n',
  );
  assertEquals(
    edit('msgid "a"\nmsgstr ""\n', fill("a", "one two three four five"), { width: 20 }),
    'msgid "a"\nmsgstr ""\n"one two three "\n"four five"\n',
  );
});

Deno.test("entries can be added, removed, reordered, replaced and made obsolete", () => {
  const [a, b, old] = [
    'msgid  "a"\nmsgstr  ""\n',
    'msgid  "b"\nmsgstr  "B"\n',
    '#~ msgid "o"\n#~ msgstr ""\n',
  ];
  const file = (...entries: string[]) => [...entries, "# last\n"].join("\n"),
    text = file(b, a, old);
  assertEquals(
    edit(text, ({ messages }) => messages.push({ msgid: "c", msgstr: "C" } as never)),
    file(b, a, 'msgid "c"\nmsgstr "C"\n', old),
  );
  assertEquals(edit(text, ({ messages }) => messages.shift()), file(a, old));
  assertEquals(edit(text, sortCatalog), file(a, b, old));
  assertEquals(
    edit(text, fillEnglish),
    file(b, 'msgid  "a"\nmsgstr "a"\n', '#~ msgid "o"\n#~ msgstr "o"\n'),
  );
  assertEquals(
    edit(text, ({ messages }) => messages[0].msgid = "z"),
    file('msgid "z"\nmsgstr  "B"\n', a, old),
  );
  assertEquals(
    edit(text, ({ messages }) => messages[1].obsolete = true),
    file(b, '#~ msgid "a"\n#~ msgstr ""\n', old),
  );
  assertEquals(
    edit(text, (catalog) => setHeader(catalog, "Language", "pl")),
    file(
      'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Language: pl\\n"\n'
        .replace(/("Con.*\n)("Lan.*\n)/, "$2$1"),
      b,
      a,
      old,
    ),
  );
});

Deno.test("a new charset in the header converts the whole file", () => {
  const declare = (name: string) => (catalog: Catalog) =>
    setHeader(catalog, "Content-Type", `text/plain; charset=${name}`);
  const file = (name: string, escaped: string) =>
    `${header(name)}msgid  "a"\nmsgstr "é\\n"\n\n${entry("b", escaped)}# é\n`;
  assertEquals(
    editPo(latin1(file("ISO-8859-1", "\\351")), declare("UTF-8")),
    utf8(file("UTF-8", "é")),
  );
  assertEquals(
    editPo(utf8("\ufeff" + file("UTF-8", "é")), declare("ISO-8859-1")),
    latin1(file("ISO-8859-1", "é")),
  );
  assertEquals(
    editPo(latin1(header("SHIFT_JIS") + entry("a", "\x95\\\\n")), declare("UTF-8")),
    utf8(header() + entry("a", "表\\n")),
  );
  assertEquals(
    codeOf(() => editPo(utf8(file("UTF-8", "")), declare("ASCII"))),
    "unencodable-character",
  );
  assertThrows(() => editPo(utf8(file("UTF-8", "")), declare("bogus")), Error, "bogus");
  assertEquals(
    codeOf(() => editPo(latin1(file("ISO-8859-1", "")), fill("a", "中"))),
    "unencodable-character",
  );
});

Deno.test("editPo refuses what would make a broken file", () => {
  const add = (msgid: string) => ({ messages }: Catalog) => messages.push(createMessage({ msgid }));
  const twice = entry("a") + entry("a");
  assertEquals(codeOf(() => edit(entry("a"), add("a"))), "duplicate-message");
  assertEquals(codeOf(() => edit('#~ msgid "a"\n#~ msgstr "A"\n', add("a"))), "duplicate-message");
  assertEquals(codeOf(() => edit(twice, () => {})), "duplicate-message");
  assertEquals(
    edit(twice, ({ messages }) => messages.pop(), { allowDuplicates: true }),
    entry("a"),
  );
  assertEquals(codeOf(() => edit('domain "d"\n' + entry("a"), () => {})), "unsupported-domain");
  assertThrows(() => edit("", async () => await 0), TypeError, "async");
  assertThrows(() => edit("", () => Promise.resolve()), TypeError, "async");
});

Deno.test("text gives text, with its byte order mark", () => {
  assertEquals(editPo("\ufeff" + entry("a"), fill("a", "é")), "\ufeff" + entry("a", "é"));
});

Deno.test("whatever replaces the entries is what the edited file holds", () => {
  fc.assert(
    fc.property(arbitraryMessages, arbitraryMessages, (before, after) => {
      const edited = editPo(encodePo({ messages: before }, { width: 24 }), (catalog) => {
        catalog.messages = after.map((one, i) => Object.assign(catalog.messages[i] ?? {}, one));
      });
      assertEquals(stringifyPo(parsePo(edited)), stringifyPo({ messages: after }));
    }),
    { seed: 12, numRuns: 100 },
  );
});
