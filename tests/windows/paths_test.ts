import { assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { withForwardSlashes } from "../../lib/files/paths.ts";
import { IS_WINDOWS, references, windowsTest, Workspace } from "../support/workspace.ts";

const FILES = {
  "src/ui/a.c": 'gettext("a");',
  "src/b.c": 'gettext("b");',
  "po/POTFILES": "src\\ui\\a.c\r\n",
  "po/LINGUAS": "de\r\n",
};
const BOTH = ["src/ui/a.c:1", "src/b.c:1"];

windowsTest("xgettext's references have forward slashes", async () => {
  using folder = new Workspace(FILES);
  assertEquals(references(await folder.output("xgettext -o- -f po\\POTFILES .\\src\\b.c")), BOTH);
  assertEquals(references(await folder.output("xgettext -o- -D .\\src\\ ui\\a.c")), ["ui/a.c:1"]);
});

windowsTest("extract's references are relative, however the sources are named", async () => {
  using folder = new Workspace(FILES);
  const summary = await folder.output("msgkit extract --domain app po\\");
  assertEquals(summary, "po/app.pot: 1 message\n");
  assertEquals(references(folder.text("po/app.pot")), ["src/ui/a.c:1"]);
  const [lower, upper] = [folder.root.toLowerCase(), folder.root.toUpperCase()];
  await folder.output([
    "msgkit",
    "extract",
    ".\\po\\",
    lower + "\\src\\ui\\",
    upper + "\\src\\b.c",
  ]);
  assertEquals(references(folder.text("po/app.pot")), BOTH);
});

Deno.test("a long path loses its prefix", () => {
  assertEquals(withForwardSlashes("\\\\?\\UNC\\server\\share\\po"), "//server/share/po");
  assertEquals(withForwardSlashes("\\\\?\\C:\\po"), "C:/po");
});

/** Windows shares each drive with its administrators. */
const overNetwork = (path: string) => path.replace(/^(\w):/, "\\\\localhost\\$1$$");
const isShared = IS_WINDOWS && existsSync(overNetwork(Deno.env.get("TEMP")!));

Deno.test("the commands read and write network paths", { ignore: !isShared }, async () => {
  using folder = new Workspace(FILES);
  const remote = (name: string) => overNetwork(folder.path(name));
  await folder.output(["msgkit", "extract", "--domain=app", remote("po"), remote("src")]);
  // Wine sees that the share is the current folder, and Windows does not.
  const share = folder.root.replace(/^(\w):/, "//localhost/$1$$").replaceAll("\\", "/") + "/";
  assertEquals(references(folder.text("po/app.pot").replaceAll(share, "")), BOTH.toReversed());
  await folder.output(["msgkit", "update", remote("po")]);
  await folder.output(["msgen", remote("po/d?.po"), "-o", remote("po/de.po")]);
  await folder.output(["msgkit", "check", remote("po")]);
  await folder.output(["msgkit", "compile", remote("po"), "--out", remote("out")]);
  assertStringIncludes(await folder.output(["msgkit", "status", remote("po")]), "100");
  const compiled = await folder.output(["msgunfmt", remote("out/de/LC_MESSAGES/app.mo")]);
  assertStringIncludes(compiled, 'msgstr "b"');
});
