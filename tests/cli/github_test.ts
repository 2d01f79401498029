import { assertEquals, assertMatch } from "@std/assert";
import { githubAnnotation } from "../../cli/report/github.ts";
import { entry, header } from "../support/catalogs.ts";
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

Deno.test("the log, which has only the annotations' text, shows each place and the totals", async () => {
  const entries = Array.from({ length: 12 }, (_, n) => entry(`${n}: %s`, "x", "c-format"));
  using folder = new Workspace({ "po/de.po": header() + entries.join("") });
  const { stdout } = await folder.run("msgkit check --format=github", {
    env: { GITHUB_WORKSPACE: folder.root },
  });
  const lines = stdout.trimEnd().split("\n");
  assertMatch(lines[11], /^::error file=po\/de\.po,line=50,[^:]*::po\/de\.po:50: /);
  assertEquals(lines.slice(12), ["1 catalog: 12 errors, 0 warnings"]);
});

Deno.test("control characters in an annotation are spelled out", () => {
  const annotation = githubAnnotation({
    severity: "error",
    code: "x",
    file: "a\x1b[2J.po",
    message: "\x07",
  });
  assertMatch(annotation, /^::error file=a\\x1b\[2J\.po,title=x::a\\x1b\[2J\.po: \\x07\n$/);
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
