import { assertEquals, assertStringIncludes } from "@std/assert";
import { basename, join } from "@std/path";
import { commandName } from "../../cli/install/called_name.ts";
import { executableLinks, installLinks } from "../../cli/install/install_links.ts";
import { launcherFiles, OWN_MARK } from "../../cli/install/launcher.ts";
import { BIN, commandPath, IS_WINDOWS, IS_WINE, Workspace } from "../support/workspace.ts";

/** `msgen`, with the ending that the commands under test have. */
const MSGEN = basename(commandPath("msgkit")).replace("msgkit", "msgen");

Deno.test("link fills a new folder with working commands, and can be repeated", async () => {
  using folder = new Workspace();
  await folder.output(["msgkit", "link", "my bin"]);
  const files = folder.list("my bin");
  await folder.output(["msgkit", "link", "my bin"]);
  assertEquals(folder.list("my bin"), files);
  assertStringIncludes(
    (await folder.spawn(folder.path("my bin/" + MSGEN), ["-V"])).stdout,
    "msgen (GNU gettext compatible, msgkit)",
  );
});

Deno.test("link replaces another program's file only by force", async () => {
  using folder = new Workspace({ ["bin/" + MSGEN]: "theirs" });
  assertStringIncludes(await folder.failure("msgkit link bin"), "--force");
  assertEquals([folder.list("bin"), folder.text("bin/" + MSGEN)], [[MSGEN], "theirs"]);
  await folder.output("msgkit link --force bin");
  assertStringIncludes(
    (await folder.spawn(folder.path("bin/" + MSGEN), ["-V"])).stdout,
    "msgen (GNU gettext compatible, msgkit)",
  );
});

Deno.test("link refuses a file as its folder, and a broken link as another program's", async () => {
  using folder = new Workspace({ file: "text", "bin/other": "" });
  assertStringIncludes(await folder.failure("msgkit link file"), "file: ");
  assertEquals(folder.text("file"), "text");
  if (IS_WINDOWS) return;
  Deno.symlinkSync("nowhere", folder.path("bin/msgen"));
  assertStringIncludes(await folder.failure("msgkit link bin"), "--force");
});

Deno.test("a copy of msgkit acts as the command that it is named after", async () => {
  using folder = new Workspace();
  Deno.copyFileSync(commandPath("msgkit"), folder.path(MSGEN));
  // A .cmd launcher whose paths are not ASCII needs this file.
  for (const { name } of Deno.readDirSync(BIN)) {
    if (/^msgkit-.*\.txt$/.test(name)) Deno.copyFileSync(join(BIN, name), folder.path(name));
  }
  assertStringIncludes(
    (await folder.spawn(folder.path(MSGEN), ["--help"])).stdout,
    "Usage: msgen ",
  );
});

Deno.test("an executable gets links, named .exe on Windows", () => {
  using folder = new Workspace({ msgkit: "program" + OWN_MARK });
  // Wine reports that it has made a symbolic link, but makes none.
  for (const windows of IS_WINE ? [true, true] : [false, true, true]) {
    installLinks(
      executableLinks(["msgen"], folder.path("msgkit"), windows),
      folder.path("bin"),
      false,
    );
  }
  assertEquals(folder.list("bin"), IS_WINE ? ["msgen.exe"] : ["msgen", "msgen.exe"]);
  for (const name of folder.list("bin")) {
    assertEquals(folder.text("bin/" + name), folder.text("msgkit"));
  }
});

Deno.test("Windows names lose their folder, ending and case, and get a .cmd launcher", () => {
  assertEquals(commandName("C:\\Tools\\MsgFmt.EXE", true), "msgfmt");
  const [, [file, text]] = launcherFiles("msgen", "C:\\100%\\msgen.js", true);
  assertEquals(file, "msgen.cmd");
  assertStringIncludes(text, '"C:\\100%%\\msgen.js" %*\r\n');
});
