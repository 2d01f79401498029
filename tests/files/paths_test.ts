import { assertEquals } from "@std/assert";
import {
  endingOf,
  foldersUpFrom,
  lastName,
  nameAfterSlash,
  relativePath,
} from "../../lib/files/paths.ts";
import { resolve } from "../../lib/project/infer/reading/tree_paths.ts";

Deno.test("a slash at the end leaves a folder its name, and a URL none", () => {
  assertEquals(["po/de.po", "src/po/"].map(lastName), ["de.po", "po"]);
  assertEquals(["src/a.c", "https://example.com/a.c/"].map(nameAfterSlash), ["a.c", ""]);
});

Deno.test("an ending is in lower case, and comes before any .in", () => {
  const paths = ["a/b.C", "app.desktop.in.in", "a.d/Makefile.in", "a/.gitignore", "a.d/.in", "a."];
  assertEquals(paths.map(endingOf), ["c", "desktop", "", "", "", ""]);
});

Deno.test("the folders above a relative path end in the working folder", () => {
  assertEquals(foldersUpFrom("a/b/c"), ["a/b/c", "a/b", "a", "."]);
});

Deno.test("the way between two paths does not depend on the working folder", () => {
  assertEquals(relativePath("po", "./src//x/../a.c"), "../src/a.c");
  assertEquals(relativePath("po/", "po"), ".");
  assertEquals(relativePath(".", "../".repeat(40) + "a"), "../".repeat(40) + "a");
  assertEquals(relativePath("C:/app/po", "C:/app/a.c"), "../a.c");
  assertEquals(relativePath("//server/share/po", "//server/share/a.c"), "../a.c");
});

Deno.test("a path in a build file resolves only inside its tree", () => {
  assertEquals(["..\\src\\*.c", "..", "..a/"].map((path) => resolve("po", path)), [
    "src/*.c",
    ".",
    "po/..a",
  ]);
  for (const path of ["../..", "../../app/a.c", "/a.c", "~/a.c"]) {
    assertEquals(resolve("po", path), undefined, path);
  }
});
