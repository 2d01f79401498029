import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { header } from "../support/catalogs.ts";
import { at } from "../support/projects.ts";
import { Workspace } from "../support/workspace.ts";

const PROJECT = {
  "src/a.c": '_("Open");\n_("Quit");\n',
  "po/app.pot": header() + at("src/a.c:1", "Open") + at("src/a.c:2", "Print"),
  "po/de.po": header() + at("src/a.c:1", "Open", "Auf") + at("src/a.c:2", "Print", "Drucken"),
};

Deno.test("a dry run lists the changes by message, and writes nothing", async () => {
  using folder = new Workspace(PROJECT);
  assertEquals(
    await folder.output("msgkit extract --dry-run"),
    'po/app.pot: 2 messages\n  "Quit" is new\n  "Print" is gone\n',
  );
  assertEquals(
    await folder.output("msgkit compile --dry-run"),
    "po/de.mo: would be written\n1 to compile, 0 unchanged\n",
  );
  assertEquals([folder.text("po/app.pot"), folder.list("po")], [PROJECT["po/app.pot"], [
    "app.pot",
    "de.po",
  ]]);
  await folder.output("msgkit extract");
  assertEquals(
    await folder.output("msgkit update --dry-run"),
    'po/de.po: 1 new, 0 guessed, 1 translation obsolete\n  "Quit" is new\n  "Print" is gone, and was translated\n1 to update, 0 unchanged\n',
  );
  assertEquals(folder.text("po/de.po"), PROJECT["po/de.po"]);
  assertStringIncludes(
    await folder.failure("msgkit update --check --dry-run"),
    "cannot be used together",
  );
});

Deno.test("init says how much extract and update would change", async () => {
  using folder = new Workspace(PROJECT);
  const forecast =
    /1 of 1 template: 1 new, 1 removed\n {2}1 of 1 catalog: 1 new, 1 removed; 1 finished translation would go/;
  assertMatch(await folder.output("msgkit init --dry-run"), forecast);
  assertEquals(folder.list(), ["po", "src"]);
  assertMatch(await folder.output("msgkit init"), forecast);
  assertEquals([folder.text("po/app.pot"), folder.text("po/de.po")], [
    PROJECT["po/app.pot"],
    PROJECT["po/de.po"],
  ]);
  folder.write("src/a.c", '\n\n_("Print");\n_("Open");\n');
  assertStringIncludes(await folder.output("msgkit init --force"), "would change nothing");
});

Deno.test("a dry run of init starts no project", async () => {
  using folder = new Workspace({ "src/a.c": '_("Open");' });
  assertMatch(
    await folder.output("msgkit init --dry-run de"),
    /Would write msgkit\.json[^]*po\/de\.po: 1 new/,
  );
  assertEquals(folder.list(), ["src"]);
});
