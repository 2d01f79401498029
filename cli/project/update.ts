import { CatalogError, escapeControls } from "../../lib/catalog/diagnostic.ts";
import { describeChanges } from "../../lib/project/update/changes.ts";
import {
  DIRECTORY_NOTE,
  DOMAIN_OPTION,
  readNumber,
  readProject,
  readStyle,
  STYLE_OPTIONS,
} from "./options.ts";
import { runJobs } from "./pool.ts";
import { diagnosticsOf, printDiagnostics, summarize } from "./report.ts";
import type { Command } from "../args/command.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { writeStdout } from "../io/streams.ts";
import { writeFilesDurably } from "../io/write_file.ts";

export const update: Command = {
  name: "msgkit update",
  usage: "[OPTION]... [DIR]",
  summary: "Merge the template into every language, changing only what must change.",
  groups: [
    {
      title: "Options",
      options: [
        { name: "check", help: "write nothing, and fail if messages are out of date" },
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
        { name: "template", value: "FILE", help: "use FILE instead of DIR/DOMAIN.pot" },
      ],
    },
    { title: "Layout of changed lines", options: STYLE_OPTIONS },
  ],
  notes: [DIRECTORY_NOTE],
  async run(args, reporter) {
    for (const name of ["fuzzy-threshold", "fuzzy-as-comments"]) {
      args.exclusive("no-fuzzy-matching", name);
    }
    const settings = {
      fuzzy: !args.has("no-fuzzy-matching"),
      fuzzyThreshold: readNumber(args, "fuzzy-threshold", 1),
      guessesAsComments: args.has("fuzzy-as-comments"),
      layout: readStyle(args, reporter),
    };
    const { catalogs, templates } = readProject(args, reporter.report);
    const template = args.value("template"), checkOnly = args.has("check");
    if (template !== undefined && templates.size > 1) {
      throw usageError("--template needs --domain, as there are several");
    }
    const chosen = catalogs.filter(({ path }) => path !== template)
      .map((one) => ({ ...one, template: template ?? one.template }));
    const results = await runJobs(
      chosen.map((catalog) => ({ kind: "update", catalog, settings, checkOnly })),
    );
    const changed = results.flatMap((result, index) =>
      result.bytes ? [{ result, path: chosen[index].path, bytes: result.bytes }] : []
    );
    (await writeFilesDurably(changed)).forEach((error, index) => {
      const { result } = changed[index];
      if (error instanceof CatalogError) result.diagnostics.push(...error.diagnostics);
      else if (error) throw error;
      else result.wrote = true;
    });
    printDiagnostics(diagnosticsOf(results), reporter);
    if (checkOnly) return;
    const lines = changed.map(({ path, result: { wrote, changes } }) => {
      const text = wrote && describeChanges(changes!);
      return text ? `${escapeControls(path)}: ${text}\n` : "";
    });
    writeStdout(lines.join("") + summarize(results, "updated"));
  },
};
