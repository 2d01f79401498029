import { readOutputSettings, writeCatalog } from "../catalog/output.ts";
import type { Command } from "../args/command.ts";
import { LANGUAGE_NAMES } from "../../lib/extract/registry.ts";
import { extractOptionGroups } from "../../lib/extract/xgettext/options.ts";
import { readExtractSettings } from "../../lib/extract/xgettext/settings.ts";
import { extractFiles } from "../../lib/extract/extract_files.ts";
import { HOST_FILES } from "../io/host_files.ts";
import { itsSearch } from "../io/its_search.ts";
import { readFile } from "../io/read_file.ts";
import { sourceDate } from "../io/source_date.ts";
import { readFileList } from "../io/file_list.ts";
import { type Arguments, listChoices, usageError } from "../../lib/options/arguments.ts";
import { inFolder, isStdout, portablePath } from "../io/paths.ts";

export const xgettext: Command = {
  name: "xgettext",
  usage: "[OPTION]... FILE...",
  inputs: "files",
  summary: "Extract the translatable strings of source files into a template.",
  groups: extractOptionGroups(),
  notes: [
    `FILE is a source file, or - for standard input. Its language is ${
      listChoices(LANGUAGE_NAMES)
    }, ` +
    "or XML that has ITS rules.",
    "The template's date is SOURCE_DATE_EPOCH, or else that of the newest source file.",
  ],
  async run(args, reporter) {
    const output = readOutputSettings(args, reporter, outputPath(args));
    const joinWith = args.has("join-existing") ? output.path : undefined;
    const given = readExtractSettings(args, reporter.report);
    const settings = {
      ...given,
      directories: given.directories?.map(portablePath),
      joinWith,
      generatedFiles: given.generatedFiles?.map(portablePath),
      date: args.has("omit-header") ? undefined : sourceDate(),
      itsSearch: itsSearch(),
    };
    const paths = inputPaths(args).map(portablePath);
    // The joined file holds translations, so it is replaced with care.
    if (joinWith !== undefined && !isStdout(joinWith)) reporter.remember(readFile(joinWith));
    const template = { messages: await extractFiles(HOST_FILES, paths, settings, reporter.report) };
    if (reporter.errorCount > 0) return;
    if (output.syntax === "stringtable" && !settings.omitHeader) {
      // GNU writes the header's lines as one comment, which only this syntax shows.
      template.messages[0].comments = [template.messages[0].comments.join("\n")];
    }
    writeCatalog(template, output, reporter);
  },
};

function outputPath(args: Arguments): string {
  const domain = args.value("default-domain") ?? "messages";
  const path = args.value("output") ?? (domain === "-" ? domain : domain + ".po");
  return isStdout(path) ? path : inFolder(args.value("output-dir") ?? "", path);
}

function inputPaths(args: Arguments): string[] {
  const list = args.value("files-from");
  if (list === undefined) {
    if (args.operands.length === 0) throw usageError("give at least one input file");
    return args.operands;
  }
  return readFileList(list).concat(args.operands);
}
