// Another library opens an exported workbook, edits it and saves it.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { parsePo } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { config } from "../support/projects.ts";
import { Workspace } from "../support/workspace.ts";

const EDIT = `
import datetime, openpyxl
book = openpyxl.load_workbook("out.xlsx")
sheet = book.active
assert sheet.freeze_panes == "A2"
assert {cell.number_format for row in sheet.rows for cell in row} == {"@"}
texts = {"Open": " Öffnen <&> 😀", "file": "Datei", "files": "Dateien", "May": datetime.date(2020, 5, 1)}
for source, translation, *_ in sheet.iter_rows(min_row=2):
    translation.value = texts.get(source.value, source.value)
sheet.move_range("A1:A20", cols=11)
sheet.insert_rows(1, 2)
sheet["A1"] = "Job 7"
book.create_sheet("Notes", 0)["A1"] = "Thanks"
book.save("back.xlsx")
`;

Deno.test("a workbook that openpyxl has edited and saved is imported", async () => {
  const copied = ["007", "=SUM(A1)", "_x0041_ \\033 b"];
  using folder = new Workspace({
    ...config({ catalogs: "po/{language}.po" }),
    "po/de.po": header("UTF-8", "Language: de\\nPlural-Forms: nplurals=2; plural=n != 1;\\n") +
      ["Open", "May", ...copied].map((msgid) => entry(msgid)).join("") +
      'msgid "file"\nmsgid_plural "files"\nmsgstr[0] ""\nmsgstr[1] ""\n',
  });
  await folder.output("msgkit export de -o out.xlsx");
  // Debian's packages are for its own Python.
  const { code, stderr } = await folder.spawn("/usr/bin/python3", [
    "-W",
    "error::UserWarning",
    "-c",
    EDIT,
  ]);
  assertEquals(code, 0, stderr);
  assertStringIncludes(await folder.failure("msgkit import back.xlsx"), "back.xlsx:5: ");
  assertEquals(
    parsePo(folder.bytes("po/de.po")).messages.slice(1).flatMap(({ msgstr }) => msgstr),
    [
      " Öffnen <&> 😀",
      "",
      "007",
      "=SUM(A1)",
      "_x0041_ \x1b b",
      "Datei",
      "Dateien",
    ],
  );
});
