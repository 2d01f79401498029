import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { entry, header, latin1 } from "../support/catalogs.ts";
import { IS_WINDOWS, Workspace } from "../support/workspace.ts";

const FILES = {
  "de.po": latin1(
    header("ISO-8859-1", "POT-Creation-Date: 2020\\n") + entry("Open", "Öffnen") +
      entry("Draft", "Entwurf", "fuzzy"),
  ),
  // A compiler that copies its source to where the class belongs.
  "javac.js": `const [folder, source] = Deno.args.slice(-2);
    Deno.copyFileSync(source, folder + "/compiled");
    Deno.exitCode = Number(Deno.args[0]);`,
};

Deno.test("each mode writes the finished translations, in Unicode, under its own name", async () => {
  using folder = new Workspace(FILES);
  await folder.output("msgfmt --tcl -l de_AT -d . de.po");
  assertEquals(
    folder.text("de_at.msg"),
    'set ::msgcat::header "Content-Type: text/plain; charset=UTF-8\\n"\n' +
      '::msgcat::mcset de_at "Open" "\\u00d6ffnen"\n',
  );
  await folder.output("msgfmt --java --source -r org.app.Texts -l de -d . de.po");
  assertMatch(
    folder.text("org/app/Texts_de.java"),
    /^package org\.app;\npublic class Texts_de [^]*t\.put\("Open","\\u00d6ffnen"\);\n +table = t;/m,
  );
  await folder.output("msgfmt --qt -o de.qm de.po");
  assertStringIncludes(String.fromCharCode(...folder.bytes("de.qm")), "\0Ö\0f\0f\0n\0e\0n");
});

Deno.test("a mode says what it lacks, and writes nothing", async () => {
  using folder = new Workspace({ "a.po": entry("a", "b"), "bytes.po": latin1(entry("c", "é")) });
  for (
    const [line, cause] of [
      ["--tcl -d .", "--tcl needs --locale"],
      ["--qt --java", "--java and --qt cannot be used together"],
      ["-j -d . -r my-app", "no Java class name"],
      ["--qt bytes.po", "not valid UTF-8"],
    ]
  ) assertStringIncludes(await folder.failure(`msgfmt ${line} a.po`), cause);
  assertEquals(folder.list(), ["a.po", "bytes.po"]);
});

Deno.test("JAVAC names the compiler, and the source is removed however that ends", async () => {
  using folder = new Workspace(FILES);
  using scratch = new Workspace();
  const compiler = `"${Deno.execPath()}" run -A --no-config javac.js`,
    line = "msgfmt -j -d . de.po";
  const withJavac = (JAVAC: string) => ({
    env: { JAVAC, [IS_WINDOWS ? "TMP" : "TMPDIR"]: scratch.root },
  });
  await folder.output(line, withJavac(`${compiler} 0`));
  assertStringIncludes(folder.text("compiled"), "public class Messages ");
  assertStringIncludes(
    await folder.failure(line, withJavac(`${compiler} 2`)),
    "ended with status 2",
  );
  assertStringIncludes(await folder.failure(line, withJavac("no-such-javac")), "install a JDK");
  if (!IS_WINDOWS) {
    assertStringIncludes(
      await folder.failure(line, withJavac("kill $PPID; exec sleep 60 #")),
      "SIGTERM",
    );
  }
  // An executable's runtime may make a folder of its own there.
  assertEquals(scratch.list().filter((name) => !name.startsWith("deno-compile-")), []);
});
