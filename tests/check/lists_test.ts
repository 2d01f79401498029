import { assertEquals } from "@std/assert";
import { checkList } from "../../lib/check/text/lists.ts";
import { assertCases, findingsOf } from "../support/findings.ts";

const LIST = "books;loans;";

Deno.test("lists: another separator, or none", () => {
  assertCases(checkList, [
    [LIST, "Bücher, Ausleihe", "list-separator@6"],
    [LIST, "本；貸出；", "list-separator@1"],
    [LIST, "a;b,c;", "list-separator@3"],
    [LIST, "Bücher Ausleihe", "list-separator"],
  ]);
});

Deno.test("lists: the last semicolon and the number of items are free, and prose is no list", () => {
  assertCases(checkList, [
    [LIST, "Bücher;Ausleihe"],
    [LIST, "Bücher"],
    [LIST, "Bücher;alte Hefte;Ausleihe;"],
    ["it is late;", "es ist spät,"],
    ["first; then this;", "erst, dann das;"],
    ["a=1;b=2;", "a=1,b=2"],
  ]);
});

Deno.test("lists: a desktop file's may have any items", () => {
  const count = (msgid: string, text: string) =>
    findingsOf(checkList, { msgid, msgstr: [text], references: ["a.desktop.in:5"] }).length;
  assertEquals(count("books;", "本；"), 1);
  assertEquals(count("books;", "alte Bücher"), 0);
  assertEquals(count("a,b; c;", "d,e; f;"), 0);
});
