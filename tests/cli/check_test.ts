import { assertEquals, assertStringIncludes } from "@std/assert";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("check takes files, and goes on after one that is missing", async () => {
  using folder = new Workspace({ "po/de.po": header() + entry("a", "b"), "po/fr.po": "broken" });
  assertEquals(await folder.output("msgkit check po/de.po"), "1 catalog: 0 errors, 0 warnings\n");
  const stderr = await folder.failure("msgkit check po/it.po po/fr.po");
  for (const start of ["po/it.po: ", "po/fr.po:1:"]) assertStringIncludes(stderr, start);
});

Deno.test("msgfmt names a header's missing newlines as the cause", async () => {
  using folder = new Workspace({ "de.po": header("UTF-8Language: de") + entry("a", "b") });
  assertStringIncludes(
    await folder.failure("msgfmt de.po"),
    "de.po:2: the header's lines lack \\n",
  );
});
