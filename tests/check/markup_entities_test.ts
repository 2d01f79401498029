import { assertEquals } from "@std/assert";
import { checkEntities } from "../../lib/check/markup/entities.ts";
import { checkPo } from "../../mod.ts";
import { assertCases, findingsOf, LINGUI_HEADER } from "../support/findings.ts";

Deno.test("entities: a bare & or a broken entity in markup", () => {
  assertCases(checkEntities, [
    ["<b>Cut and paste</b>", "<b>Aus & ein</b>", "markup-entity@7"],
    ["Cut &amp; paste", "Aus & ein", "markup-entity@4"],
    ["A &#8212; B", "A &8212; B", "markup-entity@2"],
    ["A &ndash; B", "A &strich; B", "markup-entity@2"],
    ["&Cut &amp; paste", "&Aus &amp ein", "markup-entity@5"],
    ["&Cut &amp; paste", "&Aus & nbsp；ein", "markup-entity@5"],
  ]);
});

Deno.test("entities: plain text, accelerators, code and other entities are no fault", () => {
  assertCases(checkEntities, [
    ["Cut; paste <file>", "Aus & ein <Datei>"],
    ["&Done; next", "&Hecho; siguiente"],
    ["<b>&Copy</b>", "<b>&copy</b>"],
    ["<b>Open</b>", "<b>開く(&O)</b> && mehr"],
    ["<b>A & B</b>", "<b>B & A</b>"],
    ["A &mdash; B", "A&nbsp;&#x2013; B"],
    ["&kde; is <b>here</b>", "&kde; &plasma; <b>hier</b>"],
    ["Escape `&amp;`", "Maskiere & hier"],
    ["<b>And</b>", "<b>Und</b> `a & b`"],
    ["<0>A and B</0>", "<0>A & B</0>"],
  ]);
  assertCases(checkEntities, [["<b>A and B</b>", "<b>A & B</b>"]], [LINGUI_HEADER]);
  for (const file of ["a.rst", "a.md"]) {
    const entry = { msgid: "<b>A and B</b>", msgstr: ["<b>A & B</b>"], references: [file] };
    assertEquals(findingsOf(checkEntities, entry), []);
  }
});

Deno.test("entities: a mark before a letter is an accelerator if the settings say so", () => {
  const po = 'msgid "<b>Open</b>"\nmsgstr "<b>&Auf</b>"\n';
  const isReported = (accelerator?: string) =>
    checkPo(po, { accelerator }).some(({ code }) => code === "markup-entity");
  assertEquals([isReported(), isReported("&")], [true, false]);
});
