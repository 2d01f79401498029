import { assertEquals } from "@std/assert";
import { extract } from "../../lib/extract/mod.ts";

Deno.test("a string of a million escapes is read and written in a small heap", async () => {
  const program = import.meta.resolve("./long_strings.ts");
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "--no-check",
      "--v8-flags=--max-old-space-size=36,--max-semi-space-size=1",
      program,
    ],
  }).output();
  assertEquals(
    success,
    true,
    [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes)).join(""),
  );
});

Deno.test("a string of many bad escapes draws only 20 warnings", () => {
  for (const [file, escape] of [["a.c", "\\x123"], ["a.py", "\\ud800"]]) {
    let warnings = 0;
    const text = `gettext("${escape.repeat(100)}")`;
    extract([{ file, text }], { onWarning: () => warnings++ });
    assertEquals(warnings, 20, file);
  }
});
