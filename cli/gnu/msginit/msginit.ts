import { DIRECTORY_OPTION, LAYOUT_OPTIONS } from "../../../lib/options/catalog_options.ts";
import type { Catalog } from "../../../lib/catalog/catalog.ts";
import { escapeControls, quote } from "../../../lib/catalog/diagnostic.ts";
import { charsetOf } from "../../../lib/charset/catalog_charset.ts";
import { UTF_8 } from "../../../lib/charset/utf8.ts";
import { headerDate } from "../../../lib/extract/core/header.ts";
import { type Beginning, initCatalog, takeOver } from "../../../lib/init/init.ts";
import { catalogName, languageOf } from "../../../lib/init/locale.ts";
import { mergeInDetail } from "../../../lib/merge/merge.ts";
import { pluralFormsFor } from "../../../lib/plural/language_rules.ts";
import { INPUT_OPTIONS, readCatalog } from "../../catalog/input.ts";
import { type OutputSettings, readOutputSettings, writeCatalog } from "../../catalog/output.ts";
import type { Command } from "../../args/command.ts";
import { sourceDate } from "../../io/source_date.ts";
import { guessProject } from "./guess_project.ts";
import { Arguments, usageError } from "../../../lib/options/arguments.ts";
import { syntaxOptions } from "../../../lib/options/syntax_options.ts";
import { isStdout } from "../../io/paths.ts";
import { statIfPresent } from "../../io/read_file.ts";
import type { Reporter } from "../../report/reporter.ts";
import { writeStderr } from "../../io/streams.ts";
import { targetCharset } from "../../catalog/target_charset.ts";
import { findTranslator } from "./translator.ts";
import { host } from "../../host/current.ts";

const LAYOUT_NAMES = [
  "color",
  "style",
  ...syntaxOptions("output").map(({ name }) => name),
  "width",
  "no-wrap",
];

export const msginit: Command = {
  name: "msginit",
  usage: "[OPTION]...",
  summary: "Start a language's catalog from a template.",
  groups: [
    {
      title: "Input",
      options: [
        {
          name: "input",
          short: "i",
          value: "FILE",
          help: "the template, instead of this folder's one .pot file",
        },
        ...INPUT_OPTIONS.filter((option) => option !== DIRECTORY_OPTION),
      ],
    },
    {
      title: "Output",
      options: [
        {
          name: "locale",
          short: "l",
          value: "LOCALE",
          help: "such as de or pt_BR, instead of LC_ALL, LC_MESSAGES or LANG",
        },
        {
          name: "output-file",
          short: "o",
          value: "FILE",
          help: "write to FILE instead of LANGUAGE.po",
        },
        { name: "no-translator", help: "say that the catalog was generated" },
      ],
    },
    { title: "Layout", options: LAYOUT_OPTIONS.filter(({ name }) => LAYOUT_NAMES.includes(name)) },
  ],
  notes: [
    "An output that exists is merged with the template. The translator's name comes from git's " +
    "settings. Plural rules are GNU's where it has one, and otherwise CLDR's.",
  ],
  run(args, reporter) {
    if (args.operands.length > 0) throw usageError("name the template with --input");
    if (args.count("input") > 1) throw usageError("give one template only");
    const locale = readLocale(args), language = catalogName(locale);
    const output = readOutputSettings(
      args,
      reporter,
      args.value("output-file") ?? language + ".po",
    );
    const template = readCatalog(args.value("input") ?? findTemplate(), args, reporter);
    const date = headerDate(sourceDate() ?? new Date());
    const name = args.has("no-translator")
      ? undefined
      : findTranslator() ?? "FULL NAME <EMAIL@ADDRESS>";
    const beginning: Beginning = {
      language,
      charset: output.syntax ? UTF_8 : targetCharset(locale),
      project: guessProject(host.cwd()),
      year: Number(date.slice(0, 4)),
      translator: name === undefined ? undefined : { name, date },
    };
    const exists = !isStdout(output.path) && statIfPresent(output.path)?.isFile;
    const catalog = exists
      ? continueCatalog(template, output, beginning, reporter)
      : startCatalog(template, beginning, reporter);
    writeCatalog(catalog, { ...output, force: true }, reporter);
    writeStderr(`Created ${escapeControls(output.path)}.\n`);
  },
};

function readLocale(args: Arguments): string {
  const given = args.value("locale");
  const locale = given ??
    ["LC_ALL", "LC_MESSAGES", "LANG"].map((name) => host.env.get(name)).find(Boolean);
  if (!locale || given === undefined && /^(?:C|POSIX)(?:\.|$)/.test(locale)) {
    throw usageError("the environment names no language", "give one, such as --locale=de");
  }
  if (/^[\w.@-]+$/.test(locale)) return locale;
  throw usageError(
    `${quote(locale)} is not a locale's name`,
    "write it like de, pt_BR or sr@latin",
  );
}

function findTemplate(): string {
  const names = [...host.disk.readDirSync(".")].map(({ name }) => name).filter((name) =>
    /.\.pot$/.test(name)
  );
  if (names.length === 1) return names[0];
  const count = names.length === 0 ? "no .pot file" : "several .pot files";
  throw usageError(`this folder has ${count}`, "name the template with --input");
}

function startCatalog(template: Catalog, beginning: Beginning, reporter: Reporter): Catalog {
  const { language } = beginning, catalog = initCatalog(template, beginning);
  if (pluralFormsFor(language) === undefined) {
    const hint = "fill in Plural-Forms in the header";
    reporter.warn("plural-forms-missing", `no plural rule is known for ${quote(language)}`, hint);
  }
  if (charsetOf(catalog.messages).name === "ASCII" && languageOf(language) !== "en") {
    const cause = "the locale is not installed, so the catalog declares ASCII, as with GNU gettext";
    reporter.warn("ascii-catalog", cause, "change that to charset=UTF-8 before translating");
  }
  return catalog;
}

function continueCatalog(
  template: Catalog,
  output: OutputSettings,
  beginning: Beginning,
  reporter: Reporter,
): Catalog {
  // The existing file has the output's syntax, whatever the template's is.
  const old = readCatalog(output.path, new Arguments(), reporter, {}, output.syntax);
  const { messages } = mergeInDetail(old, template, { previous: true });
  return { messages: takeOver(messages, beginning), file: old.file };
}
