import { assertEquals, assertThrows } from "@std/assert";
import {
  type Catalog,
  createMessage,
  editPo,
  encodeMo,
  mergeThreeWay,
  type Message,
  stringifyPo,
} from "../../mod.ts";

const ONE = 'msgid "b"\nmsgstr "x"\n', TWO = ONE + '\nmsgid "a"\nmsgstr "y"\n';

const TAKERS: ((fields: object) => unknown)[] = [
  (fields) => createMessage(fields as Message),
  (fields) => stringifyPo({ messages: [fields as Message] }),
  (fields) => encodeMo({ messages: [fields as Message] }),
  (fields) => editPo(ONE, (c) => c.messages.push(fields as Message)),
];

Deno.test("a misnamed field, or a form without a plural, is refused", () => {
  for (
    const [fields, hint] of [
      [{ msgid_plural: "b" }, "use msgidPlural"],
      [{ msgctx: "menu" }, "use msgctxt"],
      [{ msgStr: "x", msgstr: "old" }, "use msgstr"],
      [{ msgidPlural: "b", msgstr_plural: { 0: "x" } }, "use msgstr"],
      [{ extracted_comments: ["x"] }, "use extractedComments"],
      [{ tcomment: "x" }, "use comments"],
      [{ previous: { msgid: "x", msgid_plural: "y" } }, "use msgidPlural"],
      [{ fuzzy: true }, "use flags"],
      [{ msgstr: ["x", "y"] }, "no msgidPlural"],
    ] as const
  ) for (const take of TAKERS) assertThrows(() => take({ msgid: "a", ...fields }), TypeError, hint);
  const headed = { messages: [], headers: { Language: "de" } };
  assertThrows(() => stringifyPo(headed), TypeError, "use setHeader");
});

Deno.test("a caller's own fields, and those that lose nothing, are let through", () => {
  for (
    const fields of [
      { id: 7, note: "mine", msgidHash: "f00", context: "screen" },
      { msgid_plural: "b", msgidPlural: "b" },
      { msgid_plural: null, msgstr: ["x", ""] },
      { fuzzy: true, flags: [] },
      { previous: createMessage({ msgid: "old", msgstr: "alt" }) },
    ]
  ) for (const take of TAKERS) take({ msgid: "a", ...fields });
});

const byId = (one: Message, other: Message) => one.msgid < other.msgid ? -1 : 1;

Deno.test("editPo refuses a result that it would ignore", () => {
  const changes: ((catalog: Catalog) => unknown)[] = [
    (c) => c.messages.filter(({ msgid }) => msgid !== "a"),
    (c) => c.messages.filter(() => true).filter(() => false),
    (c) => c.messages.slice(1),
    (c) => c.messages.toSorted(byId),
    (c) => c.messages.map((m) => ({ ...m, msgstr: ["z"] })),
    (c) => [...c.messages, createMessage({ msgid: "c" })],
    (c) => ({ ...c.messages[0], msgstr: ["z"] }),
    (c) => mergeThreeWay(c, c, c),
    function* () {},
  ];
  for (const change of changes) assertThrows(() => editPo(TWO, change), TypeError, "the change");
});

Deno.test("editPo takes what an arrow function only happens to return", () => {
  const fill = (m: Message) => Object.assign(m, { msgstr: ["y"] });
  const changes: ((catalog: Catalog) => unknown)[] = [
    (c) => c.messages.forEach(fill),
    (c) => c.messages.sort(byId),
    (c) => c.messages = c.messages.filter(({ msgid }) => msgid !== "a"),
    (c) => c.messages = c.messages.filter(() => false),
    (c) => c.messages.splice(0, 1),
    (c) => c.messages.splice(9, 1),
    (c) => c.messages.pop(),
    (c) => c.messages.map(fill),
    (c) => c.messages.filter(({ msgid }) => msgid === "a").map(fill),
    (c) => c.messages.filter(() => false).map(fill),
    (c) => c.messages.filter((m) => m.msgid === "b" && fill(m)),
    (c) => c.messages[0].flags = [],
    (c) => structuredClone(c),
  ];
  for (const change of changes) {
    assertEquals(editPo(TWO, change), editPo(TWO, (c) => void change(c)));
  }
});
