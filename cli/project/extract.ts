import type { Catalog } from "../../lib/catalog/catalog.ts";
import { editHeader, headerText } from "../../lib/catalog/header.ts";
import { isLive } from "../../lib/catalog/message.ts";
import { CatalogError, catalogError } from "../../lib/catalog/diagnostic.ts";
import { counted } from "../../lib/catalog/text.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { completeHeader } from "../../lib/extract/core/header.ts";
import { parsePo, readPo } from "../../lib/syntax/po/read/parse.ts";
import { keepMessages } from "../../lib/project/extract/keep/keep_messages.ts";
import { causeWarnings } from "../../lib/project/extract/keep/warnings.ts";
import {
  isAhead,
  knownHeaderSettings,
  knownMessages,
} from "../../lib/project/extract/known_messages.ts";
import { USUAL_COMMENT_TAGS, USUAL_KEYWORDS } from "../../lib/project/extract/sources/keywords.ts";
import { DENO_FILES } from "./deno_files.ts";
import type { Reporter } from "../report/reporter.ts";
import { encodePo } from "../../lib/syntax/po/write/stringify.ts";
import { refreshTemplate } from "../../lib/project/extract/refresh_template.ts";
import { withReferences } from "../../lib/project/update/update_catalog.ts";
import {
  findProject,
  hasUsualFolder,
  isProjectFolder,
  makeVariable,
  type Project,
} from "./layout.ts";
import { DOMAIN_OPTION, readStyle, STYLE_OPTIONS } from "./options.ts";
import { findSources, sourceLanguage } from "./sources.ts";
import type { Command } from "../args/command.ts";
import { extractOptionGroups } from "../gnu/xgettext/options.ts";
import { readExtractSettings } from "../gnu/xgettext/settings.ts";
import { extractTemplate } from "../gnu/xgettext/template.ts";
import { type Arguments, parseArguments, usageError } from "../../lib/options/arguments.ts";
import { readFile, statIfPresent } from "../io/read_file.ts";
import { writeStdout } from "../io/streams.ts";
import { writeFile } from "../io/write_file.ts";

const XGETTEXT_OPTIONS = extractOptionGroups().flatMap(({ options }) => options);

export const extract: Command = {
  name: "msgkit extract",
  usage: "[OPTION]... [DIR] [SOURCE]...",
  summary: "Refresh the template from the source code.",
  groups: [
    {
      title: "Options",
      options: [
        DOMAIN_OPTION,
        ...XGETTEXT_OPTIONS.filter(({ name }) =>
          ["keyword", "add-comments", "flag", "language"].includes(name)
        ),
        { name: "from-code", value: "CHARSET", help: "the charset of the sources (UTF-8)" },
        { name: "prune", help: "drop what was not extracted, even if its text is still there" },
      ],
    },
    { title: "Layout of changed lines", options: STYLE_OPTIONS },
  ],
  notes: [
    "DIR is the folder of catalogs; by default po or locale. A SOURCE is a file or a " +
    "folder; without any, DIR/POTFILES lists them. XGETTEXT_OPTIONS in DIR/Makevars is honoured.",
  ],
  async run(args, reporter) {
    const [first] = args.operands;
    const hasFolder = first !== undefined && statIfPresent(first)?.isDirectory &&
      (isProjectFolder(first) || !hasUsualFolder("."));
    const project = findProject(hasFolder ? args.operands[0] : undefined, args.value("domain"));
    const { folder, templates } = project;
    if (templates.size > 1) {
      throw usageError(`choose a domain with --domain: ${[...templates.keys()].join(", ")}`);
    }
    const [[domain, file]] = templates;
    const all = withMakevars(args, folder), settings = readExtractSettings(all, reporter);
    const sources = findSources(folder, args.operands.slice(hasFolder ? 1 : 0));
    const oldBytes = statIfPresent(file) && readFile(file).bytes;
    const old = oldBytes && parsePo(oldBytes, { file });
    const catalogs = catalogsAhead(project, old, reporter);
    const known = knownHeaderSettings(catalogs), accounted = new Map<string, string[]>();
    const extracted = await extractTemplate(sources.paths, {
      ...settings,
      directories: sources.directories,
      keywords: [...settings.defaultKeywords ? USUAL_KEYWORDS : [], ...settings.keywords ?? []],
      charset: settings.charset ?? UTF_8,
      commentTag: settings.commentTag ?? [...USUAL_COMMENT_TAGS],
      packageName: settings.packageName ?? literalVariable(folder, "PACKAGE") ??
        known.packageName ?? domain,
      bugsAddress: settings.bugsAddress ?? literalVariable(folder, "MSGID_BUGS_ADDRESS") ??
        known.bugsAddress,
      copyrightHolder: settings.copyrightHolder ?? literalVariable(folder, "COPYRIGHT_HOLDER"),
      methodCalls: true,
      warnsOfComputed: true,
      languageOf: sourceLanguage,
      accounted,
    }, reporter);
    if (reporter.errorCount > 0) return;
    const kept = keepMessages(
      extracted.messages,
      args.has("prune") ? [] : knownMessages(old, catalogs),
      { files: DENO_FILES, charset: settings.charset, folder, accounted, sources: sources.all },
    );
    reporter.reportAll(causeWarnings(sources.skipped, kept.sightings, sources.whyUnread));
    // Without a template, kept messages alone are a sign that another tool extracts them.
    if (!(old?.messages.some(isLive) ? kept : extracted).messages.some(isLive)) {
      const hint = "check the sources and the keywords";
      throw catalogError("no-messages", "no message was found, so no template is written", {
        file,
        hint,
      });
    }

    const layout = readStyle(all, reporter);
    const messages = editHeader(
      kept.messages,
      (text) => completeHeader(text, kept.messages, false),
    );
    const template = withReferences({ messages }, layout.references);
    const bytes = oldBytes
      ? refreshTemplate(oldBytes, template, layout, { file })
      : encodePo(template, layout);
    if (bytes) writeFile(file, bytes);
    writeStdout(
      `${file}: ${counted(template.messages.length - 1, "message")}${bytes ? "" : ", unchanged"}\n`,
    );
  },
};

/** The catalogs that know more than the template: all, if it has no messages. */
function catalogsAhead(
  project: Project,
  template: Catalog | undefined,
  reporter: Reporter,
): Catalog[] {
  const since = template?.messages.some(isLive) ? headerText(template.messages) ?? "" : undefined;
  return project.catalogs.filter(({ exists }) => exists).flatMap(({ path: file }) => {
    try {
      const { bytes } = readFile(file);
      if (since !== undefined && !isAhead(bytes, since)) return [];
      return { messages: readPo(bytes, { file, allowDuplicates: true }).messages, file };
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      reporter.report({ ...error.diagnostics[0], severity: "warning" });
      return [];
    }
  });
}

/** A variable of Makevars, unless it is empty or needs make to work it out. */
function literalVariable(folder: string, name: string): string | undefined {
  const value = makeVariable(folder, name);
  return value && !/\$|@\w+@/.test(value) ? value : undefined;
}

/** The project's standing options, followed by those of the command line. */
function withMakevars(args: Arguments, folder: string): Arguments {
  const words = makeVariable(folder, "XGETTEXT_OPTIONS")?.match(/(?:'[^']*'|"[^"]*"|[^\s'"])+/g) ??
    [];
  const unquoted = words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
  const all = parseArguments(unquoted, XGETTEXT_OPTIONS);
  all.given.push(...args.given);
  return all;
}
