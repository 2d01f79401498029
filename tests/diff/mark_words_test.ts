import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { markWords } from "../../lib/diff/mark_words.ts";

const marked = (before: string, after: string) =>
  markWords(before, after).map((spans) =>
    spans.map(({ text, isMarked }) => isMarked ? `[${text}]` : text).join("")
  );

Deno.test("words, placeholders, case and spaces are marked", () => {
  assertEquals(marked("Open the old file %s", "open the new folder %d"), [
    "[Open] the [old file %s]",
    "[open] the [new folder %d]",
  ]);
  assertEquals(marked("a b", "a b "), ["a b", "a b[ ]"]);
  assertEquals(marked("файл открыт", "файл закрыт"), ["файл [открыт]", "файл [закрыт]"]);
});

Deno.test("in scripts without spaces, characters are marked, with their accents", () => {
  assertEquals(marked("无法打开文件", "无法保存文件"), ["无法[打开]文件", "无法[保存]文件"]);
  assertEquals(marked("เปิดไฟล์", "เป็ดไฟล์"), ["เ[ปิ]ดไฟล์", "เ[ป็]ดไฟล์"]);
});

Deno.test("the spans add up to the texts, and a difference is always marked", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aA %s\n中😀\u0301") });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const both = markWords(before, after);
      assertEquals(both.map((spans) => spans.map(({ text }) => text).join("")), [before, after]);
      assertEquals(both.flat().some(({ isMarked }) => isMarked), before !== after);
    }),
    { seed: 24 },
  );
});

Deno.test("up to a million pairs of tokens are aligned, and more are marked whole", () => {
  const countMarks = (tokens: number) => {
    const middle = "中".repeat(tokens - 2);
    return markWords(`a${middle}a`, `b${middle}b`)[0].filter(({ isMarked }) => isMarked).length;
  };
  assertEquals([countMarks(999), countMarks(1000)], [2, 1]);
});
