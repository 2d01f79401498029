// msgfmt --desktop and --xml.

import { hasHeaderKey, type Message, messageKey } from "../../../lib/catalog/message.ts";
import { UTF_8 } from "../../../lib/charset/utf8.ts";
import { DEFAULT_DESKTOP_KEYS } from "../../../lib/templates/desktop/extract.ts";
import { mergeDesktop, type Translations } from "../../../lib/templates/desktop/merge.ts";
import { type InputCatalog, readCatalog } from "../../catalog/input.ts";
import { collectUnits } from "./units.ts";
import { readLinguas } from "../../../lib/files/lists.ts";
import { HOST_FILES } from "../../io/host_files.ts";
import {
  checkedMessages,
  checkInput,
  inUnicode,
  outputPath,
  readCheckOptions,
  reportStatistics,
} from "./steps.ts";
import { type Arguments, usageError } from "../../../lib/options/arguments.ts";
import { inFolder } from "../../io/paths.ts";
import { type InputFile, readFile } from "../../io/read_file.ts";
import type { Reporter } from "../../report/reporter.ts";
import { writeFile } from "../../io/write_file.ts";
import { host } from "../../host/current.ts";

export async function fillTemplate(args: Arguments, reporter: Reporter): Promise<void> {
  checkUsage(args);
  const folder = args.value("d");
  const output = (folder === undefined ? outputPath(args) : args.value("output-file"))!;
  const template = readFile(args.value("template")!);
  const sources = folder === undefined
    ? [{ locale: args.value("locale")!, paths: args.operands }]
    : listedLanguages(folder, reporter).map((locale) => ({
      locale,
      paths: [inFolder(folder, locale + ".po")],
    }));
  const checks = readCheckOptions(args);
  const languages: Translations[] = [];
  let inputs: InputCatalog[] = [], isUsable = true;
  for (const { locale, paths } of sources) {
    const errorsBefore = reporter.errorCount;
    const options = { flagsOnly: true, allowUndeclaredBytes: paths.length > 1 };
    inputs = paths.map((path) => readCatalog(path, args, reporter, options));
    for (const input of inputs) checkInput(input, args, checks, reporter);
    const [unit] = collectUnits(inputs, output, reporter);
    isUsable &&= reporter.errorCount === errorsBefore;
    const messages = unit ? checkedMessages(unit, args, checks, reporter) : [];
    languages.push({ locale, texts: textsOf(messages, inputs[0].file) });
  }
  // As with GNU, a failed check on an entry stops the output only with -d.
  if (!isUsable || folder !== undefined && reporter.errorCount > 0) return;
  const fill = args.has("xml") ? (await import("./xml.ts")).fillXml : fillDesktop;
  writeFile(output, fill(template, languages, args, reporter));
  if (folder === undefined) reportStatistics(inputs, args);
}

function checkUsage(args: Arguments): void {
  args.exclusive("d", "locale");
  args.exclusive("d", "replace-text");
  const mode = args.has("xml") ? "xml" : "desktop";
  args.requires(mode, "template");
  args.requires(mode, "output-file");
  args.requires(mode, "locale", "d");
  if (args.has("d") !== (args.operands.length === 0)) {
    throw usageError(
      args.has("d") ? "-d finds the PO files itself, so name none" : "give at least one PO file",
    );
  }
}

function listedLanguages(folder: string, reporter: Reporter): string[] {
  const listed = readLinguas(HOST_FILES, folder), wanted = host.env.get("LINGUAS")?.split(/\s+/);
  if (listed) return listed.filter((language) => wanted?.includes(language) ?? true);
  const message = `${inFolder(folder, "LINGUAS")} does not exist, so nothing is translated`;
  reporter.warn("linguas-missing", message, "list the languages in it, one on each line");
  return [];
}

/** The first form of each translation, in Unicode. */
function textsOf(messages: Message[], file: string | undefined): Map<string, string> {
  const entries = inUnicode(messages, file).filter((message) => !hasHeaderKey(message));
  return new Map(entries.map((entry) => [messageKey(entry), entry.msgstr[0]]));
}

function fillDesktop(
  { name, bytes }: InputFile,
  languages: Translations[],
  args: Arguments,
  reporter: Reporter,
): Uint8Array {
  const added = args.values("keyword").filter((key) => key !== "");
  const keys = added.length < args.count("keyword") ? added : [...DEFAULT_DESKTOP_KEYS, ...added];
  // GNU takes a key that -k names for a plain string, even Keywords.
  const listKeys = added.includes("Keywords") ? [] : ["Keywords"];
  const options = { file: name, onWarning: reporter.report, listKeys };
  return UTF_8.encode(mergeDesktop(UTF_8.decode(bytes), languages, keys, options));
}
