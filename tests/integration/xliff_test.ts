// libxml2 validates our XLIFF, and Translate Toolkit edits it as a translator's tool would.

import { assertEquals } from "@std/assert";
import { entry, header } from "../support/catalogs.ts";
import { config } from "../support/projects.ts";
import { Workspace } from "../support/workspace.ts";

const SCHEMAS = "/usr/share/php/Symfony/Component/Translation/Resources/schemas";

/** The schema imports another by its address, which this maps to the copy beside it. */
const XML_CATALOG = `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <system systemId="http://www.w3.org/2001/xml.xsd" uri="file://${SCHEMAS}/xml.xsd"/>
</catalog>`;

const HEADER = header(
  "UTF-8",
  "Language: pl\\nPlural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2;\\n",
);
const plural = (...forms: string[]) =>
  '#, c-format\nmsgid "%d file"\nmsgid_plural "%d files"\n' +
  forms.map((form, at) => `msgstr[${at}] "${form}"\n`).join("");
const DONE = "#. A <note> & more\n#: a.c:1 b.ui\n" + entry("<b>%s</b> & co", "<b>%s</b> i inni");

const project = () =>
  new Workspace({
    ...config({ catalogs: "app/{language}.po" }, { catalogs: "admin/{language}.po" }),
    "app/pl.po": HEADER + DONE + '#, fuzzy\n#| msgid "Opened"\nmsgctxt "door"\n' +
      entry("Open", "Otwarto") + entry("Bell\\a  rings\\n") + entry("Close") + plural("", "", ""),
    "admin/pl.po": HEADER + entry("Open") + entry("Left alone"),
    "app/sr@ijekavianlatin.po": header() + entry("Open", "Otvori"),
    "catalog.xml": XML_CATALOG,
  });

async function succeed(folder: Workspace, program: string, ...args: string[]): Promise<void> {
  const env = { XML_CATALOG_FILES: folder.path("catalog.xml") };
  const { code, stderr } = await folder.spawn(program, args, { env });
  assertEquals(code, 0, stderr);
}

Deno.test("exports are valid by the strict schema of XLIFF 1.2, even an empty one", async () => {
  using folder = project();
  await folder.output("msgkit export pl --all -o all.xlf");
  await folder.output("msgkit export sr@ijekavianlatin -o empty.xlf");
  const schema = `${SCHEMAS}/xliff-core-1.2-strict.xsd`;
  await succeed(
    folder,
    "xmllint",
    "--nonet",
    "--noout",
    "--schema",
    schema,
    "all.xlf",
    "empty.xlf",
  );
});

const EDIT = `
from translate.storage import xliff

texts = {
    "Open": ["Otwarte", "Otwórz"],
    "Bell[U+0007]  rings\\n": ["Dzwonek[U+0007]  dzwoni\\n"],
    "Close": ["Zamknij"],
    "%d file": ["%d plik"],
    "%d files": ["%d pliki", "%d plików"],
}
store = xliff.xlifffile.parsefile("pl.xlf")
for unit in store.units:
    if unit.source in texts:
        unit.target = texts[unit.source].pop(0)
        unit.markfuzzy(unit.source == "Close")
store.savefile("back.xlf")
`;

Deno.test("a file that Translate Toolkit has edited and saved is imported", async () => {
  using folder = project();
  await folder.output("msgkit export pl --all -o pl.xlf");
  await succeed(folder, "/usr/bin/python3", "-c", EDIT);
  await folder.output("msgkit import back.xlf");
  assertEquals(
    folder.text("app/pl.po"),
    HEADER + DONE + 'msgctxt "door"\n' + entry("Open", "Otwarte") +
      entry("Bell\\a  rings\\n", "Dzwonek\\a  dzwoni\\n") + entry("Close", "Zamknij", "fuzzy") +
      plural("%d plik", "%d pliki", "%d plików"),
  );
  assertEquals(folder.text("admin/pl.po"), HEADER + entry("Open", "Otwórz") + entry("Left alone"));
});
