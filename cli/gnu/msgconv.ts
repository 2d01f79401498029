import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import { recode } from "../../lib/combine/recode.ts";
import { targetCharset } from "../../lib/combine/target_charset.ts";
import { INPUT_OPTIONS, readCatalog } from "../catalog/input.ts";
import { OUTPUT_FILE_OPTION, readOutputSettings, writeCatalog } from "../catalog/output.ts";
import type { Command } from "../args/command.ts";
import { onlyInput } from "../io/file_list.ts";
import { localeCharset } from "./msginit/locale_charset.ts";

export const msgconv: Command = {
  name: "msgconv",
  usage: "[OPTION]... [FILE]",
  inputs: "files",
  summary: "Convert a catalog to another charset.",
  groups: [
    { title: "Input", options: INPUT_OPTIONS },
    {
      title: "Output",
      options: [OUTPUT_FILE_OPTION, {
        name: "to-code",
        short: "t",
        value: "CHARSET",
        help: "convert to CHARSET, not the locale's",
      }],
    },
    { title: "Layout", options: [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS] },
  ],
  notes: [
    "Without FILE, or with -, standard input is read. The default charset is the one that " +
    "LC_ALL, LC_CTYPE or LANG names, and UTF-8 on Windows.",
  ],
  run(args, reporter) {
    const output = readOutputSettings(args, reporter);
    const catalog = readCatalog(onlyInput(args), args, reporter);
    // The other syntaxes are Unicode, whatever is asked for.
    if (output.syntax) return writeCatalog(catalog, output, reporter);
    const name = args.value("to-code");
    const messages = recode(catalog, name === undefined ? localeCharset() : targetCharset(name));
    writeCatalog({ messages, file: catalog.file }, output, reporter);
  },
};
