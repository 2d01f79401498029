import { assertEquals, assertStringIncludes } from "@std/assert";
import { bundlePath } from "../../tools/build.ts";
import { sample, sampleText } from "../support/catalogs.ts";
import { commandPath, Workspace } from "../support/workspace.ts";

const FILES = { "po/de.po": sample("de.po"), "po/app.pot": sample("app.pot") };

const withFew = (folder: Workspace, line: string) =>
  folder.spawn(Deno.execPath(), [
    "run",
    "-RWE",
    "--no-prompt",
    "--no-config",
    bundlePath("msgkit"),
    ...line.split(" "),
  ]);

Deno.test("the commands need only read, write and env permission", async () => {
  using folder = new Workspace({
    ...FILES,
    ".gitignore": "x",
    "src/a.ts": '_("a")',
    "src/b.ui": '<interface><p translatable="yes">b</p></interface>',
  });
  for (
    const line of [
      "msgfmt -c po/de.po",
      "msgunfmt messages.mo",
      "msgmerge -U po/de.po po/app.pot",
      "msginit -i po/app.pot -l fr -o po/fr.po",
      "msgcat po/de.po po/fr.po",
      "msggrep po/de.po -K -e a",
      "msgcomm po/de.po po/fr.po",
      "msgfilter -i po/de.po quot",
      "msgexec -i po/de.po 0",
      "xgettext src/a.ts src/b.ui",
      "merge-driver po/de.po po/de.po po/de.po",
      "extract po .",
      "update",
      "check --format=github",
      "status",
      "compile",
      "msgfmt --java2 --source -d . po/de.po",
      "link bin",
    ]
  ) {
    const { code, stderr } = await withFew(folder, line);
    assertEquals(code, 0, `${line}: ${stderr}`);
  }
});

Deno.test("running a program asks for run permission, and needs no more", async () => {
  using folder = new Workspace(FILES);
  for (const line of ["msgfilter -i po/de.po deno", "msgfmt --java -d . po/de.po"]) {
    const { code, stderr } = await withFew(folder, line);
    assertEquals(code, 1, stderr);
    assertStringIncludes(stderr, "deno run -RWE --allow-run");
  }
  const { code, stderr } = await folder.spawn(Deno.execPath(), [
    ...["run", "-RWE", "--allow-run", "--no-prompt", "--no-config", bundlePath("msgexec")],
    ...["-i", "po/de.po", Deno.execPath(), "--version"],
  ]);
  assertEquals(code, 0, stderr);
});

Deno.test({
  name: "the launchers open /dev/fd/N and /dev/shm, and without -A the hint asks for it",
  ignore: Deno.build.os !== "linux",
  async fn() {
    using folder = new Workspace(FILES);
    const script = `out=$(mktemp /dev/shm/msgkit.XXXXXX) && "$0" <(cat po/app.pot) -o "$out"
      "$0" "$out" -o /dev/fd/5 5>&1; rm "$out"`;
    const { stdout, stderr } = await folder.spawn("bash", ["-c", script, commandPath("msgen")]);
    assertEquals(stdout, sampleText("expected/en.po"), stderr);
    assertStringIncludes((await withFew(folder, "msgen /dev/shm/none.po")).stderr, "deno run -A");
  },
});
