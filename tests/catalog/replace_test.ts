import { assertEquals } from "@std/assert";
import { replaceMatches, replaceText } from "../../lib/catalog/replace.ts";

Deno.test("a long text gets the same replacements as a short one", () => {
  const pattern = /\\(?:(n)|(😀))/gu;
  const swap = (all: string, letter?: string, face?: string) => letter ? "" : face + all;
  for (const count of [0, 1, 50_000]) {
    const text = "a\\n\\😀aaa".repeat(count) + "z";
    assertEquals(replaceMatches(text, pattern, swap), text.replace(pattern, swap));
    assertEquals(replaceText(text, "aa", "a"), text.replaceAll("aa", "a"));
  }
});
