import { assertEquals, assertStringIncludes } from "@std/assert";
import { expandWildcards } from "../../cli/io/wildcards.ts";
import { entry, header } from "../support/catalogs.ts";
import { IS_WINDOWS, references, windowsTest, Workspace } from "../support/workspace.ts";

Deno.test("a wildcard takes either slash and any case, and brackets are letters", () => {
  const names = "src/B.C src/a.c src/a.h src/[id].c src/{a,b}.c src/Makefile src/d.c/e.c lib/(é).c";
  using folder = new Workspace(Object.fromEntries(names.split(" ").map((name) => [name, ""])));
  const expand = (operand: string) => expandWildcards(operand, "files", [folder.root]).join(" ");
  assertEquals(expand("src\\?.c"), "src/a.c src/B.C");
  assertEquals(expand("S*/[id].*"), "src/[id].c");
  assertEquals(expand("src/{a,b}*"), "src/{a,b}.c");
  assertEquals(expand("*\\(É)*"), "lib/(é).c");
  assertEquals(expand("*/*/e.c"), "src/d.c/e.c");
  assertEquals(expand("src/../l?b/*"), "src/../lib/(é).c");
  assertStringIncludes(expand("src/*.*"), "src/Makefile");
  assertEquals(expand("none\\*.c"), "none\\*.c");
  assertEquals(expandWildcards("s*", "files and folders", [folder.root]), ["src"]);
});

Deno.test("many stars do not try every split of a name", () => {
  const name = "a".repeat(80), stars = "*A".repeat(20) + "*b";
  using folder = new Workspace({ [name + "b"]: "", [name + "c"]: "" });
  assertEquals(expandWildcards(stars, "files", [folder.root]), [name + "b"]);
});

windowsTest("the commands expand their operands, and no option's value", async () => {
  using folder = new Workspace({
    "po/B.po": header() + entry("b", "B"),
    "po/a.po": header() + entry("a", "A"),
    "src/one/a.c": 'gettext("a");',
    "src/two/b.C": 'gettext("b");',
  });
  assertStringIncludes(await folder.output("msgcat po\\*.PO"), '"A"\n\nmsgid "b"');
  assertStringIncludes(await folder.output(["msgen", folder.path("p?/a.*")]), '"A"');
  assertStringIncludes(
    await folder.failure("msgcat po\\*.pot"),
    "*.pot: cannot read: no such",
  );
  assertStringIncludes(await folder.failure("msgcat -f po\\*.po"), "no such file");
  assertStringIncludes(await folder.failure("msgcat po\\a.po -o po\\?.po"), "not allow this name");
  assertEquals(references(await folder.output("xgettext -o- -D src *\\*.c")), [
    "one/a.c:1",
    "two/b.C:1",
  ]);
  await folder.output("msgkit extract --domain app po src\\o* src\\t*\\*.c");
  assertEquals(references(folder.text("po/app.pot")), ["src/one/a.c:1", "src/two/b.C:1"]);
});

Deno.test("elsewhere, wildcards and backslashes are letters", { ignore: IS_WINDOWS }, async () => {
  using folder = new Workspace({ "a\\b.c": 'gettext("a");', "po/LINGUAS": "" });
  assertStringIncludes(await folder.failure("xgettext *.c"), "no such file");
  assertEquals(references(await folder.output("xgettext -o- a\\b.c")), ["a\\b.c:1"]);
  await folder.output("msgkit extract --domain app po a\\b.c");
  assertEquals(references(folder.text("po/app.pot")), ["a\\b.c:1"]);
});
