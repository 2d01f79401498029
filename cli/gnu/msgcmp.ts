import { compareCatalogs } from "../../lib/combine/compare.ts";
import { INPUT_OPTIONS, readCatalog } from "../catalog/input.ts";
import type { Command } from "../args/command.ts";
import { usageError } from "../../lib/options/arguments.ts";

export const msgcmp: Command = {
  name: "msgcmp",
  usage: "[OPTION]... FILE.po TEMPLATE.pot",
  inputs: "files",
  summary: "Check that FILE.po translates every message of TEMPLATE.pot.",
  groups: [
    { title: "Input", options: INPUT_OPTIONS },
    {
      title: "Comparing",
      options: [
        { name: "use-fuzzy", help: "accept fuzzy messages" },
        { name: "use-untranslated", help: "accept untranslated messages" },
        { name: "no-fuzzy-matching", short: "N", help: "do not look for similar messages" },
        { name: "multi-domain", short: "m", help: "apply the template to each domain of FILE.po" },
      ],
    },
  ],
  notes: ["A message that only FILE.po has draws a warning. Obsolete messages are ignored."],
  run(args, reporter) {
    if (args.operands.length !== 2) {
      throw usageError("give exactly two files: FILE.po and TEMPLATE.pot");
    }
    const catalog = readCatalog(args.operands[0], args, reporter);
    const template = readCatalog(args.operands[1], args, reporter);
    reporter.reportAll(compareCatalogs(catalog, template, {
      suggest: !args.has("no-fuzzy-matching"),
      acceptFuzzy: args.has("use-fuzzy"),
      acceptUntranslated: args.has("use-untranslated"),
      multiDomain: args.has("multi-domain"),
    }));
  },
};
