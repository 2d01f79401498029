import { DIRECTORY_OPTION } from "../../lib/options/catalog_options.ts";
import type { Catalog } from "../../lib/catalog/catalog.ts";
import { joinHeaderComments } from "../../lib/syntax/po/read/join_header_comments.ts";
import { type PoReadOptions, readPo } from "../../lib/syntax/po/read/parse.ts";
import type { ParsedText } from "../../lib/syntax/po/read/parser.ts";
import { PAIR_SYNTAXES, type PairSyntaxName } from "../../lib/syntax/pair_syntaxes.ts";
import { chosenSyntax, syntaxOptions } from "../../lib/options/syntax_options.ts";
import type { Arguments, Option } from "../../lib/options/arguments.ts";
import { findFile, type InputFile } from "../io/read_file.ts";
import type { Reporter } from "../report/reporter.ts";

export const INPUT_OPTIONS: Option[] = [DIRECTORY_OPTION, ...syntaxOptions("input")];

export interface InputCatalog extends Catalog, Pick<ParsedText, "domainLines"> {
  input: InputFile;
  /** Finds the messages of a PO file's default domain. */
  index?: ParsedText["index"];
}

/** Finds and reads a catalog as the {@link INPUT_OPTIONS} say. */
export function readCatalog(
  path: string,
  args: Arguments,
  reporter: Reporter,
  poOptions: PoReadOptions = {},
  syntax: PairSyntaxName | undefined = chosenSyntax(args, "input"),
): InputCatalog {
  const input = findFile(path, args.values("directory"), ["", ".po", ".pot"]);
  reporter.remember(input);
  const options = { file: input.name, onWarning: reporter.report };
  if (syntax) {
    return { ...PAIR_SYNTAXES[syntax].read(input.bytes, options), domainLines: [], input };
  }
  const allowUndeclaredBytes = args.has("escape");
  const parsed = readPo(input.bytes, { allowUndeclaredBytes, ...options, ...poOptions });
  joinHeaderComments(parsed, options);
  const { messages, domainLines, index } = parsed;
  return { messages, file: input.name, domainLines, input, index };
}
