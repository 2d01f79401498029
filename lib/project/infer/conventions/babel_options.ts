// The options in the sections of Babel's mapping file.

import { quote } from "../../../catalog/diagnostic.ts";
import type { Arguments } from "../../../options/arguments.ts";
import { jinjaOptionsOf, type MappingRule } from "../../sources/babel_mapping.ts";
import { isTrue } from "../../sources/sections.ts";

/** Jinja's own syntax, which is all that its reader knows. */
const JINJA_SYNTAX = Object.entries({
  block_start_string: "{%",
  block_end_string: "%}",
  variable_start_string: "{{",
  variable_end_string: "}}",
  comment_start_string: "{#",
  comment_end_string: "#}",
  line_statement_prefix: "",
  line_comment_prefix: "",
});

/** The options under the names that they have on a command line. They count for the whole set. */
export function mappedOptions(rules: MappingRule[]): Arguments["given"] {
  const all = (key: string, name: string) =>
    rules.filter(({ options }) => options.get(key))
      .map(({ options }) => ({ name, value: options.get(key)! }));
  const [charset, ...others] = encodingsOf(rules);
  return [
    ...all("keywords", "keyword"),
    ...all("add_comments", "add-comments"),
    ...charset && others.length === 0 ? [{ name: "from-code", value: charset }] : [],
  ];
}

/** What the mapping asks for and msgkit does not do, in words. */
export function unfollowedOptions(rules: MappingRule[]): string[] {
  const jinja = rules.filter(({ kind }) => kind === "Jinja"), shared = jinjaOptionsOf(rules);
  const isSet = (key: string) => jinja.some(({ options }) => isTrue(options.get(key) ?? ""));
  const partly = [["trimmed", shared.trimmed], ["newstyle_gettext", shared.newStyle]] as const;
  const unknown = new Set(rules.filter(({ kind }) => !kind).map(({ method }) => method));
  const syntax = JINJA_SYNTAX.filter(([key, usual]) =>
    jinja.some(({ options }) => (options.get(key) || usual) !== usual)
  ).map(([key]) => key);
  return [
    ...[...unknown].map((method) =>
      `msgkit does not know the method ${quote(method)}, so its files go by their endings`
    ),
    ...partly.filter(([key, isShared]) => !isShared && isSet(key))
      .map(([key]) => `${key} is not followed, as only some of Jinja's sections set it`),
    ...[...syntax, ...["trim_blocks", "lstrip_blocks"].filter(isSet)]
      .map((key) => `Jinja's ${key} is not supported`),
    ...encodingsOf(rules).length > 1 ? ["encoding is not followed, as the sections differ"] : [],
  ];
}

function encodingsOf(rules: MappingRule[]): string[] {
  const written = rules.filter(({ kind }) => kind !== "ignore")
    .map(({ options }) => options.get("encoding") || "UTF-8");
  return [...new Set(written.map((name) => name.toUpperCase().replace(/^UTF_?8$/, "UTF-8")))];
}
