import { assert, assertEquals, assertThrows } from "@std/assert";
import { toFileUrl } from "@std/path";
import { msg, pmsg, Translator } from "../../runtime.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { Workspace } from "../support/workspace.ts";

const tag = (name: string) => (inner: unknown[]) => ({ [name]: inner });
const TAGS = { a: tag("a"), b: tag("b"), br: tag("br") };
const { parts } = new Translator();

Deno.test("parts gives text, values, and what the tags' functions make of their insides", () => {
  const icon = { icon: true };
  assertEquals(
    parts("Read <a>the <b>{n}</b> rules</a>.<br/>{icon}<br />", { ...TAGS, n: 3, icon }),
    [
      "Read ",
      { a: ["the ", { b: [3] }, " rules"] },
      ".",
      { br: [] },
      icon,
      { br: [] },
    ],
  );
  assertEquals(parts("{a}{b}, 5%% {c}", { a: "x", b: "y" }), ["xy, 5% {c}"]);
  assertEquals(parts("", {}), []);
});

Deno.test("a value is no tag, and a tag without a function or an end stays text", () => {
  assertEquals(parts("Hi {name}", { ...TAGS, name: "<b>{name}</b>" }), ["Hi <b>{name}</b>"]);
  for (
    const text of [
      "<i>x</i>",
      "<n>x</n>",
      "<toString>x</toString>",
      "<b>x",
      "x</b>",
      '<a href="x">y</a>',
    ]
  ) {
    assertEquals(parts(text, { ...TAGS, n: 1 }), [text]);
  }
  assertEquals(parts("<a><b>x</a></b>", TAGS), ["<a>", { b: ["x</a>"] }]);
});

Deno.test("every look-up takes a descriptor, with its context and plural", () => {
  const t = Translator.fromJson({
    version: 1,
    messages: {
      "Open": "Offen",
      "menu\x04Open": "<b>Öffnen</b>",
      "shelf\x04a book": ["ein Buch", "<b>{n}</b> Bücher"],
    },
  });
  const open = pmsg("menu", "Open"), books = pmsg("shelf", "a book", "{n} books");
  assertEquals([t.gettext(msg("Open")), t.gettext(open)], ["Offen", "<b>Öffnen</b>"]);
  assertEquals([t.ngettext(books, 1), t.ngettext(books, 2, { n: 2 })], [
    "ein Buch",
    "<b>2</b> Bücher",
  ]);
  assertEquals(t.parts(open, TAGS), [{ b: ["Öffnen"] }]);
  assertEquals(t.parts(books, 2, { ...TAGS, n: 2 }), [{ b: [2] }, " Bücher"]);
  assertEquals(["Open"].map(msg).map(t.gettext), ["Offen"]);
  assertThrows(() => t.gettext(books), TypeError, "a count");
  assertThrows(() => t.parts(undefined, {}), TypeError, "a string");
});

Deno.test("intl writes numbers and dates as the language does, and only if asked", () => {
  const values = { n: 12345.5, day: new Date(2030, 0, 31), year: "2030" };
  const shown = (options: object) =>
    Translator.chain([], options).gettext("{n} {day} {year}", values);
  assertEquals(shown({ language: "de", intl: true }), "12.345,5 31.01.2030 2030");
  const intl = { locale: "en-GB", number: { maximumFractionDigits: 0 }, date: { month: "long" } };
  assertEquals(shown({ language: "de", intl }), "12,346 January 2030");
  assert(shown({ language: "de" }).startsWith("12345.5 Thu Jan 31"));
  const t = Translator.chain([], { language: "de_DE_1", intl: true });
  assertEquals(t.parts("{day}", { day: new Date(NaN) }), ["Invalid Date"]);
  assertEquals(t.parts("{n}", { n: 7n }), ["7"]);
});

Deno.test("direction follows the language's script", () => {
  const directionOf = (language?: string) => Translator.chain([], { language }).direction;
  for (const name of ["ar", "he", "iw", "fa_IR", "ur", "ckb", "yi", "dv", "ar_XB", "az-Arab"]) {
    assertEquals(directionOf(name), "rtl", name);
  }
  for (const name of ["en", "ku", "az", "sd@devanagari", "C", undefined]) {
    assertEquals(directionOf(name), "ltr", name);
  }
});

Deno.test("in TypeScript, a missing tag or value is an error, and imported JSON is a catalog", async () => {
  using folder = new Workspace({
    "pl.json": '{ "version": 1, "messages": { "a": "b", "c": ["d"] } }',
    "use.ts": `
      import { loadTranslator, msg, Translator } from "${toFileUrl(inRepository("runtime.ts"))}";
      import pl from "./pl.json" with { type: "json" };
      const t = Translator.fromJson(pl), BOOKS = msg("a book", "{n} books");
      await loadTranslator({ languages: [], load: () => import("./pl.json", { with: { type: "json" } }) });
      await loadTranslator({ languages: [], domain: "a", directory: "b", read: (path) => fetch(path.trim()) });
      await loadTranslator({ languages: [], domain: "a", directory: new URL(""), read: Deno.readFile });
      type Node = string | number | { children: Node[] };
      const box = (children: Node[]): Node => ({ children });
      export const all: Node[] = t.parts("<a>{n}</a> <file> a < b", { a: (inner) => box(inner), n: 1 });
      t.parts("<a>x</a><br/>", { a: box, br: () => "" });
      t.parts("<a>x</a>", {});
      t.parts("<a>{n}</a>", { a: box });
      t.parts("x<br />", { br: "" });
      t.parts(BOOKS, 2, {});
      t.gettext(msg("Hi {name}"), {});
      t.gettext(BOOKS);
      t.ngettext(BOOKS, 2, { m: 2 });`,
  });
  const { stderr } = await folder.spawn(Deno.execPath(), ["check", "--no-config", "use.ts"]);
  const lines = [...stderr.matchAll(/^ {4}at file:.*use\.ts:(\d+)/gm)].map(([, line]) => +line);
  assertEquals([...new Set(lines)], [12, 13, 14, 15, 16, 17, 18], stderr);
});
