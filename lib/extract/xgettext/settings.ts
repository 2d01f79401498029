import { quote, type Report } from "../../catalog/diagnostic.ts";
import { findCharset, standardCharsetName } from "../../charset/registry.ts";
import { SENTENCE_ENDS } from "./options.ts";
import { type Arguments, unusedOption } from "../../options/arguments.ts";
import { parseFlagRule } from "../core/flag_rules.ts";
import { DEFAULT_CHECKS, STYLE_CHECKS, type StyleCheck } from "../core/style_checks.ts";
import type { FileExtractSettings } from "../extract_files.ts";
import { languageNamed } from "../registry.ts";

/** What xgettext's options say, be they on its command line or in Makevars. */
export function readExtractSettings(args: Arguments, warn: Report): FileExtractSettings {
  args.exclusive("qt", "kde");
  args.exclusive("qt", "boost");
  args.exclusive("kde", "boost");
  args.values("flag").forEach(parseFlagRule);
  const language = args.lastOf("language", "c++") === "c++" ? "C++" : args.value("language");
  const sentenceEnd = args.choice("sentence-end", SENTENCE_ENDS);
  const fills = args.has("msgstr-prefix") || args.has("msgstr-suffix");
  const isForeign = args.lastOf("foreign-user", "copyright-holder") === "foreign-user";
  return {
    ...readKeywords(args),
    directories: args.values("directory"),
    language: language === undefined ? undefined : languageNamed(language),
    charset: readCharset(args.value("from-code"), warn),
    flags: args.values("flag"),
    extractAll: args.has("extract-all"),
    tags: readTags(args, warn),
    library: args.lastOf("qt", "kde", "boost"),
    trigraphs: args.has("trigraphs"),
    itsFile: args.value("its"),
    commentTag: readCommentTag(args),
    excludeFiles: args.values("exclude-file"),
    fill: fills
      ? { prefix: args.value("msgstr-prefix") ?? "", suffix: args.value("msgstr-suffix") ?? "" }
      : undefined,
    checks: readChecks(args),
    sentenceSpaces: sentenceEnd === "double-space" ? 2 : 1,
    omitHeader: args.has("omit-header"),
    packageName: args.value("package-name"),
    packageVersion: args.value("package-version"),
    copyrightHolder: isForeign ? "" : args.value("copyright-holder"),
    bugsAddress: args.value("msgid-bugs-address"),
    generatedFiles: args.values("generated"),
    referenceFiles: ["reference", "files-from", "exclude-file"].flatMap((name) =>
      args.values(name)
    ),
  };
}

export function readCommentTag(args: Arguments): string | undefined {
  return args.has("add-comments") ? args.value("add-comments")?.trimStart() ?? "" : undefined;
}

export function readKeywords(args: Arguments): { keywords: string[]; defaultKeywords: boolean } {
  const keywords = args.values("keyword").filter((spec) => spec !== "");
  return { keywords, defaultKeywords: keywords.length === args.count("keyword") };
}

export function readCharset(
  name: string | undefined,
  warn: Report,
): FileExtractSettings["charset"] {
  if (name === undefined) return undefined;
  const charset = findCharset(name) ?? findCharset(standardCharsetName(name) ?? "");
  if (!charset) {
    const message = `the charset ${quote(name)} is unknown, so sources are read as ASCII`;
    const hint = "use a standard name, such as UTF-8 or ISO-8859-1";
    warn({ severity: "warning", code: "unknown-charset", message, hint });
  }
  return charset;
}

const TAG_FORMAT = "javascript-gnome-format";

function readTags(args: Arguments, warn: Report): Map<string, string> {
  const tags = new Map<string, string>();
  for (const spec of args.values("tag")) {
    if (spec.endsWith(":" + TAG_FORMAT)) tags.set(spec.slice(0, spec.lastIndexOf(":")), TAG_FORMAT);
    else warn(unusedOption(`--tag ${quote(spec)} is not WORD:${TAG_FORMAT}`));
  }
  return tags;
}

function readChecks(args: Arguments): StyleCheck[] {
  args.choice("check", STYLE_CHECKS);
  args.choice("no-check", STYLE_CHECKS);
  return STYLE_CHECKS.filter((check) => {
    const last = args.given.findLast(({ name, value }) =>
      name.endsWith("check") && value === check
    );
    return last ? last.name === "check" : DEFAULT_CHECKS.includes(check);
  });
}
