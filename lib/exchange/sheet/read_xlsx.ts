// Finds the sheets of a workbook, whichever tool saved it.

import { normalize } from "@std/path/posix/normalize";
import { attempt, type CatalogError, catalogError, quote } from "../../catalog/diagnostic.ts";
import { joinPath, nameAfterSlash, parentOf } from "../../files/paths.ts";
import type { ReturnedForm } from "../parcel.ts";
import { decodeUnicode } from "../text.ts";
import { formsOf } from "./grid.ts";
import { cellCounter } from "./limits.ts";
import { scanPart, type XmlListener } from "./scan_part.ts";
import { rowListener, stringListener, type Style, styleListener } from "./worksheet.ts";
import { damagedWorkbook, encryptedWorkbook, openZip } from "./zip.ts";

type Scan = (part: string, listener: XmlListener) => void;

export function readXlsx(bytes: Uint8Array, file: string): ReturnedForm[] {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    // Both are compound files, whose streams have names in UTF-16.
    const isEncrypted = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
    throw isEncrypted ? encryptedWorkbook(file) : otherKind("an old Excel workbook (.xls)", file);
  }
  const unpack = openZip(bytes, file);
  if (unpack("mimetype")) throw otherKind("an OpenDocument file (.ods)", file);
  if (!unpack("_rels/.rels")) throw otherKind("a zip file, but no Excel workbook", file);
  const scan: Scan = (part, listener) => {
    const refuse = (cause: string) => damagedWorkbook(`its part ${quote(part)} ${cause}`, file);
    const content = unpack(part), xml = content && attempt(() => decodeUnicode(content, file));
    if (xml === undefined) throw refuse(content ? "is not in UTF-8 or UTF-16" : "is missing");
    scanPart(xml, listener, refuse);
  };
  const main = [...relationsOf("", scan).values()].find(({ type }) => type === "officeDocument");
  if (main?.part.endsWith(".bin")) throw otherKind("a binary workbook (.xlsb)", file);
  const listed = main ? sheetsOf(main.part, scan) : [];
  if (!main || listed.length === 0) throw otherKind("a zip file, but no Excel workbook", file);

  const relations = relationsOf(main.part, scan), strings: string[] = [], styles: Style[] = [];
  for (const { type, part } of relations.values()) {
    if (type === "sharedStrings") scan(part, stringListener((text) => strings.push(text)));
    if (type === "styles") scan(part, styleListener(styles));
  }
  const count = cellCounter(file);
  const sheets = listed.map(({ name, id }) => {
    const relation = relations.get(id), sheet = { name, rows: [] };
    if (!relation) throw damagedWorkbook(`the sheet ${quote(name)} is missing`, file);
    scan(relation.part, rowListener(sheet.rows, { strings, styles, count, file }));
    return sheet;
  });
  return formsOf(sheets, file);
}

function otherKind(kind: string, file: string): CatalogError {
  const hint = "open it, and save it as an Excel workbook (.xlsx) or as CSV in UTF-8";
  return catalogError("import-unreadable", `this is ${kind}`, { file, hint });
}

/** The parts that this one refers to, by their ids. They are only ever looked for in the zip. */
function relationsOf(owner: string, scan: Scan): Map<string, { type: string; part: string }> {
  const folder = parentOf(owner), relations = new Map<string, { type: string; part: string }>();
  scan(joinPath(folder, `_rels/${nameAfterSlash(owner)}.rels`), {
    open(name, attribute) {
      if (name !== "Relationship") return;
      const target = attribute("Target") || ".";
      relations.set(attribute("Id") ?? "", {
        type: nameAfterSlash(attribute("Type") ?? ""),
        part: normalize(joinPath(folder, target)).replace(/^\//, ""),
      });
    },
  });
  return relations;
}

function sheetsOf(workbook: string, scan: Scan): { name: string; id: string }[] {
  const sheets: { name: string; id: string }[] = [];
  scan(workbook, {
    open(name, attribute) {
      if (name === "sheet") {
        sheets.push({ name: attribute("name") ?? "", id: attribute("id") ?? "" });
      }
    },
  });
  return sheets;
}
