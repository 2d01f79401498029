import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../lib/options/catalog_options.ts";
import { headerText } from "../../lib/catalog/header.ts";
import { applyAttributes, type State } from "../../lib/combine/attributes.ts";
import { INPUT_OPTIONS, readCatalog } from "../catalog/input.ts";
import { OUTPUT_FILE_OPTION, readOutputSettings, writeCatalog } from "../catalog/output.ts";
import type { Command } from "../args/command.ts";
import { onlyInput } from "../io/file_list.ts";
import type { Option } from "../../lib/options/arguments.ts";

const SELECTIONS: (Option & { keeps: State })[] = [
  { name: "translated", keeps: "translated", help: "keep messages that have a translation" },
  { name: "untranslated", keeps: "untranslated", help: "keep messages that have none" },
  { name: "no-fuzzy", keeps: "not-fuzzy", help: "drop fuzzy messages" },
  { name: "only-fuzzy", keeps: "fuzzy", help: "drop all but fuzzy messages" },
  { name: "no-obsolete", keeps: "not-obsolete", help: "drop obsolete messages" },
  { name: "only-obsolete", keeps: "obsolete", help: "drop all but obsolete messages" },
  { name: "fuzzy", keeps: "fuzzy", help: "both --only-fuzzy and --clear-fuzzy" },
  { name: "obsolete", keeps: "obsolete", help: "both --only-obsolete and --clear-obsolete" },
];

export const msgattrib: Command = {
  name: "msgattrib",
  usage: "[OPTION]... [FILE]",
  inputs: "files",
  summary: "Select a catalog's messages by their state, and change that state.",
  groups: [
    { title: "Input", options: INPUT_OPTIONS },
    { title: "Selection", options: SELECTIONS },
    {
      title: "Changes",
      options: [
        { name: "set-fuzzy", help: "add the fuzzy flag" },
        { name: "previous", help: "with --set-fuzzy, note the msgid in #| lines" },
        { name: "clear-fuzzy", help: "remove the fuzzy flag" },
        { name: "empty", help: "with --clear-fuzzy, remove the translation too" },
        { name: "set-obsolete", help: "make messages obsolete" },
        { name: "clear-obsolete", help: "bring obsolete messages back" },
        { name: "clear-previous", help: "remove the #| lines" },
        { name: "only-file", value: "FILE", help: "change only the messages that FILE has" },
        { name: "ignore-file", value: "FILE", help: "change only the messages that FILE lacks" },
      ],
    },
    { title: "Output", options: [OUTPUT_FILE_OPTION] },
    { title: "Layout", options: [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS] },
  ],
  notes: [
    "Without FILE, or with -, standard input is read. Selection comes first, and keeps the header.",
  ],
  run(args, reporter) {
    const output = readOutputSettings(args, reporter);
    const catalog = readCatalog(onlyInput(args), args, reporter);
    const listedIn = (option: string) =>
      args.has(option) ? readCatalog(args.value(option)!, args, reporter).messages : undefined;
    const messages = applyAttributes(catalog.messages, {
      keep: SELECTIONS.filter(({ name }) => args.has(name)).map(({ keeps }) => keeps),
      only: listedIn("only-file"),
      except: listedIn("ignore-file"),
      setFuzzy: args.has("set-fuzzy"),
      addPrevious: args.has("previous"),
      clearFuzzy: args.has("clear-fuzzy") || args.has("fuzzy"),
      empty: args.has("empty"),
      setObsolete: args.has("set-obsolete"),
      clearObsolete: args.has("clear-obsolete") || args.has("obsolete"),
      clearPrevious: args.has("clear-previous"),
    });
    if (headerText(catalog.messages) && headerText(messages) === "") {
      const hint = "remove the header's fuzzy flag first, to keep its charset and plural rule";
      reporter.warn("header-emptied", "the header was fuzzy, so --empty has emptied it", hint);
    }
    writeCatalog({ messages, file: catalog.file }, output, reporter);
  },
};
