import { assertStringIncludes } from "@std/assert";
import { Workspace } from "../support/workspace.ts";

const options = { env: { GETTEXTDATADIR: "rules" } };

Deno.test("xgettext refuses DocBook, unless it has rules for it", async () => {
  using folder = new Workspace({
    "a.xml": '<book xmlns="http://docbook.org/ns/docbook"><para>Cats</para></book>',
    "b.xml.in": "<article><para>Cats</para></article>",
    "c.xml": "<refentry><para>Cats</para></refentry>",
    "a.its": '<rules xmlns="http://www.w3.org/2005/11/its" version="2.0">' +
      '<translateRule selector="//para" translate="yes"/></rules>',
  });
  for (const name of ["a.xml", "b.xml.in", "c.xml"]) {
    assertStringIncludes(await folder.failure("xgettext -o - " + name, options), "DocBook");
  }
  assertStringIncludes(await folder.output("xgettext -o - --its=a.its a.xml"), '"Cats"');
});

Deno.test("xgettext reads other XML as C, as GNU does", async () => {
  const files = {
    "a.xml": '<chapter>gettext("a")</chapter>',
    "a.dbk": '<book>gettext("a")</book>',
  };
  using folder = new Workspace(files);
  for (const name of Object.keys(files)) {
    assertStringIncludes((await folder.run("xgettext -o - " + name, options)).stdout, 'msgid "a"');
  }
});
