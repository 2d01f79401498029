import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError } from "../../../lib/catalog/diagnostic.ts";
import { createMessage } from "../../../lib/catalog/message.ts";
import { UTF_8 } from "../../../lib/charset/utf8.ts";
import { parsePo } from "../../../lib/syntax/po/read/parse.ts";
import { encodePo, stringifyPo } from "../../../lib/syntax/po/write/stringify.ts";
import { EntryWriter } from "../../../lib/syntax/po/write/entry.ts";

const catalog = (...entries) => ({
  messages: entries.map((entry) => createMessage({ msgid: "a", msgstr: ["b"], ...entry })),
});
const header = (charset) => ({ msgid: "", msgstr: [`charset=${charset}\n`] });
const write = (entry, options = {}) => stringifyPo(catalog(entry), options);
const latin1 = (bytes) => String.fromCharCode(...bytes);
const BODY = 'msgid "a"\nmsgstr "b"\n';

function warningCodes(...entries) {
  const codes = [];
  stringifyPo(catalog(...entries), { onWarning: ({ code }) => codes.push(code) });
  return codes;
}

const FULL = {
  comments: ["", "note"],
  extractedComments: ["hint"],
  references: ["./a.c:1", "b.c"],
  flags: ["no-wrap", "range: 1..2", "mine", "python-format", "no-c-format", "fuzzy"],
  previous: { msgid: "old" },
  msgctxt: "",
  msgidPlural: "x\ny",
  msgstr: ["b", ""],
};

Deno.test("the parts of an entry come in GNU's order", () => {
  assertEquals(
    write(FULL),
    `#
# note
#. hint
#: a.c:1 b.c
#, fuzzy, no-c-format, python-format, range: 1..2, no-wrap, mine
#| msgid "old"
msgctxt ""
msgid "a"
msgid_plural ""
"x\\n"
"y"
msgstr[0] "b"
msgstr[1] ""
`,
  );
});

Deno.test("an indented obsolete entry aligns its strings and loses its range", () => {
  const options = { indent: true, references: "never", unknownFlags: "drop" };
  assertEquals(
    write({ ...FULL, obsolete: true, comments: [], extractedComments: [] }, options),
    `#, fuzzy, no-c-format, python-format, no-wrap
#~| msgid       "old"
#~ msgctxt      ""
#~ msgid        "a"
#~ msgid_plural         "x\\n"
#~      "y"
#~ msgstr[0]    "b"
#~ msgstr[1]    ""
`,
  );
});

Deno.test("an untranslated entry is never fuzzy, and vanishes when obsolete", () => {
  const flags = ["fuzzy"];
  assertEquals(
    stringifyPo(catalog({ flags }, { flags, msgstr: [""] }, { obsolete: true, msgstr: [""] })),
    `#, fuzzy\n${BODY}\nmsgid "a"\nmsgstr ""\n`,
  );
});

Deno.test("obsolete entries come last in their domain", () => {
  assertEquals(
    stringifyPo(catalog({ domain: "x" }, { obsolete: true }, {})),
    `${BODY}\n#~ msgid "a"\n#~ msgstr "b"\n\ndomain "x"\n\n${BODY}`,
  );
});

Deno.test("the strict style separates with # and spells references out", () => {
  assertEquals(
    stringifyPo(catalog({}, { references: ["a:1", "b"] }, { comments: [""] }), { strict: true }),
    `${BODY}#\n# File: a, line: 1\n# File: b, line: -1\n${BODY}#\n${BODY}`,
  );
});

Deno.test("references fill lines by bytes, even when strings are not wrapped", () => {
  const references = ["ééééé:1", "bb:22", "c:3"];
  assertEquals(
    write({ references }, { width: 20, wrap: false }),
    `#: ééééé:1\n#: bb:22 c:3\n${BODY}`,
  );
});

Deno.test("file-only references name each file once", () => {
  const references = ["a:1", "b:2", "a:3"];
  assertEquals(write({ references }, { references: "file" }), `#: a b\n${BODY}`);
});

Deno.test("a file name with a space is isolated, or warned about if the charset cannot", () => {
  const entry = { references: ["a b.c:1"] };
  assertEquals(write(entry), `#: \u2068a b.c\u2069:1\n${BODY}`);
  assert(latin1(encodePo(catalog(header("ISO-8859-1"), entry))).includes("#: a b.c:1\n"));
  assertEquals(warningCodes(header("ISO-8859-1"), entry), ["reference-with-space"]);
});

Deno.test("a comment cannot spill into the lines after it", () => {
  assertEquals(write({ comments: ["x\ny", "C:\\"] }), `# x\n# y\n# C:\\ \n${BODY}`);
});

Deno.test("special characters are escaped and other controls are not", () => {
  assertEquals(
    write({ msgstr: ['\x07\b\f\r\t\v\\"\x01\n'] }),
    'msgid "a"\nmsgstr "\\a\\b\\f\\r\\t\\v\\\\\\"\x01\\n"\n',
  );
});

Deno.test("the escape option works on the bytes of the charset", () => {
  const text = stringifyPo(catalog(header("SHIFT_JIS"), { msgstr: ["表\x01"] }), { escape: true });
  assert(text.endsWith('msgstr "\\225\\\\\\001"\n'));
});

Deno.test("an invalid byte is escaped in a string, unless the charset is unknown", () => {
  const entry = { comments: ["\udce9"], msgstr: ["\udce9"] };
  const written = (charset) => latin1(encodePo(catalog(header(charset), entry))).split("\n\n")[1];
  assertEquals(written("UTF-8"), '# \xe9\nmsgid "a"\nmsgstr "\\351"\n');
  assertEquals(written("UNKNOWN"), '# \xe9\nmsgid "a"\nmsgstr "\xe9"\n');
});

Deno.test("each domain has its header's charset, or else that of the one before", () => {
  const entry = { msgstr: ["é"] };
  const bytes = encodePo(catalog(
    entry,
    { ...header("ISO-8859-1"), domain: "x" },
    { ...entry, domain: "x" },
    { ...entry, domain: "y" },
  ));
  assertEquals(latin1(bytes).match(/[\x80-\xff]+/g), ["\xc3\xa9", "\xe9", "\xe9"]);
});

Deno.test("a character that the charset lacks is an error", () => {
  assertThrows(() => encodePo(catalog(header("ISO-8859-1"), { msgstr: ["漢"] })), CatalogError);
});

Deno.test("unusual controls, and non-ASCII keys outside UTF-8, draw warnings", () => {
  assertEquals(warningCodes({ msgstr: ["a\r\n"] }, { msgid: "é\t\n" }), ["unusual-escape"]);
  assertEquals(warningCodes(header("ISO-8859-1"), { msgctxt: "é" }), ["non-ascii-msgid"]);
});

Deno.test("an entry can be written by itself", () => {
  assertEquals(new EntryWriter(UTF_8).write(catalog(FULL).messages[0]), write(FULL));
});

Deno.test("any string reads back, in every style and at every width", async () => {
  const unit = fc.constantFrom(...'ab -%d\\"\n\té漢\u0301\u2028😀1(', "\udcff");
  const options = fc.record({
    width: fc.integer({ min: -1, max: 30 }),
    indent: fc.boolean(),
    escape: fc.boolean(),
  });
  await fc.assert(
    fc.property(fc.string({ unit, maxLength: 60, size: "max" }), options, (text, options) => {
      const entry = { msgstr: [text], flags: ["c-format"], previous: { msgid: text } };
      const read = parsePo(encodePo(catalog(header("UTF-8"), entry), options)).messages[1];
      assertEquals([read.msgstr[0], read.previous.msgid], [text, text]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
