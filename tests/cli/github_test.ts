import { assertEquals, assertMatch } from "@std/assert";
import { githubAnnotation } from "../../cli/report/github.ts";
import { IS_WINDOWS, Workspace } from "../support/workspace.ts";

Deno.test("annotations name a file by its path in the repository", async () => {
  using folder = new Workspace({ "app/lib/po/de.po": "broken", "app/lib/po/LINGUAS": "de fr" });
  const files = async (line: string, workspace: string) => {
    const { stdout } = await folder.run(`msgkit check --format=github ${line}`, {
      env: { GITHUB_WORKSPACE: workspace },
    });
    return [...new Set(stdout.match(/(?<=file=)[^,]*/g))];
  };
  assertEquals(await files("app/lib/../lib", folder.path("app")), ["lib/po/fr.po", "lib/po/de.po"]);
  folder.write("app/.git/HEAD", "");
  folder.write("app/lib/.git", "gitdir: ../.git/modules/lib");
  assertEquals(await files("./app/lib", folder.root), ["lib/po/fr.po", "lib/po/de.po"]);
  assertEquals(await files("app/lib", ""), ["po/fr.po", "po/de.po"]);
});

Deno.test("control characters in an annotation are spelled out", () => {
  const annotation = githubAnnotation({
    severity: "error",
    code: "x",
    file: "a\x1b[2J.po",
    message: "\x07",
  });
  assertMatch(annotation, /^::error file=a\\x1b\[2J\.po,title=x::\\x07\n$/);
});

Deno.test({
  name: "no command prints a file name's control characters raw",
  ignore: IS_WINDOWS,
  async fn() {
    const name = "a\x1b[2J";
    using folder = new Workspace({ [`${name}/po/LINGUAS`]: "de", "a.c": '_("a");' });
    for (
      const line of [`msgkit extract ${name} a.c`, `msgkit update ${name}`, `msgkit link ${name}`]
    ) {
      assertMatch(await folder.output(line), /^a\\x1b\[2J/);
    }
  },
});
