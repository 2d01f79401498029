import { catalogError, quote } from "../../lib/catalog/diagnostic.ts";
import {
  BUILT_IN_FILTERS,
  filterBytes,
  filterText,
  type Translation,
} from "../../lib/filter/translations.ts";
import { type Arguments, usageError } from "../../lib/options/arguments.ts";
import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import type { Command } from "../args/command.ts";
import { withoutLetters } from "../args/letters.ts";
import { readCatalog } from "../catalog/input.ts";
import { OUTPUT_FILE_OPTION, readOutputSettings, writeCatalog } from "../catalog/output.ts";
import {
  PROGRAM_INPUT_OPTIONS,
  programInput,
  runOnTranslation,
  variablesNote,
} from "../catalog/translation_program.ts";
import type { Reporter } from "../report/reporter.ts";

export const msgfilter: Command = {
  name: "msgfilter",
  usage: "[OPTION]... FILTER [ARGUMENT]...",
  runsProgram: true,
  summary: "Pass each translation of a catalog through a filter.",
  groups: [
    { title: "Input", options: PROGRAM_INPUT_OPTIONS },
    {
      title: "Filter",
      options: [
        { name: "keep-header", help: "leave the header as it is" },
        { name: "newline", help: "add a newline to each translation, and take it off the result" },
      ],
    },
    { title: "Output", options: [OUTPUT_FILE_OPTION] },
    { title: "Layout", options: withoutLetters([...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS], "ei") },
  ],
  notes: [
    "FILTER is a program, such as sed -e SCRIPT, that reads one translation in the catalog's " +
    "charset and prints the new one. It needs Deno's run permission.",
    "Three filters are built in, and write UTF-8: quot makes quotation marks typographic, " +
    "boldquot also makes the quoted text bold on a terminal, and recode-sr-latin writes Serbian " +
    "in the Latin script.",
    variablesNote("MSGFILTER"),
  ],
  async run(args, reporter) {
    const path = programInput(args), output = readOutputSettings(args, reporter);
    const bareName = args.operands.length === 1 ? args.operands[0] : "";
    if (bareName === "sed") throw usageError("sed needs a script: add -e SCRIPT or -f FILE");
    const catalog = readCatalog(path, args, reporter), { file } = catalog;
    const builtIn = BUILT_IN_FILTERS.get(bareName), keepHeader = args.has("keep-header");
    const messages = builtIn
      ? filterText(catalog, builtIn, keepHeader)
      : await filterBytes(catalog, (one) => runFilter(one, file, args, reporter), keepHeader);
    writeCatalog({ messages, file }, output, reporter);
  },
};

async function runFilter(
  translation: Translation,
  file: string | undefined,
  args: Arguments,
  reporter: Reporter,
): Promise<Uint8Array> {
  const { status, output } = await runOnTranslation(translation, file, args, "MSGFILTER");
  const name = quote(args.operands[0]), place = { file, line: translation.message.line };
  if (status !== 0) {
    throw catalogError("program-failed", `${name} ended with status ${status}`, place);
  }
  if (!args.has("newline")) return output;
  if (output.at(-1) === 0x0a) return output.subarray(0, -1);
  const message = `${name} printed no final newline for --newline to take off`;
  reporter.report({ severity: "warning", code: "filter-newline", message, ...place });
  return output;
}
