import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { VERSION } from "../../cli/args/help.ts";
import { setRepository } from "../../tools/set_repository.ts";
import { filesUnder } from "../../tools/support/files.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { Workspace } from "../support/workspace.ts";

const read = (...names: string[]) => Deno.readTextFileSync(inRepository(...names));

Deno.test("the repository's name is put into the docs and the action, and can be corrected", () => {
  using folder = new Workspace({
    "README.md": read("README.md"),
    "docs/guides/installing.md": read("docs", "guides", "installing.md"),
    "action.yml": read("action.yml"),
    "docs/ci.md": read("docs", "guides", "checking-in-ci.md"),
  });
  setRepository(folder.root, "some-one/typo");
  assert(
    setRepository(folder.root, "some-one/msg.kit").includes(
      folder.path("docs/guides/installing.md"),
    ),
  );
  const text = folder.text("README.md") + folder.text("docs/guides/installing.md");
  assertEquals([text.includes("github.com/some-one/msg.kit/releases/"), /OWNER|typo/.test(text)], [
    true,
    false,
  ]);
  assertStringIncludes(folder.text("action.yml"), "https://github.com/some-one/msg.kit/releases\n");
  assertEquals(folder.text("docs/ci.md").match(/(?<=uses: )\S+/g), [
    "actions/checkout@v7",
    `some-one/msg.kit@v${VERSION}`,
  ]);
  assertThrows(() => setRepository(folder.root, "https://github.com/a/b"), RangeError);
});

Deno.test("every release address in the docs names the current version", () => {
  const text = read("README.md") +
    [...filesUnder(inRepository("docs"))].map((path) => Deno.readTextFileSync(path));
  assertEquals([...new Set(text.match(/(?<=\/releases\/)\S+/g))], [`download/v${VERSION}`]);
});

Deno.test("a release becomes public only after JSR has taken the package", () => {
  const workflow = read(".github", "workflows", "release.yml");
  assert(/release create .*--draft/.test(workflow));
  assert(/^ {2}announce:\n {4}needs: publish\n[^]*--draft=false/m.test(workflow));
});
