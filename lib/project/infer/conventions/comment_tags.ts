// Which comments the project's tools keep, judged by those that they kept.

import { groupBy } from "../../../catalog/group_by.ts";
import { splitReference } from "../../../catalog/reference.ts";
import type { ExtractSettings } from "../../../extract/core/settings.ts";
import { kindsOfFile, mayBeOfKind } from "../../../extract/kinds_of_file.ts";
import { withUsualSettings } from "../../../extract/usual_settings.ts";
import { lastName } from "../../../files/paths.ts";
import { namesBehind } from "../../search/references.ts";
import { hasMessages } from "../../sets/peek_header.ts";
import { readAnyText } from "../../sources/source_text.ts";
import type { ProjectTree } from "../project_tree.ts";
import { makevarsOptions } from "./autotools.ts";
import type { Convention } from "./convention.ts";

/** Its comments need no tag. KDE's rc.cpp is made from such files. */
function isMarkupFile(_tree: ProjectTree, file: string): boolean {
  return lastName(file) === "rc.cpp" ||
    namesBehind(file).some((name) =>
      [...kindsOfFile(name), ...mayBeOfKind(name)].some(({ isMarkup }) => isMarkup)
    );
}

const TAG = /^(?:\/|@\w+|[A-Z][A-Z\d_]{2,}\b:?|\w+(?: \w+){0,2}:)/;
const SURE_TAG = /^\/|\btrans|i18n|l10n/i;

/** What occurs less often may be an accident. */
const ENOUGH = 3;

/** With more of the comments untagged than this, the tools keep every comment. */
const LEAST_UNTAGGED_SHARE = 1 / 5;

/** The first line of an entry's extracted comments, and the references after them. */
const COMMENTED = /^#\.(.*)\r?\n(?:#\..*\r?\n)*((?:#:.*\r?\n)*)/gm;

export const fromComments: Convention = (tree, set, { config, extractor }) => {
  if (config.commentTags || extractor) return undefined;
  const usual = [withUsualSettings<ExtractSettings>({ library: config.library }).commentTag!]
    .flat();
  // A keyword can bring a comment of its own.
  const keywords = makevarsOptions(tree, set.folder).values("keyword")
    .concat(config.keywords ?? []).join();
  const textsOf = (paths: string[]) =>
    paths.map((path) => readAnyText(tree.files, path) ?? "").filter(hasMessages);
  const ofTemplate = textsOf(set.template ? [set.template] : []);
  const isOfCode = (references: string) =>
    !references.split(/\s+/).some((one) => tree.once(isMarkupFile, splitReference(one).file));
  const votes = (ofTemplate.length > 0 ? ofTemplate : textsOf(set.catalogs)).map((text) => {
    const firstLines = [...text.matchAll(COMMENTED)].filter(([, , places]) => isOfCode(places))
      .flatMap(([, line]) => line.trim() || []).filter((line) => !keywords.includes('"' + line));
    return tagsOf(firstLines, usual);
  });
  const tags = [...groupBy(votes.flat(), (tag) => tag)]
    .filter(([, { length }]) => length * 2 >= votes.length).map(([tag]) => tag);
  return tags.length > 0 ? { config: { commentTags: [...usual, ...tags] } } : undefined;
};

/** The tags beyond the usual ones that one file's comments show. `""` stands for every comment. */
function tagsOf(firstLines: string[], usual: string[]): string[] {
  const others = [...new Set(firstLines)].filter((line) =>
    !usual.some((tag) => line.includes(tag))
  );
  const groups = [...groupBy(others, (line) => TAG.exec(line)?.[0] ?? "")];
  const tagged = groups.filter(([tag, lines]) =>
    tag && (SURE_TAG.test(tag) || lines.length >= ENOUGH)
  );
  const untagged = others.length - tagged.flatMap(([, lines]) => lines).length;
  const keepsAll = untagged >= ENOUGH && untagged > LEAST_UNTAGGED_SHARE * new Set(firstLines).size;
  return keepsAll ? [""] : tagged.map(([tag]) => tag);
}
