// Real build systems, with only our commands under gettext's names. With GNU_GETTEXT_BIN set, each
// also runs with GNU's, and the files must be the same.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { copySync } from "@std/fs";
import { join } from "@std/path";
import { filesUnder } from "../../tools/support/files.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { sample } from "../support/catalogs.ts";
import { BIN, Workspace } from "../support/workspace.ts";

const GNU = Deno.env.get("GNU_GETTEXT_BIN");

/** Runs a script in a copy of a project. Gives its output, and its translated files without dates. */
async function runWith(bin: string, project: string, script: string) {
  using folder = new Workspace({ "app.pot": sample("app.pot"), "de.po": sample("de.po") });
  using system = new Workspace();
  for (const { name } of Deno.readDirSync("/usr/bin")) {
    if (!/^g?msg|gettext/.test(name)) Deno.symlinkSync(join("/usr/bin", name), system.path(name));
  }
  copySync(inRepository("testdata", "clients", project), folder.root, { overwrite: true });
  const env = { PATH: `${bin}:${system.root}`, LC_ALL: "C.UTF-8", PYTHONDONTWRITEBYTECODE: "1" };
  const { code, stdout, stderr } = await folder.spawn("/bin/bash", ["-ec", script], { env });
  assertEquals(code, 0, stdout + stderr);
  const files = [...filesUnder(folder.root)].filter((path) =>
    /\.(pot?|g?mo|desktop|xml)$/.test(path)
  ).map((path) => [
    path.slice(folder.root.length + 1),
    new TextDecoder().decode(Deno.readFileSync(path)).replace(/\d{4}-\d\d-\d\d \d\d:\d\d/g, "DATE"),
  ]);
  return { stdout, files: Object.fromEntries(files) };
}

async function run(project: string, script: string) {
  const ours = await runWith(BIN, project, script);
  if (GNU) assertEquals(ours.files, (await runWith(GNU, project, script)).files);
  return ours;
}

Deno.test("Meson extracts, updates, adds a language, merges files and installs", async () => {
  const { stdout, files } = await run(
    "meson",
    `
    meson setup build --prefix "$PWD/root"
    ninja -C build greeter-pot
    echo pl >> po/LINGUAS
    ninja -C build greeter-update-po
    ninja -C build install
    LANGUAGE=de root/bin/greeter`,
  );
  assertStringIncludes(stdout, "Hallo, Welt!\n2 Dateien");
  assertStringIncludes(files["po/pl.po"], "nplurals=3");
  assertStringIncludes(files["root/share/greeter.desktop"], "Name[de]=Begrüßer\n");
  assertStringIncludes(
    files["root/share/greeter.metainfo.xml"],
    '<summary xml:lang="de">Sagt Hallo</summary>',
  );
});

Deno.test("Django makes and compiles both domains, and serves a translated plural", async () => {
  const { stdout, files } = await run(
    "django",
    `
    mkdir locale
    python3 manage.py makemessages -l de
    python3 manage.py makemessages -l de -d djangojs
    sed -i -e 's/^msgstr\\[1\\] ""/msgstr[1] "%(count)d Artikel"/' -e 's/^msgstr\\[0\\] ""/msgstr[0] "ein Artikel"/' locale/de/*/django.po
    python3 manage.py makemessages -l de --no-obsolete
    python3 manage.py compilemessages
    python3 manage.py fetch`,
  );
  assertStringIncludes(stdout, "Basket: 3 Artikel");
  assertStringIncludes(files["locale/de/LC_MESSAGES/djangojs.po"], 'msgid_plural "%s items"');
});

Deno.test("CMake's FindGettext builds a catalog", async () => {
  const { files } = await run("cmake", "cmake -B build && cmake --build build");
  assertStringIncludes(files["build/de.gmo"], "Hallo, Welt!");
});

Deno.test("the probes and rules of autotools pass", async () => {
  const { files } = await run(
    "cmake",
    `
    msgfmt --statistics /dev/null 2> probe
    xgettext --omit-header --copyright-holder= --msgid-bugs-address= /dev/null 2>> probe
    if grep usage probe; then exit 1; fi
    msgmerge --update -q /dev/null /dev/null
    msgmerge --help | grep ' --for-msgfmt '
    test "$(xgettext --version | sed 1q | sed 's/^[^0-9]*//')" = 1.0
    msgmerge --for-msgfmt -o de.1po de.po app.pot
    msgfmt -c --statistics --verbose -o de.gmo de.1po`,
  );
  assertStringIncludes(files["de.gmo"], "Öffnen");
});

Deno.test("intltool updates a catalog", async () => {
  const { files } = await run(
    "intltool",
    "cp de.po po; cd po; intltool-update de; intltool-update --report",
  );
  assertStringIncludes(
    files["po/de.po"],
    'src/greeter.c:5\nmsgid "Hello, world!"\nmsgstr "Hallo, Welt!"',
  );
  assertStringIncludes(files["po/de.po"], 'msgid "Greeter"');
});
