import { LAYOUT_OPTIONS, REFERENCE_OPTIONS } from "../../../lib/options/catalog_options.ts";
import {
  createMessage,
  hasHeaderKey,
  hasTranslation,
  isFuzzy,
  type Message,
} from "../../../lib/catalog/message.ts";
import { indexMessages } from "../../../lib/catalog/message_index.ts";
import { type MergedDomain, mergeInDetail } from "../../../lib/merge/merge.ts";
import { isUpToDate } from "../../../lib/merge/up_to_date.ts";
import { sortMessages } from "../../../lib/combine/sort.ts";
import { BACKUP_WORDS, makeBackup } from "./backup.ts";
import { INPUT_OPTIONS, readCatalog } from "../../catalog/input.ts";
import {
  encodeCatalog,
  LANGUAGE_OPTION,
  OUTPUT_FILE_OPTION,
  type OutputSettings,
  readOutputSettings,
  writeCatalog,
} from "../../catalog/output.ts";
import type { Command } from "../../args/command.ts";
import { reportProgress } from "./progress.ts";
import { type Arguments, usageError } from "../../../lib/options/arguments.ts";
import { chosenSyntax } from "../../../lib/options/syntax_options.ts";
import { isStdin } from "../../io/paths.ts";
import type { Reporter } from "../../report/reporter.ts";
import { writeFile } from "../../io/write_file.ts";

export const msgmerge: Command = {
  name: "msgmerge",
  usage: "[OPTION]... OLD.po NEW.pot",
  inputs: "files",
  summary: "Carry the translations of OLD.po over to the messages of the template NEW.pot.",
  groups: [
    {
      title: "Input",
      options: [
        ...INPUT_OPTIONS,
        {
          name: "compendium",
          short: "C",
          value: "FILE",
          help: "take translations from FILE too; may be repeated",
        },
      ],
    },
    {
      title: "Merging",
      options: [
        { name: "no-fuzzy-matching", short: "N", help: "use exact matches only" },
        { name: "previous", help: "note in fuzzy entries what the msgid was before" },
        { name: "multi-domain", short: "m", help: "apply the template to each domain of OLD.po" },
        { name: "for-msgfmt", help: "keep only what msgfmt will compile" },
        LANGUAGE_OPTION,
      ],
    },
    {
      title: "Output",
      options: [
        OUTPUT_FILE_OPTION,
        { name: "update", short: "U", help: "rewrite OLD.po, unless it is up to date" },
        {
          name: "backup",
          value: "METHOD",
          choices: BACKUP_WORDS,
          help: "how -U keeps the old file: none (off), simple (never), numbered (t), or " +
            "existing (nil), the default, which numbers if numbered backups exist",
        },
        { name: "suffix", value: "SUFFIX", help: "end simple backups in SUFFIX instead of ~" },
        { name: "quiet", short: "q", aliases: ["silent"], help: "print no progress dots" },
        { name: "verbose", short: "v", help: "print counts; given twice, each unmatched message" },
      ],
    },
    { title: "Layout", options: [...LAYOUT_OPTIONS, ...REFERENCE_OPTIONS] },
  ],
  notes: [
    "A file name of - means standard input or output. VERSION_CONTROL and SIMPLE_BACKUP_SUFFIX " +
    "give the defaults for --backup and --suffix.",
  ],
  run,
};

function run(args: Arguments, reporter: Reporter): void {
  const output = readSettings(args, reporter);
  // References come from the template. Only --update looks at the old ones, to see if they change.
  const lent = { sharesLists: true, skipsReferences: !args.has("update") };
  const compendia = args.values("compendium")
    .map((path) => readCatalog(path, args, reporter, lent));
  const old = readCatalog(args.operands[0], args, reporter, lent);
  // Whether the template declares UTF-8 decides on conversion, so its header is not mended.
  const template = readCatalog(args.operands[1], args, reporter, {
    sharesLists: true,
    keepHeader: true,
  });
  const forMsgfmt = args.has("for-msgfmt");
  const details = mergeInDetail(old, template, {
    compendia,
    fuzzy: !forMsgfmt && !args.has("no-fuzzy-matching"),
    previous: args.has("previous"),
    language: args.value("lang"),
    multiDomain: args.has("multi-domain"),
  }, old.index);
  const quiet = forMsgfmt || args.has("quiet");
  const progress = { quiet, verbosity: args.count("verbose"), keepsObsolete: !forMsgfmt };
  reportProgress(details, template.file, progress, reporter);

  let messages = details.domains.flatMap((domain) => domainMessages(domain, forMsgfmt, output));
  if (!args.has("update")) return writeCatalog({ messages, file: old.file }, output, reporter);

  if (output.sort) messages = sortMessages(messages, output.sort);
  // PO files hold obsolete entries last, wherever sorting or the template has put them.
  const asWritten = output.syntax
    ? messages
    : messages.toSorted((a, b) => +a.obsolete - +b.obsolete);
  if (isUpToDate(details.inputs.old, asWritten)) return;
  const bytes = encodeCatalog({ messages, file: old.file }, output);
  makeBackup(old.input, args.value("backup"), args.value("suffix"));
  writeFile(old.input.name, bytes, { durable: true });
}

function readSettings(args: Arguments, reporter: Reporter): OutputSettings {
  if (args.operands.length !== 2) throw usageError("give exactly two files: OLD.po and NEW.pot");
  for (const name of ["output-file", "for-msgfmt", "style"]) args.exclusive("update", name);
  for (const name of ["backup", "suffix"]) args.requires(name, "update");
  if (args.has("sort-output")) {
    reporter.warn("deprecated", "--sort-output is deprecated", "template order helps translators");
  }
  const output = readOutputSettings(
    args,
    reporter,
    args.has("update") ? args.operands[0] : undefined,
  );
  if (args.has("for-msgfmt")) {
    return { ...output, force: true, layout: { ...output.layout, references: "never" } };
  }
  if (!args.has("update")) return output;
  if (isStdin(args.operands[0])) throw usageError("--update cannot rewrite standard input");
  if (output.color) throw usageError("--update would store the codes of --color in the catalog");
  return { ...output, syntax: chosenSyntax(args, "input") ?? output.syntax };
}

/** The domain's share of the output. */
function domainMessages(
  domain: MergedDomain,
  forMsgfmt: boolean,
  output: OutputSettings,
): Message[] {
  const messages = forMsgfmt ? forCompiler(domain, output) : domain.current.concat(domain.unused);
  if (messages.length > 0 || domain.name === undefined || domain.matches.length === 0) {
    return messages;
  }
  // GNU names each domain of the template. This entry brings the name out, and is itself left out.
  return [createMessage({ msgid: "", obsolete: true, domain: domain.name })];
}

function forCompiler({ matches, current }: MergedDomain, { syntax }: OutputSettings): Message[] {
  const unmatched = indexMessages(
    matches.filter(({ source }) => !source).map(({ wanted }) => wanted),
  );
  // GNU judges a merged entry by its first form, and one that only the template has by all.
  const isTranslated = (message: Message) =>
    unmatched.find(message) ? message.msgstr.some((form) => form !== "") : hasTranslation(message);
  const kept = current.filter((message) =>
    isTranslated(message) && (!isFuzzy(message) || hasHeaderKey(message))
  );
  // GNU's .strings output shows comments whatever the options say.
  return syntax === "stringtable" ? kept : kept.map((one) => ({ ...one, comments: [] }));
}
