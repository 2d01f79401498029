import { attempt } from "../../catalog/diagnostic.ts";
import { parseXml } from "../../templates/its/xml/parse.ts";
import { contentOf, type Source } from "../core/source.ts";

const ROOTS = ["book", "article", "refentry"];

/** Whether GNU reads this file by its rules for DocBook. It goes by the root alone, in any namespace. */
export function isDocBook(source: Source): boolean {
  return /\.xml(?:\.in)*$/.test(source.file) &&
    ROOTS.includes(attempt(() => parseXml(contentOf(source), source.file))?.root.localName ?? "");
}
