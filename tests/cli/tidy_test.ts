import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("fmt checks, shows and writes", async () => {
  const tidy = header() + entry("a", "b").slice(0, -1);
  using folder = new Workspace({ "po/de.po": tidy + "\n\n", "po/fr.po": tidy });
  assertStringIncludes(await folder.failure("msgkit fmt --check"), "po/de.po:6: ");
  assertEquals(
    await folder.output("msgkit fmt --dry-run"),
    "po/de.po: would be formatted\n1 to format, 1 unchanged\n",
  );
  assertEquals(
    await folder.output("msgkit fmt po/de.po"),
    "po/de.po: formatted\n1 formatted, 0 unchanged\n",
  );
  assertEquals([folder.text("po/de.po"), await folder.output("msgkit fmt --check")], [tidy, ""]);
});

Deno.test("check --fix says what it did in each format, and reports what is left", async () => {
  const faulty = header("utf8", "Language: de\\n") + entry("%d", "%s", "c-format");
  using folder = new Workspace({ "po/de.po": faulty });
  const message = 'changed the charset from "utf8" to UTF-8', code = "charset-spelling";
  const dryRun = async (format: string) =>
    (await folder.run(`msgkit check --fix --dry-run --format=${format}`)).stdout;
  const { fixes, errors, warnings } = JSON.parse(await dryRun("json"));
  assertEquals([fixes, errors, warnings], [[{ file: "po/de.po", code, message }], 1, 0]);
  assertStringIncludes(
    await dryRun("github"),
    `::notice file=po/de.po,title=${code}::po/de.po: to fix: ${message}`,
  );
  assertEquals(folder.text("po/de.po"), faulty);
  const { stdout, stderr, code: status } = await folder.run("msgkit check --fix");
  assertEquals(
    stdout,
    `po/de.po: fixed: ${message} [${code}]\n1 catalog: 1 fixed, 1 error, 0 warnings\n`,
  );
  assertStringIncludes(stderr, "[format-type-mismatch]");
  assertEquals([status, folder.text("po/de.po")], [1, faulty.replace("utf8", "UTF-8")]);
});

Deno.test("only msgkit check names --fix in its hints", async () => {
  using folder = new Workspace({ "de.po": header() + entry("a", "b") + entry("a", "b") });
  assertStringIncludes(await folder.failure("msgkit check de.po"), "--fix");
  assert(!(await folder.failure("msgfmt de.po")).includes("--fix"));
});

Deno.test("options that cannot work are refused", async () => {
  using folder = new Workspace();
  for (const line of ["check --fix -", "check --dry-run", "fmt -", "fmt --check --dry-run"]) {
    assertStringIncludes(await folder.failure("msgkit " + line), "[command-line]");
  }
});
