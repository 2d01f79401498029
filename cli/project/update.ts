import { GUESS_METHODS } from "../../lib/merge/guess_methods.ts";
import { readLineLayout } from "../../lib/options/catalog_options.ts";
import { runUpdate } from "../../lib/project/commands/update.ts";
import type { Command } from "../args/command.ts";
import { sourceDate } from "../io/source_date.ts";
import { writeStdout } from "../io/streams.ts";
import {
  DIRECTORY_NOTE,
  DOMAIN_OPTION,
  DRY_RUN_OPTION,
  readModeOptions,
  readNumber,
  readProjectOptions,
  REFRESH_OPTION,
  STYLE_OPTIONS,
} from "./options.ts";
import { RUNNER } from "./pool.ts";
import { describeUpdates, printDiagnostics } from "./report.ts";

export const update: Command = {
  name: "msgkit update",
  usage: "[OPTION]... [DIR]",
  summary: "Merge the template into every language, changing only what must change.",
  groups: [
    {
      title: "Options",
      options: [
        { name: "check", help: "write nothing, and fail if messages are out of date" },
        DRY_RUN_OPTION,
        REFRESH_OPTION,
        {
          name: "guess",
          value: "METHOD",
          choices: GUESS_METHODS,
          help: "gnu picks as msgmerge does; words compares words and repairs the guess",
        },
        {
          name: "fuzzy-threshold",
          value: "SHARE",
          help: "how alike a guess must be, from 0 to 1 (0.6)",
        },
        {
          name: "fuzzy-as-comments",
          help: "leave guesses as comments, and the entries untranslated",
        },
        { name: "no-fuzzy-matching", short: "N", help: "make no guesses" },
        DOMAIN_OPTION,
        { name: "template", value: "FILE", help: "use FILE instead of the project's template" },
      ],
    },
    { title: "Layout of changed lines", options: STYLE_OPTIONS },
  ],
  notes: [DIRECTORY_NOTE],
  async run(args, reporter) {
    for (const name of ["guess", "fuzzy-threshold", "fuzzy-as-comments"]) {
      args.exclusive("no-fuzzy-matching", name);
    }
    const { diagnostics, catalogs } = await runUpdate(RUNNER, {
      ...readProjectOptions(args),
      ...readLineLayout(args, reporter.report),
      ...readModeOptions(args),
      fuzzy: !args.has("no-fuzzy-matching"),
      guess: args.choice("guess", GUESS_METHODS),
      fuzzyThreshold: readNumber(args, "fuzzy-threshold", 1),
      fuzzyAsComments: args.has("fuzzy-as-comments") || undefined,
      template: args.value("template"),
      date: sourceDate(),
    });
    printDiagnostics(diagnostics, reporter);
    if (args.has("check")) return;
    writeStdout(describeUpdates(catalogs, args.has("dry-run")));
  },
};
