// tests/integration tries the scripts in the shells themselves.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { SUBCOMMANDS, TOOLS } from "../../cli/commands.ts";
import { grammarOf } from "../../cli/completions/grammar.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("each shell's script knows every command", async () => {
  using folder = new Workspace();
  for (const shell of ["bash", "zsh", "fish", "powershell"]) {
    const words = new Set((await folder.output(["msgkit", "completions", shell])).match(/[\w-]+/g));
    assertEquals([...TOOLS.keys(), ...SUBCOMMANDS.keys()].filter((word) => !words.has(word)), []);
  }
});

Deno.test("a missing or unknown shell is refused, with the choices", async () => {
  using folder = new Workspace();
  assertStringIncludes(await folder.failure("msgkit completions"), "bash, zsh, fish or powershell");
  assertStringIncludes(await folder.failure("msgkit completions csh"), 'unknown shell "csh"');
});

Deno.test("a usage line says what is offered for a command's operands", () => {
  const usages = ["[OPTION]... [DIR]", "[DIR | FILE]...", "OLD NEW", "[OPTION]...", "[LANGUAGE]"];
  const { commands } = grammarOf(usages.map((usage) => ({
    word: "new",
    group: "",
    hasOwnName: false,
    command: { name: "msgkit new", usage, summary: "", groups: [], run() {} },
  })));
  assertEquals(commands.map(({ operands }) => operands), ["folders", "files", "files", [], []]);
});
