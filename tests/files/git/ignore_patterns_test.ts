import { assertEquals } from "@std/assert";
import { nodeFileSystem } from "../../../lib/project/mod.ts";
import fs from "node:fs";
import { within } from "../../../lib/files/within.ts";
import { ignoreTest } from "../../../lib/files/git/ignore_patterns.ts";
import { walkFolder } from "../../../lib/files/walk.ts";
import { seededRandom } from "../../../tools/support/random.ts";
import { hasProgram, IS_WINDOWS, Workspace } from "../../support/workspace.ts";

Deno.test("the last pattern that fits decides", () => {
  const test = ignoreTest(
    "\ufeff*.o\r\n!keep.o\n# note\n/top\nout/  \ndoc/**/*.txt\n\\#a\\ \n[z-a]\n[[:digit:]]x\n",
  );
  const paths = [
    "a/b.o",
    "a/keep.o",
    "# note",
    "top",
    "a/top",
    "a/out/",
    "out",
    "doc/a/b/c.txt",
    "#a ",
    "z",
    "1x",
  ];
  assertEquals(paths.map(test), [
    true,
    false,
    undefined,
    true,
    undefined,
    true,
    undefined,
    true,
    true,
    undefined,
    true,
  ]);
});

Deno.test({
  name: "random patterns leave the files that git does",
  ignore: IS_WINDOWS || !hasProgram("git"),
  async fn() {
    const names = ["a", "b", "ab.c"],
      pieces = ["a", "b", "*", "**", "/", "/", "?", ".c", "[ab]", "[!a]", "\\a", "**/", "/**", "["];
    const paths = names.flatMap((one) =>
      names.flatMap((two) => [`${one}/${two}/a`, `${one}/${two}/ab.c`, `${one}/${two}.c`])
    );
    using folder = new Workspace(Object.fromEntries(paths.map((path) => [path, ""])));
    await folder.spawn("git", ["init", "-q"]);
    const random = seededRandom(7), pick = () => pieces[random.below(pieces.length)];
    const pattern = () =>
      (random.below(4) ? "" : "!") + Array.from({ length: 1 + random.below(4) }, pick).join("");
    for (let round = 0; round < 150; round++) {
      const text = [pattern(), pattern(), pattern()].join("\n");
      folder.write(".gitignore", text);
      const { stdout } = await folder.spawn("git", [
        "ls-files",
        "-o",
        "--exclude-per-directory=.gitignore",
      ]);
      const ours = walkFolder(within(nodeFileSystem(fs), folder.root), ".").found.map(({ path }) =>
        path
      );
      assertEquals(ours.sort(), stdout.split("\n").filter(Boolean).sort(), text);
    }
  },
});
