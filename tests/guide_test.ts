import { assertEquals, assertStringIncludes } from "@std/assert";
import { dirname, toFileUrl } from "@std/path";
import { inRepository } from "../tools/support/repository.ts";
import { BIN, hasProgram, IS_WINDOWS, Workspace } from "./support/workspace.ts";

const PATH = [BIN, dirname(Deno.execPath()), Deno.env.get("PATH")].join(":");

const blocksOf = (...page: string[]) => [
  ...Deno.readTextFileSync(inRepository("docs", ...page)).matchAll(/^```(\w+).*\n([^]*?)^```/gm),
];

Deno.test({
  name: "following the tutorial puts a Japanese greeting on screen",
  ignore: IS_WINDOWS,
  async fn() {
    using folder = new Workspace();
    const env = { PATH }, blocks = blocksOf("tutorial.md");
    let screen = "";
    for (const [, kind, text] of blocks) {
      if (kind === "js") {
        folder.write(
          "app.js",
          text.replace(/jsr:[^"]*/, toFileUrl(inRepository("runtime.ts")).href),
        );
      } else if (kind === "po") {
        folder.write("po/ja.po", folder.text("po/ja.po").split("\n\n")[0] + "\n\n" + text);
      } else if (kind === "sh") {
        const { code, stdout, stderr } = await folder.spawn("sh", ["-ec", text], { env });
        assertEquals(code, 0, stderr);
        screen = stdout;
      }
    }
    assertEquals(folder.text("po/app.pot").match(/^msgid/gm)?.length, 4);
    assertEquals(screen, blocks.at(-1)![2]);
  },
});

Deno.test({
  name: "each job of the maintainer's month prints what the guide shows",
  ignore: IS_WINDOWS || !hasProgram("git"),
  async fn() {
    using folder = new Workspace();
    const identity = ["AUTHOR", "COMMITTER"].flatMap((
      role,
    ) => [[`GIT_${role}_NAME`, "t"], [`GIT_${role}_EMAIL`, "t@example.com"]]);
    const env = { PATH, GIT_CONFIG_GLOBAL: "/dev/null", ...Object.fromEntries(identity) };
    let screen = "";
    for (const [, kind, text] of blocksOf("guides", "maintaining.md")) {
      if (kind === "text") assertEquals(screen, text);
      else {
        const { code, stdout, stderr } = await folder.spawn("sh", ["-ec", text], { env });
        assertEquals([code, stderr], [0, ""], text);
        screen = stdout;
      }
    }
    assertEquals(folder.list("build/locale"), ["de"]);
    const compiled = await folder.output(
      "msgunfmt build/locale/de/LC_MESSAGES/" + folder.list("build/locale/de/LC_MESSAGES")[0],
    );
    assertStringIncludes(compiled, 'msgid "Open File"\nmsgstr "Datei laden"');
  },
});
