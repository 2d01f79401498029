import { spawnSync } from "node:child_process";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { consoleText } from "../../cli/io/console_text.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { entry, header, latin1, utf8 } from "../support/catalogs.ts";
import { commandPath, windowsTest, Workspace } from "../support/workspace.ts";

Deno.test("a console gets a catalog's letters, and a mark for what is no text", () => {
  const japanese = header("SHIFT_JIS");
  assertEquals(consoleText(latin1(japanese + "\x95\\")), japanese + "表");
  assertEquals(consoleText(utf8("\x1b[1mé\n")), "\x1b[1mé\n");
  assertEquals(consoleText(latin1("\xde\x12\0a")), "\ufffd\ufffd\ufffda");
});

windowsTest("a console shows a legacy charset and an MO file, and a pipe gets bytes", async () => {
  const bytes = latin1((header("ISO-8859-1") + entry("size", "Größe")).slice(0, -1));
  using folder = new Workspace({ "de.po": bytes });
  for (const name of ["msgcat", "msgfmt"]) {
    const program = inRepository("tests", "support", "windows_console.ts");
    const line = `cmd /d /s /c ""${commandPath(name)}" -o- de.po"`;
    const args = ["run", "-A", "--no-config", program, line];
    // A hidden process gets a console of its own.
    const child = spawnSync(Deno.execPath(), args, { cwd: folder.root, windowsHide: true });
    const { code, shown } = JSON.parse(String(child.stdout));
    assertEquals(code, 0, shown);
    assertStringIncludes(shown, "Größe");
  }
  assertEquals((await folder.run("msgcat de.po")).bytes, bytes);
});
