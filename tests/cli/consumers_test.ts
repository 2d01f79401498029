// Other programs must find translations in the MO files that we write.

import { assertEquals } from "@std/assert";
import { sample, sampleText } from "../support/catalogs.ts";
import { hasProgram, Workspace } from "../support/workspace.ts";

const MO = "de/LC_MESSAGES/app.mo";

async function compiled(): Promise<Workspace> {
  const sizes = '\n#, c-format\nmsgid "%<PRIu64> bytes"\nmsgstr "%<PRIu64> Bytes"\n';
  const folder = new Workspace({
    "de.po": sampleText("de.po") + sizes,
    [MO]: sample("expected/system.mo"),
  });
  await folder.output(`msgfmt --no-redundancy de.po -o ${MO}`);
  return folder;
}

Deno.test({
  name: "Python's gettext finds translations, plurals and contexts",
  ignore: !hasProgram("python3"),
  async fn() {
    using folder = await compiled();
    const script = `import gettext
t = gettext.translation("app", ".", ["de"])
print(t.gettext("Hello, world!"), t.ngettext("%d file", "%d files", 3), t.pgettext("menu", "Open"))`;
    const { stdout } = await folder.spawn("python3", ["-X", "utf8", "-c", script]);
    assertEquals(stdout.trim(), "Hallo, Welt! %d Dateien Öffnen");
  },
});

Deno.test({
  name: "the C library finds them too, and system-dependent entries",
  ignore: Deno.build.os !== "linux" || !hasProgram("cc"),
  async fn() {
    using folder = await compiled();
    folder.write(
      "app.c",
      `#include <inttypes.h>
#include <libintl.h>
#include <locale.h>
#include <stdio.h>
int main(void) {
  setlocale(LC_ALL, "");
  bindtextdomain("app", ".");
  textdomain("app");
  printf("%s %s %s ", gettext("Hello, world!"), ngettext("%d file", "%d files", 3), gettext("menu\\004Open"));
  printf(gettext("%" PRIu64 " bytes"), (uint64_t) 5);
}`,
    );
    assertEquals((await folder.spawn("cc", ["app.c", "-o", "app"])).code, 0);
    const { stdout } = await folder.spawn(folder.path("app"), [], {
      env: { LC_ALL: "C.UTF-8", LANGUAGE: "de" },
    });
    assertEquals(stdout, "Hallo, Welt! %d Dateien Öffnen 5 Bytes");
  },
});
