import { attempt } from "../../../catalog/diagnostic.ts";
import { parseFlagRule } from "../../../extract/core/flag_rules.ts";
import { xgettextOptionTable } from "../../../extract/xgettext/options.ts";
import { readCharset, readKeywords } from "../../../extract/xgettext/settings.ts";
import { Arguments, type Option, parseArguments } from "../../../options/arguments.ts";
import { readLineLayout } from "../../../options/catalog_options.ts";
import { isLiteral, literal } from "../../sources/make_variables.ts";
import type { DeclaredConfig } from "../conventions/convention.ts";

/** Passes over the options that the table lacks or refuses. */
export function parseLoosely(words: readonly string[], options: Option[]): Arguments {
  const all = new Arguments();
  for (let at = 0; at < words.length; at++) {
    const parse = (count: number) =>
      attempt(() => parseArguments(words.slice(at, at + count), options));
    const alone = parse(1), parsed = alone ?? parse(2);
    if (!parsed) continue;
    all.given.push(...parsed.given);
    all.operands.push(...parsed.operands);
    if (!alone) at++;
  }
  return all;
}

export function parseXgettext(words: readonly string[]): Arguments {
  return parseLoosely(words, xgettextOptionTable());
}

const KEYWORD = /^\$?[\p{L}_][\p{L}\d_.!-]*(?:::\w+)*(?::(?:(?:\d+[cgt]?|"[^"]*")(?:,|$))+)?$/u;

/** `$t` and `$gettext` are functions, but `$KEYWORD` is a variable. */
export function isKeyword(spec: string): boolean {
  return KEYWORD.test(spec) && !/^\$[A-Z]/.test(spec);
}

/** The settings among xgettext's options that are literal and valid. */
export function configOf(args: Arguments): DeclaredConfig {
  const { keywords, defaultKeywords } = readKeywords(args), ignore = () => {};
  const tags = args.given.filter(({ name }) => name === "add-comments")
    .map(({ value }) => value?.trim() ?? "").filter(isLiteral);
  const charset = literal(args.value("from-code"));
  const isSpecial = !/^(?:utf-?8|ascii)$/i.test(charset ?? "") && readCharset(charset, ignore);
  return {
    keywords: keywords.filter(isKeyword),
    defaultKeywords: defaultKeywords || !keywords.some(isKeyword) ? undefined : false,
    flags: args.values("flag").filter((flag) => attempt(() => parseFlagRule(flag) ?? true)),
    commentTags: tags.includes("") ? [""] : tags,
    charset: isSpecial ? charset : undefined,
    library: args.lastOf("qt", "kde", "boost"),
    packageName: literal(args.value("package-name")),
    bugsAddress: literal(args.value("msgid-bugs-address")),
    copyrightHolder: literal(args.value("copyright-holder")),
    ...attempt(() => readLineLayout(args, ignore)),
  };
}
