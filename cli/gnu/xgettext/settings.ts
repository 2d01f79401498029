import { quote } from "../../../lib/catalog/diagnostic.ts";
import { findCharset, standardCharsetName } from "../../../lib/charset/registry.ts";
import { parseFlagRule } from "../../../lib/extract/core/flag_rules.ts";
import {
  DEFAULT_CHECKS,
  STYLE_CHECKS,
  type StyleCheck,
} from "../../../lib/extract/core/style_checks.ts";
import { readCatalog } from "../../catalog/input.ts";
import { languageNamed } from "./languages.ts";
import type { ExtractSettings } from "./template.ts";
import { type Arguments, usageError } from "../../../lib/options/arguments.ts";
import type { Reporter } from "../../report/reporter.ts";

/** What xgettext's options say. */
export function readExtractSettings(args: Arguments, reporter: Reporter): ExtractSettings {
  args.exclusive("qt", "kde");
  args.exclusive("qt", "boost");
  args.exclusive("kde", "boost");
  args.values("flag").forEach(parseFlagRule);
  const language = args.lastOf("language", "c++") === "c++" ? "C++" : args.value("language");
  const sentenceEnd = args.choice("sentence-end", ["single-space", "double-space"]);
  const fills = args.has("msgstr-prefix") || args.has("msgstr-suffix");
  const isForeign = args.lastOf("foreign-user", "copyright-holder") === "foreign-user";
  return {
    ...readKeywords(args),
    directories: args.values("directory"),
    language: language === undefined ? undefined : languageNamed(language),
    charset: readCharset(args.value("from-code"), reporter),
    flags: args.values("flag"),
    extractAll: args.has("extract-all"),
    tags: readTags(args, reporter),
    library: args.lastOf("qt", "kde", "boost"),
    trigraphs: args.has("trigraphs"),
    itsFile: args.value("its"),
    commentTag: args.has("add-comments")
      ? args.value("add-comments")?.trimStart() ?? ""
      : undefined,
    excluded: args.values("exclude-file").flatMap((path) =>
      readCatalog(path, args, reporter).messages
    ),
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

function readKeywords(args: Arguments): Pick<ExtractSettings, "keywords" | "defaultKeywords"> {
  const keywords = args.values("keyword").filter((spec) => spec !== "");
  const defaultKeywords = keywords.length === args.count("keyword");
  if (defaultKeywords || keywords.length > 0) return { keywords, defaultKeywords };
  const hint = "attach the keyword to the option, as in -k_ or --keyword=_";
  throw usageError("--keyword alone turns off the default keywords, and no other is given", hint);
}

function readCharset(name: string | undefined, reporter: Reporter): ExtractSettings["charset"] {
  if (name === undefined) return undefined;
  const charset = findCharset(name) ?? findCharset(standardCharsetName(name) ?? "");
  if (!charset) {
    const message = `the charset ${quote(name)} is unknown, so sources are read as ASCII`;
    reporter.warn("unknown-charset", message, "use a standard name, such as UTF-8 or ISO-8859-1");
  }
  return charset;
}

const TAG_FORMAT = "javascript-gnome-format";

function readTags(args: Arguments, reporter: Reporter): Map<string, string> {
  const tags = new Map<string, string>();
  for (const spec of args.values("tag")) {
    if (spec.endsWith(":" + TAG_FORMAT)) tags.set(spec.slice(0, spec.lastIndexOf(":")), TAG_FORMAT);
    else reporter.warn("option-unused", `--tag ${quote(spec)} is not WORD:${TAG_FORMAT}`);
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
