import { quote } from "../catalog/diagnostic.ts";
import { asOptions } from "../catalog/option_kinds.ts";
import { parseFlagRule } from "./core/flag_rules.ts";
import type { ExtractSettings } from "./core/settings.ts";
import { type LanguageName, languageNamed } from "./registry.ts";

/** What is extracted, and how. The defaults are those of `msgkit extract`. */
export interface ExtractOptions {
  /** More functions to extract from, as `--keyword` takes them: `"tr"`, `"trn:1,2"`, `"trc:1c,2"`. */
  keywords?: string[] | undefined;
  /** Whether each language's own keywords, and the usual short ones, count. The default is true. */
  defaultKeywords?: boolean | undefined;
  /** Which arguments are format strings, as `--flag` takes them: `"log:2:c-format"`. */
  flags?: string[] | undefined;
  /**
   * The comments before a string are kept from the line that holds one of these; `""` keeps all.
   * The default is `TRANSLATORS`, `Translators` and `translators:`.
   */
  commentTags?: string[] | undefined;
  /** The language of every source, such as `"Python"`. By default each file's ending tells. */
  language?: string | undefined;
  /** The header's `Project-Id-Version`. */
  packageName?: string | undefined;
  /** The header's `Report-Msgid-Bugs-To`. */
  bugsAddress?: string | undefined;
  /** The header's `POT-Creation-Date`. */
  date?: Date | undefined;
}

type PlainOptions = Omit<ExtractOptions, "keywords" | "flags" | "commentTags" | "date">;

export function readExtractOptions(
  options: ExtractOptions,
): ExtractSettings & { language?: LanguageName | undefined } {
  const { date } = options;
  const { defaultKeywords, language, packageName, bugsAddress } = asOptions<PlainOptions>(options, {
    defaultKeywords: "boolean",
    language: "string",
    packageName: "string",
    bugsAddress: "string",
  });
  if (date !== undefined && !(date instanceof Date && date.getTime() >= 0)) {
    throw new TypeError("date must be a Date");
  }
  const flags = stringList(options.flags, "flags");
  flags?.forEach(parseFlagRule);
  return {
    keywords: stringList(options.keywords, "keywords"),
    defaultKeywords,
    flags,
    commentTag: stringList(options.commentTags, "commentTags"),
    language: language === undefined ? undefined : languageNamed(language),
    packageName,
    bugsAddress,
  };
}

/** In plain JavaScript, one string means a list of one. */
export function stringList(value: string[] | undefined, name: string): string[] | undefined {
  const list = value === undefined ? undefined : [value].flat();
  if (list?.every((item) => typeof item === "string") ?? true) return list;
  throw new TypeError(`${name} must be a list of strings, not ${quote(String(value))}`);
}
