// The one place where a set's settings for extraction are put together.

import { attempt, CatalogError, quote, type Report } from "../../catalog/diagnostic.ts";
import type { FileExtractSettings } from "../../extract/extract_files.ts";
import { type ExtractOptions, readExtractOptions } from "../../extract/options.ts";
import { xgettextOptionTable } from "../../extract/xgettext/options.ts";
import { readCharset, readExtractSettings } from "../../extract/xgettext/settings.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { Arguments, parseArguments, unusedOption } from "../../options/arguments.ts";
import { readLineLayout } from "../../options/catalog_options.ts";
import { type ExtractionConfig, type LineOptions, lineOptions } from "../config/config.ts";
import { babelOptions, isKdeProject } from "./frameworks.ts";
import { literal } from "./make_variables.ts";
import { readMakevars, xgettextWords } from "./makevars.ts";

/** What a caller adds to a set's settings, or puts in their place. */
export type SourceOptions = ExtractOptions & LineOptions & { charset?: string | undefined };

/** What the options say, or else the set's settings, or else the build files near its `folder`. */
export function extractionSettings(
  files: FileSystem,
  folder: string,
  config: ExtractionConfig & LineOptions,
  options: SourceOptions,
  warn: Report,
): { settings: FileExtractSettings; layout: LineOptions } {
  const makevars = readMakevars(files, folder);
  const args = xgettextOptions(makevars, joinPath(folder, "Makevars"), warn);
  // A set's `language` is its catalogs', and not that of its sources.
  const layers = [
    readExtractSettings(args, warn),
    readExtractOptions({ ...config, language: undefined }),
    readExtractOptions(options),
  ];
  const [build] = layers, babel = babelOptions(files, folder);
  const last = <Key extends keyof FileExtractSettings>(key: Key): FileExtractSettings[Key] =>
    layers.map((layer: FileExtractSettings) => layer[key]).findLast((value) => value !== undefined);
  const settings: FileExtractSettings = {
    ...build,
    keywords: layers.flatMap(({ keywords }) => keywords ?? []),
    defaultKeywords: layers.every(({ defaultKeywords }) => defaultKeywords !== false),
    flags: layers.flatMap(({ flags }) => flags ?? []),
    commentTag: last("commentTag"),
    language: last("language"),
    charset: readCharset(options.charset ?? config.charset, warn) ?? build.charset,
    packageName: last("packageName") ?? literal(makevars.get("PACKAGE")),
    bugsAddress: last("bugsAddress") ?? literal(makevars.get("MSGID_BUGS_ADDRESS")),
    copyrightHolder: config.copyrightHolder ?? build.copyrightHolder ??
      literal(makevars.get("COPYRIGHT_HOLDER")),
    library: config.library ?? build.library ?? (isKdeProject(files, folder) ? "kde" : undefined),
    jinja: {
      trimmed: config.trimmed ?? babel.trimmed,
      newStyle: config.newStyle ?? babel.newStyle,
    },
    directories: [],
    omitHeader: false,
    date: options.date,
  };
  return { settings, layout: lineOptions(options, config, readLineLayout(args, warn)) };
}

/** What make would get from another file, or from a command. `$t` is a keyword. */
const UNKNOWN_VALUE = /\$[({]|`|@\w+@/;

function xgettextOptions(makevars: Map<string, string>, file: string, warn: Report): Arguments {
  const words = xgettextWords(makevars), known = new Arguments();
  const parsed = attempt(() => parseArguments(words, xgettextOptionTable()), (fault) => {
    throw new CatalogError([{ ...fault, message: "XGETTEXT_OPTIONS: " + fault.message, file }]);
  })!;
  const leaveOut = (word: string, why: string) =>
    warn({ ...unusedOption(`${quote(word)} in Makevars has no effect: ${why}`), file });
  const unknown = "only the build knows its value";
  for (const word of parsed.operands) {
    leaveOut(word, UNKNOWN_VALUE.test(word) ? unknown : "it is no option");
  }
  for (const option of parsed.given) {
    const { name, value = "" } = option;
    if (name === "omit-header") leaveOut("--omit-header", "a project's template has one");
    else if (UNKNOWN_VALUE.test(value)) leaveOut(`--${name}=${value}`, unknown);
    else known.given.push(option);
  }
  return known;
}
