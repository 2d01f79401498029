import { DIRECTORY_OPTION } from "../../lib/options/catalog_options.ts";
import type { Catalog } from "../../lib/catalog/catalog.ts";
import { joinHeaderComments } from "../../lib/syntax/po/read/join_header_comments.ts";
import { type PoReadOptions, readPo } from "../../lib/syntax/po/read/parse.ts";
import type { ParsedText } from "../../lib/syntax/po/read/parser.ts";
import { parseProperties } from "../../lib/syntax/properties/parse.ts";
import { parseStringTable } from "../../lib/syntax/stringtable/parse.ts";
import type { Arguments, Option } from "../../lib/options/arguments.ts";
import { findFile, type InputFile } from "../io/read_file.ts";
import type { Reporter } from "../report/reporter.ts";

export const INPUT_OPTIONS: Option[] = [
  DIRECTORY_OPTION,
  { name: "properties-input", short: "P", help: "read Java .properties files" },
  { name: "stringtable-input", help: "read NeXTstep .strings files" },
];

export interface InputCatalog extends Catalog, Pick<ParsedText, "domainLines"> {
  input: InputFile;
  /** Finds the messages of a PO file's default domain. */
  index?: ParsedText["index"];
}

/** Whether the inputs are .properties or .strings files, which are Unicode whatever they declare. */
export function readsUnicode(args: Arguments): boolean {
  return args.has("properties-input") || args.has("stringtable-input");
}

/** Finds and reads a catalog as the {@link INPUT_OPTIONS} say. */
export function readCatalog(
  path: string,
  args: Arguments,
  reporter: Reporter,
  poOptions: PoReadOptions = {},
): InputCatalog {
  const input = findFile(path, args.values("directory"), ["", ".po", ".pot"]);
  reporter.remember(input);
  const options = { file: input.name, onWarning: reporter.report };
  const syntax = args.lastOf("properties-input", "stringtable-input");
  if (syntax) {
    const parse = syntax === "properties-input" ? parseProperties : parseStringTable;
    return { ...parse(input.bytes, { ...options, ...poOptions }), domainLines: [], input };
  }
  const allowUndeclaredBytes = args.has("escape");
  const parsed = readPo(input.bytes, { allowUndeclaredBytes, ...options, ...poOptions });
  joinHeaderComments(parsed, options);
  const { messages, domainLines, index } = parsed;
  return { messages, file: input.name, domainLines, input, index };
}
