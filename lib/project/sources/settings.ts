import { quote } from "../../catalog/diagnostic.ts";
import type { FileExtractSettings } from "../../extract/extract_files.ts";
import { type ExtractOptions, readExtractOptions, stringList } from "../../extract/options.ts";
import { parseArguments, unusedOption } from "../../options/arguments.ts";
import { type LineLayout, readLineLayout } from "../../options/catalog_options.ts";
import { extractOptionGroups } from "../../extract/xgettext/options.ts";
import { readCharset, readExtractSettings } from "../../extract/xgettext/settings.ts";
import type { ExtractionConfig } from "../config/config.ts";
import type { ProjectOptions } from "../resolve/resolve_project.ts";
import type { Report } from "../jobs/job.ts";
import type { LineOptions } from "../commands/results.ts";

/** The options of {@link extractProject}. They add to, or overrule, what msgkit.json and Makevars say. */
export interface ExtractProjectOptions extends ProjectOptions, ExtractOptions, LineOptions {
  /** The files and folders to read. By default the configuration or POTFILES tells, or a search does. */
  sources?: string[] | undefined;
  /** The charset of the sources. The default is UTF-8. */
  charset?: string | undefined;
  /** Writes nothing, and gives an error for each template that lags behind its sources. */
  check?: boolean | undefined;
  /** Drops a message that was not extracted even if its text is still in the sources. */
  prune?: boolean | undefined;
  /** Folders with ITS rules for XML sources, beside the built-in ones. */
  itsFolders?: string[] | undefined;
}

type Settled = Omit<ExtractProjectOptions & ExtractionConfig, "sources">;

/** A set's settings, with the options' keywords and flags added and their other values in place. */
export function overruled(
  config: ExtractionConfig & LineOptions,
  options: ExtractProjectOptions,
): Settled {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const both = (
    key: "keywords" | "flags",
  ) => [...config[key] ?? [], ...stringList(options[key], key) ?? []];
  const defaultKeywords = config.defaultKeywords !== false && options.defaultKeywords !== false;
  return {
    ...config,
    // A set's `language` is its catalogs', and not that of its sources.
    language: undefined,
    ...Object.fromEntries(given),
    keywords: both("keywords"),
    flags: both("flags"),
    defaultKeywords,
  };
}

/** What the options say, and else the project's Makevars. */
export function projectSettings(
  options: Settled,
  makevars: Map<string, string>,
  warn: Report,
): { settings: FileExtractSettings; layout: LineLayout } {
  const words = makevars.get("XGETTEXT_OPTIONS")?.match(/(?:'[^']*'|"[^"]*"|[^\s'"])+/g) ?? [];
  const args = parseArguments(
    words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2")),
    extractOptionGroups().flatMap((group) => group.options),
  );
  if (args.has("omit-header")) {
    warn(
      unusedOption(
        `${quote("--omit-header")} in Makevars has no effect: a project's template has one`,
      ),
    );
  }
  const standing = readExtractSettings(args, warn), given = readExtractOptions(options);
  // A value that needs make to work it out is of no use.
  const literal = (name: string) =>
    [makevars.get(name)].find((value) => value && !/\$|@\w+@/.test(value));
  const settings = {
    ...standing,
    keywords: [...standing.keywords ?? [], ...given.keywords ?? []],
    defaultKeywords: standing.defaultKeywords && given.defaultKeywords,
    flags: [...standing.flags ?? [], ...given.flags ?? []],
    commentTag: given.commentTag ?? standing.commentTag,
    language: given.language ?? standing.language,
    charset: readCharset(options.charset, warn) ?? standing.charset,
    packageName: given.packageName ?? standing.packageName ?? literal("PACKAGE"),
    bugsAddress: given.bugsAddress ?? standing.bugsAddress ?? literal("MSGID_BUGS_ADDRESS"),
    library: options.library ?? standing.library,
    copyrightHolder: options.copyrightHolder ?? standing.copyrightHolder ??
      literal("COPYRIGHT_HOLDER"),
    omitHeader: false,
    date: options.date,
  };
  const own = readLineLayout(args, warn);
  const { width = own.width, wrap = own.wrap, references = own.references } = options;
  return { settings, layout: { width, wrap, references } };
}
