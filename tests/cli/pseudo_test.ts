import { assertEquals, assertStringIncludes } from "@std/assert";
import { Translator } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("--pseudo takes a direction, and refuses the options for translations", async () => {
  using folder = new Workspace({ "po/app.pot": header() + entry("a") });
  assertEquals(await folder.output("msgkit compile --pseudo po"), "1 compiled, 0 unchanged\n");
  assertEquals(Translator.fromMo(folder.bytes("po/en_XA.mo")).gettext("a"), "[āā]");
  assertStringIncludes(await folder.output("msgkit compile --pseudo=rtl --dry-run"), "po/ar_XB.mo");
  assertStringIncludes(await folder.failure("msgkit compile --pseudo=up"), "ltr or rtl");
  assertStringIncludes(
    await folder.failure("msgkit compile --pseudo -f"),
    "cannot be used together",
  );
});
