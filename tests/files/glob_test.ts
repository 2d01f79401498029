import { assertEquals } from "@std/assert";
import { globTest } from "../../lib/files/glob.ts";

Deno.test("globs fit paths, and all below a folder that they fit", () => {
  const paths = ["a.c", "src/a.c", "src/x/b.h", "src2/a.c", "pages/[id].vue"];
  const fitting = (glob: string) => paths.filter(globTest([glob])).join(" ");
  assertEquals(fitting("*.c"), "a.c");
  assertEquals(fitting("./src/"), "src/a.c src/x/b.h");
  assertEquals(fitting("src/**/*.{c,h}"), "src/a.c src/x/b.h");
  assertEquals(fitting("**/[!a].?"), "src/x/b.h");
  assertEquals(fitting("pages/[id].vue"), "pages/[id].vue");
  assertEquals(fitting("[z-a].c"), "a.c");
});
