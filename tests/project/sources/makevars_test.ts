import { assertEquals, assertMatch } from "@std/assert";
import { extractProject } from "../../../lib/project/mod.ts";
import { inMemory } from "../../support/memory_files.ts";
import { msgidsOf } from "../../support/projects.ts";

async function extracted(makevars: string) {
  const { files, text } = inMemory({
    "po/Makevars": makevars,
    "po/POTFILES": "a.js\n",
    "a.js": '_("plain"); one("1"); two("2"); $t("t");',
  });
  const { diagnostics } = await extractProject(files);
  const messages = diagnostics.map(({ file, message }) => `${file}: ${message}`);
  return [...files.status("po/app.pot") ? msgidsOf(text("po/app.pot")).slice(1) : [], ...messages];
}

Deno.test("Makevars is read as make reads it", async () => {
  const cases = [
    ["XGETTEXT_OPTIONS = -kone\nXGETTEXT_OPTIONS += -ktwo", "1 2"],
    ["XGETTEXT_OPTIONS := -kone \\\r\n  -ktwo # use --foo\r\n", "1 2"],
    ["XGETTEXT_OPTIONS = -kone $(MORE)\nMORE = ${LAST}\nLAST = -ktwo", "1 2"],
    ["XGETTEXT_OPTIONS = -kone\nXGETTEXT_OPTIONS := $(XGETTEXT_OPTIONS) -ktwo", "1 2"],
    ["XGETTEXT_OPTIONS = -kone\nXGETTEXT_OPTIONS = -ktwo", "2"],
    ["XGETTEXT_OPTIONS = -kone\nXGETTEXT_OPTIONS ?= -ktwo", "1"],
    ["XGETTEXT_OPTIONS = -k'$$t' -kone$${end_of_xgettext_options+}", "1 t"],
  ];
  for (const [text, found] of cases) assertEquals((await extracted(text)).join(" "), found, text);
});

Deno.test("an option that only the build knows is named, and a wrong one names the file", async () => {
  assertEquals(await extracted("XGETTEXT_OPTIONS = -kone $(OTHER) --from-code=@CODE@"), [
    "1",
    'po/Makevars: "$(OTHER)" in Makevars has no effect: only the build knows its value',
    'po/Makevars: "--from-code=@CODE@" in Makevars has no effect: only the build knows its value',
  ]);
  assertMatch((await extracted("XGETTEXT_OPTIONS = --foo"))[0], /^po\/Makevars: .*"--foo"/);
});
