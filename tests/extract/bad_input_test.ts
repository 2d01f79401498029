// Each large input here would take minutes if its reading were quadratic.

import { assertEquals } from "@std/assert";
import type { Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { Places } from "../../lib/extract/core/places.ts";
import { extract } from "../../lib/extract/mod.ts";
import { seededRandom } from "../../tools/support/random.ts";

function read(file: string, text: string) {
  const warnings: Diagnostic[] = [];
  const { messages } = extract([{ file, text }], { onWarning: (found) => warnings.push(found) });
  return { messages: messages.slice(1), warnings };
}

Deno.test("places are found in any order", () => {
  const characters = [..."\na😀b\n\ncd\n"], places = new Places(characters.join(""));
  const random = seededRandom(1);
  for (let round = 0; round < 200; round++) {
    const before = characters.slice(0, random.below(characters.length + 1)).join("");
    const lines = before.split("\n");
    assertEquals(places.at(before.length), {
      line: lines.length,
      column: [...lines.at(-1)!].length + 1,
    });
  }
});

Deno.test("comments that nested calls share are read once", () => {
  const comments = "// xgettext: no-wrap\n// other\n".repeat(20_000) + "// TRANSLATORS: a\n";
  const { messages } = read("a.c", comments + '_("a", '.repeat(999) + "1" + ")".repeat(999));
  assertEquals(messages.map(({ flags, extractedComments }) => [flags, extractedComments]), [
    [["no-wrap"], ["TRANSLATORS: a"]],
  ]);
});

Deno.test("each of many warnings on one line has its column", () => {
  const { warnings } = read("a.c", "\n" + '"\\xfff";'.repeat(100_000));
  const { line, column } = warnings.at(-1)!;
  assertEquals([warnings.length, line, column], [100_000, 2, 799_993]);
});

Deno.test("JavaScript never searches twice for an end that is missing", () => {
  // To a regular expression, each "[" opens a class that hides the slashes after it.
  for (const unit of ['=/"["', ";<a>(b)"]) {
    const { messages } = read("a.js", unit.repeat(150_000) + '\n;_("a")');
    assertEquals(messages.map(({ msgid }) => msgid), ["a"]);
  }
});

Deno.test("a string that makes the template unreadable is reported", () => {
  const { messages, warnings } = read("a.c", '\n_("a\\4b");');
  assertEquals(messages[0].msgid, "a\x04b");
  assertEquals(warnings.map(({ code, line }) => [code, line]), [["context-separator", 2]]);
});
