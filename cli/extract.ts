import { catalogError } from "../lib/catalog/diagnostic.ts";
import { counted } from "../lib/catalog/text.ts";
import { UTF_8 } from "../lib/charset/utf8.ts";
import { encodePo } from "../lib/po/stringify.ts";
import { refreshTemplate } from "../lib/project/refresh_template.ts";
import { withReferences } from "../lib/project/update.ts";
import { findProject, hasUsualFolder, isProjectFolder, makeVariable } from "./project/layout.ts";
import { DOMAIN_OPTION, readStyle, STYLE_OPTIONS } from "./project/options.ts";
import { expandFolders, listedSources } from "./project/sources.ts";
import type { Command } from "./support/command.ts";
import { extractOptionGroups } from "./sources/options.ts";
import { readExtractSettings } from "./sources/settings.ts";
import { extractTemplate } from "./sources/template.ts";
import { type Arguments, parseArguments, usageError } from "./support/options.ts";
import { readFile, statIfPresent } from "./support/read_file.ts";
import { writeStdout } from "./support/streams.ts";
import { writeFile } from "./support/write_file.ts";

/** The short names that nearly every project defines, on top of each language's own keywords. */
const USUAL_KEYWORDS = ["_", "N_", "C_:1c,2", "NC_:1c,2"];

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
    const { folder, templates } = findProject(
      hasFolder ? args.operands[0] : undefined,
      args.value("domain"),
    );
    if (templates.size > 1) {
      throw usageError(`choose a domain with --domain: ${[...templates.keys()].join(", ")}`);
    }
    const [[domain, file]] = templates;
    const given = args.operands.slice(hasFolder ? 1 : 0);
    const { paths, directories } = given.length > 0
      ? { paths: expandFolders(given, reporter), directories: [] }
      : listedSources(folder);
    if (paths.length === 0) throw usageError("there are no source files to read");

    const all = withMakevars(args, folder), settings = readExtractSettings(all, reporter);
    const extracted = await extractTemplate(paths, {
      ...settings,
      directories,
      keywords: [...settings.defaultKeywords ? USUAL_KEYWORDS : [], ...settings.keywords ?? []],
      charset: settings.charset ?? UTF_8,
      commentTag: settings.commentTag ?? ["TRANSLATORS", "Translators", "translators:"],
      packageName: settings.packageName ?? domain,
    }, reporter);
    if (reporter.errorCount > 0) return;
    if (extracted.messages.length < 2 && statIfPresent(file)) {
      // The next update would make every translation obsolete.
      const hint = "check the sources and keywords, or delete the template to start it afresh";
      throw catalogError("no-messages", "no message was found, so the template is left as it is", {
        file,
        hint,
      });
    }

    const layout = readStyle(all, reporter),
      template = withReferences(extracted, layout.references);
    const bytes = statIfPresent(file)
      ? refreshTemplate(readFile(file).bytes, template, layout, { file })
      : encodePo(template, layout);
    if (bytes) writeFile(file, bytes);
    writeStdout(
      `${file}: ${counted(template.messages.length - 1, "message")}${bytes ? "" : ", unchanged"}\n`,
    );
  },
};

/** The project's standing options, followed by those of the command line. */
function withMakevars(args: Arguments, folder: string): Arguments {
  const words = makeVariable(folder, "XGETTEXT_OPTIONS")?.match(/(?:'[^']*'|"[^"]*"|[^\s'"])+/g) ??
    [];
  const unquoted = words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
  const all = parseArguments(unquoted, XGETTEXT_OPTIONS);
  all.given.push(...args.given);
  return all;
}
