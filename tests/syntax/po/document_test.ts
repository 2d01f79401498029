import { assertEquals } from "@std/assert";
import { parsePo, stringifyPo } from "../../../mod.ts";
import { UTF_8 } from "../../../lib/charset/utf8.ts";
import { PoDocument } from "../../../lib/syntax/po/edit/document.ts";
import { EntryWriter } from "../../../lib/syntax/po/write/entry.ts";
import { entry, utf8 } from "../../support/catalogs.ts";

Deno.test("a rewritten file keeps an obsolete entry's note or half-translated plural", () => {
  const half = 'msgid "b"\nmsgid_plural "bs"\nmsgstr[0] ""\nmsgstr[1] "Bs"\n';
  const document = new PoDocument(utf8("# note\n" + entry("a") + entry("blank") + half), {});
  const messages = document.catalog.messages.map((one) => ({ ...one, obsolete: true }));
  const expected = ("# note\n" + entry("a") + half).replace(/^msg/gm, "#~ msg");
  const writer = new EntryWriter(UTF_8);
  assertEquals(document.rewrite(messages, writer), expected);
  assertEquals(document.rewrite(messages, writer, () => undefined), expected);
  assertEquals(
    parsePo(expected).messages.map(({ comments, msgstr }) => [comments, msgstr]),
    [[["note"], [""]], [[], ["", "Bs"]]],
  );
  assertEquals(stringifyPo({ messages }), "");
});

Deno.test("a half-translated obsolete twin is not dropped", () => {
  const twin = '#~ msgid "a"\n#~ msgid_plural "as"\n#~ msgstr[0] ""\n#~ msgstr[1] "As"\n';
  const joined = (live: string) => new PoDocument(utf8(live + twin), {}).catalog.messages[0];
  assertEquals(joined(twin.replaceAll("#~ ", "").replace("As", "")).msgstr, ["", "As"]);
  assertEquals(joined(entry("a")).comments, ['Obsolete translation: "", "As"']);
});
