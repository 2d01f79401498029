import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { TOOLS } from "../../cli/commands.ts";
import { sample, sampleText } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("every command has a help and a version that build systems accept", async () => {
  using folder = new Workspace();
  for (const name of TOOLS.keys()) {
    assertEquals(
      (await folder.output([name, "--version"])).split("\n")[0],
      `${name} (GNU gettext compatible, msgkit) 1.0`,
    );
    assertMatch(await folder.output(["msgkit", name, "-h"]), new RegExp(`^Usage: ${name} `));
  }
  assertStringIncludes(await folder.output("msgmerge --help"), " --for-msgfmt ");
});

Deno.test("msgkit runs a command, and lists them", async () => {
  using folder = new Workspace({ "app.pot": sample("app.pot") });
  assertEquals(await folder.output("msgkit msgen app.pot"), sampleText("expected/en.po"));
  assertMatch(await folder.output("msgkit --help"), /^ {2}msgfmt +Compile/m);
  assertStringIncludes(await folder.failure("msgkit msgfnt -o x"), 'unknown command "msgfnt"');
});

Deno.test("msgkit's help has the commands in groups, with the project's first", async () => {
  using folder = new Workspace();
  const help = await folder.output("msgkit --help");
  assertEquals([...help.matchAll(/^(\S.*):\n {2}(\w+)/gm)].map((match) => match.slice(1)), [
    ["Project commands", "init"],
    ["GNU-style commands, which also run under their own names", "msgfmt"],
    ["Setting up", "link"],
  ]);
});

Deno.test("a project's own deno.json and package.json are not looked at", async () => {
  using folder = new Workspace({
    "deno.json": "{ broken",
    "package.json": "{ broken",
    "deno.lock": "?",
  });
  assertEquals(
    await folder.output("msgen -", { stdin: sample("app.pot") }),
    sampleText("expected/en.po"),
  );
  assertEquals(folder.list(), ["deno.json", "deno.lock", "package.json"]);
});
