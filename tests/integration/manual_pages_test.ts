import { assertEquals, assertStringIncludes } from "@std/assert";
import { manualPages } from "../../tools/manual_pages.ts";
import { Workspace } from "../support/workspace.ts";

const PAGES = Object.fromEntries(
  (await manualPages("msgkit")).map(({ path, roff }) => [path, roff]),
);

Deno.test("mandoc finds no fault in any manual page", async () => {
  using folder = new Workspace(PAGES);
  const { code, stdout, stderr } = await folder.spawn("mandoc", [
    "-Tlint",
    "-Wwarning",
    ...Object.keys(PAGES),
  ]);
  assertEquals([code, stdout + stderr], [0, ""]);
});

Deno.test("a rendered page has every word of its command's help", async () => {
  using folder = new Workspace(PAGES);
  for (const command of ["msgkit update", "xgettext", "msgfilter", "msgcat"]) {
    const path = `man/man1/${command.replace(" ", "-")}.1`;
    const { stdout } = await folder.spawn("mandoc", ["-Tutf8", "-Owidth=999", path]);
    // Bold and underlined letters are struck over, after a backspace.
    const page = stdout.replace(/.[\b]/g, "").replace(/\s+/g, " ");
    const help = (await folder.output(command + " --help")).replace(/^Usage:|^\S.*:$/gm, "");
    for (const part of help.trim().split(/\s{2,}|\n/)) assertStringIncludes(page, part);
  }
});
