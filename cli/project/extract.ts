import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import { xgettextOptionTable } from "../../lib/extract/xgettext/options.ts";
import { readCommentTag, readKeywords } from "../../lib/extract/xgettext/settings.ts";
import { readLineLayout } from "../../lib/options/catalog_options.ts";
import type { ExtractedTemplate } from "../../lib/project/commands/extract.ts";
import { toolName } from "../../lib/project/config/config.ts";
import type { Command } from "../args/command.ts";
import { ruleFolders } from "../io/its_search.ts";
import { portablePath } from "../io/paths.ts";
import { sourceDate } from "../io/source_date.ts";
import { writeStdout } from "../io/streams.ts";
import {
  DIRECTORY_NOTE,
  DOMAIN_OPTION,
  DRY_RUN_OPTION,
  readModeOptions,
  REFRESH_OPTION,
  STYLE_OPTIONS,
} from "./options.ts";
import { RUNNER } from "./pool.ts";
import { describeTemplate, describeUpdates, manyOfOneTool } from "./report.ts";

export const extract: Command = {
  name: "msgkit extract",
  usage: "[OPTION]... [DIR] [SOURCE]...",
  inputs: "files and folders",
  summary: "Refresh the template from the source code.",
  groups: [
    {
      title: "Options",
      options: [
        { name: "check", help: "write nothing, and fail if a template lags behind the sources" },
        DRY_RUN_OPTION,
        REFRESH_OPTION,
        DOMAIN_OPTION,
        ...xgettextOptionTable().filter(({ name }) =>
          ["keyword", "add-comments", "flag", "language"].includes(name)
        ),
        { name: "from-code", value: "CHARSET", help: "the charset of the sources (UTF-8)" },
        { name: "prune", help: "drop what was not extracted, even if its text is still there" },
      ],
    },
    { title: "Layout of changed lines", options: STYLE_OPTIONS },
  ],
  notes: [
    DIRECTORY_NOTE,
    "A SOURCE is a file, a folder or a glob. Without any, msgkit.json or DIR/POTFILES lists them, " +
    "or they are found as by msgkit init. XGETTEXT_OPTIONS in DIR/Makevars is honoured.",
  ],
  async run(args, reporter) {
    // The list of commands loads this module too, and needs none of extraction's packages.
    const { runExtract } = await import("../../lib/project/commands/extract.ts");
    const { meansCatalogFolder } = await import("../../lib/project/resolve/means_folder.ts");
    const [first, ...others] = args.operands, tag = readCommentTag(args);
    const hasFolder = first !== undefined &&
      meansCatalogFolder(RUNNER.files, first, others.length > 0);
    const { diagnostics, templates, catalogs } = await runExtract(RUNNER, {
      folder: hasFolder ? portablePath(first) : undefined,
      sources: hasFolder ? others : args.operands,
      domain: args.value("domain"),
      ...readKeywords(args),
      ...readLineLayout(args, reporter.report),
      flags: args.values("flag"),
      commentTags: tag === undefined ? undefined : [tag],
      language: args.value("language"),
      charset: args.value("from-code"),
      ...readModeOptions(args),
      prune: args.has("prune"),
      date: sourceDate(),
      itsFolders: ruleFolders(),
    });
    reporter.reportAll(diagnostics);
    writeStdout(describeTemplates(templates));
    if (catalogs.length > 0 && !args.has("check")) {
      writeStdout(describeUpdates(catalogs, args.has("dry-run")));
    }
  },
};

function describeTemplates(templates: ExtractedTemplate[]): string {
  const { single, many } = manyOfOneTool(templates, ({ extractor }) => extractor);
  const summaries = many.map(([tool, { length }]) =>
    `${length} sets are left alone, as ${escapeControls(toolName(tool))} makes their templates\n`
  );
  return [...single.map(describeTemplate), ...summaries].join("");
}
