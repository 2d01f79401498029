import { assertEquals } from "@std/assert";
import { dirname, toFileUrl } from "@std/path";
import { inRepository } from "../tools/support/repository.ts";
import { BIN, IS_WINDOWS, Workspace } from "./support/workspace.ts";

Deno.test({
  name: "following the tutorial puts a Japanese greeting on screen",
  ignore: IS_WINDOWS,
  async fn() {
    using folder = new Workspace();
    const env = { PATH: [BIN, dirname(Deno.execPath()), Deno.env.get("PATH")].join(":") };
    const guide = Deno.readTextFileSync(inRepository("docs", "tutorial.md"));
    const blocks = [...guide.matchAll(/^```(\w+).*\n([^]*?)^```/gm)];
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
