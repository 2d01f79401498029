import { assertEquals } from "@std/assert";
import { extractProject } from "../../../lib/project/mod.ts";
import { header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at, msgidsOf } from "../../support/projects.ts";

/** How many of the old messages stay, beside the one that is extracted. */
async function keptCount(old: string[], more: Record<string, string>): Promise<number> {
  const { files, text } = inMemory({
    "po/app.pot": header() + at("src/a.c:1", "Open") + old.join(""),
    "src/a.c": '_("Open");',
    ...more,
  });
  await extractProject(files, { sources: ["src"] });
  return msgidsOf(text("po/app.pot")).length - 1;
}

const numbered = (count: number, line: (word: string) => string) =>
  Array.from({ length: count }, (_, index) => line("word" + index));

Deno.test("eight messages whose markup an extractor rewrites stay, and seven count as reworded", async () => {
  const kept = (count: number) =>
    keptCount(numbered(count, (word) => at("src/tool.1:1", `Print B<${word}> and stop`)), {
      "src/tool.1": numbered(count, (word) => `Print\n.BR ${word} (1)\nand stop\n`).join(""),
    });
  assertEquals([await kept(8), await kept(7)], [8, 0]);
});

Deno.test("eight summaries that a build copies from documents stay, and seven are chance", async () => {
  const kept = (count: number) =>
    keptCount(numbered(count, (word) => at("list.h:1", `Show the ${word}`)), {
      "src/tools.adoc": numbered(count, (word) => `tool - Show the ${word}\n`).join(""),
    });
  assertEquals([await kept(8), await kept(7)], [8, 0]);
});

Deno.test("a message that moved stays in a call, but not in prose that looks like a command", async () => {
  const kept = (code: string) => keptCount([at("src/gone.c:1", "Ring twice")], { "src/b.c": code });
  assertEquals([await kept('say("Ring twice");'), await kept('x = see "Ring twice";')], [1, 0]);
});

Deno.test("a page stands for the compiled page that a reference names", async () => {
  const kept = (name: string) =>
    keptCount([at("cache/gate.a1b2.php:1", "Ring twice")], { [name]: "<p>Ring twice</p>" });
  assertEquals([await kept("src/gate.html"), await kept("src/other.html")], [1, 0]);
});
