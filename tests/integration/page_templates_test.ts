// Django's and Babel's own extractors, from Debian's packages, against ours.

import { assert, assertEquals } from "@std/assert";
import { join, relative } from "@std/path";
import { parsePo } from "../../mod.ts";
import { filesUnder } from "../../tools/support/files.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { BIN, Workspace } from "../support/workspace.ts";

const PYTHON = "/usr/bin/python3";
const own = (name: string) => Deno.readFileSync(inRepository("testdata", "page_templates", name));

async function python(folder: Workspace, line: string | string[]): Promise<string> {
  // makemessages hands its own rewriting of each template to an xgettext, which reads it as Python.
  const env = { PATH: `${BIN}:${Deno.env.get("PATH")}`, LC_ALL: "C.UTF-8" };
  const args = typeof line === "string" ? line.split(" ") : line;
  const { code, stdout, stderr } = await folder.spawn(PYTHON, args, { env });
  assertEquals(code, 0, stderr);
  return stdout.trim();
}

function entries(text: string, withLines = true) {
  const found = parsePo(text).messages.filter(({ msgid }) => msgid !== "").map((message) => {
    const { msgctxt, msgid, msgidPlural, flags, extractedComments } = message;
    const places = message.references.map((one) => withLines ? one : one.replace(/:\d+$/, ""));
    return JSON.stringify([msgctxt, msgid, msgidPlural, flags, extractedComments, places.sort()]);
  });
  return found.sort();
}

async function compareWithDjango(folder: Workspace, atLeast: number, withLines: boolean) {
  folder.write("po/Makevars", "DOMAIN = app\n");
  Deno.mkdirSync(folder.path("locale"));
  await python(folder, "-m django makemessages -l de");
  await folder.output("msgkit extract po src");
  const theirs = entries(folder.text("locale/de/LC_MESSAGES/django.po"), withLines);
  assert(theirs.length >= atLeast);
  assertEquals(entries(folder.text("po/app.pot"), withLines), theirs);
}

Deno.test("a Django template gives what makemessages gives", async () => {
  using folder = new Workspace({ "src/page.html": own("django.html") });
  await compareWithDjango(folder, 10, true);
});

Deno.test("Django's own templates give what makemessages gives", async () => {
  using folder = new Workspace();
  const home = await python(folder, ["-c", "import django; print(django.__path__[0])"]);
  for (const path of filesUnder(home)) {
    if (!/\/templates\/.*\.(?:html|txt)$/.test(path)) continue;
    folder.write(join("src", relative(home, path)), Deno.readFileSync(path));
  }
  // makemessages counts a line too many after most {% comment %} blocks.
  await compareWithDjango(folder, 150, false);
});

Deno.test("a Jinja template gives what pybabel gives, also with its options", async () => {
  for (const options of ["", "trimmed = true\nnewstyle_gettext = true\n"]) {
    using folder = new Workspace({
      "src/page.html": own("jinja.html"),
      "babel.cfg": "[jinja2: **.html]\nsilent = false\n" + options,
      "po/Makevars": "DOMAIN = app\n",
    });
    await python(
      folder,
      "-m babel.messages.frontend extract -F babel.cfg -k say -c NOTE: -o a.pot src",
    );
    await folder.output("msgkit extract -ksay -cNOTE: po src");
    const theirs = entries(folder.text("a.pot"));
    assertEquals(theirs.length, 11);
    assertEquals(entries(folder.text("po/app.pot")), theirs);
  }
});
