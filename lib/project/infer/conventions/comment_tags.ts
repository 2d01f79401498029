// Which comments the project's tools keep, judged by those that they kept.

import { groupBy } from "../../../catalog/group_by.ts";
import { splitReference } from "../../../catalog/reference.ts";
import type { ExtractSettings } from "../../../extract/core/settings.ts";
import { kindsOfFile, mayBeOfKind } from "../../../extract/kinds_of_file.ts";
import { withUsualSettings } from "../../../extract/usual_settings.ts";
import { lastName } from "../../../files/paths.ts";
import { namesBehind } from "../../search/references.ts";
import { makevarsOptions } from "./autotools.ts";
import type { Convention } from "./convention.ts";

/** Its comments need no tag. KDE's rc.cpp is made from such files. */
function isMarkup(file: string): boolean {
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

export const fromComments: Convention = (tree, set, { config }) => {
  const options = makevarsOptions(tree, set.folder);
  if (config.commentTags || options.has("add-comments")) return undefined;
  const usual = [withUsualSettings<ExtractSettings>({ library: config.library }).commentTag!]
    .flat();
  // A keyword can bring a comment of its own.
  const keywords = options.values("keyword").concat(config.keywords ?? []).join();
  const firstLines = set.messages
    .filter(({ extractedComments, references }) =>
      extractedComments.length > 0 && !references.some((one) => isMarkup(splitReference(one).file))
    )
    .flatMap(({ extractedComments }) => extractedComments[0]?.trim() || [])
    .filter((line) => !keywords.includes('"' + line));
  const others = [...new Set(firstLines)].filter((line) =>
    !usual.some((tag) => line.includes(tag))
  );
  const groups = [...groupBy(others, (line) => TAG.exec(line)?.[0] ?? "")];
  const tagged = groups.filter(([tag, lines]) =>
    tag && (SURE_TAG.test(tag) || lines.length >= ENOUGH)
  );
  const untagged = others.length - tagged.flatMap(([, lines]) => lines).length;
  if (untagged >= ENOUGH && untagged > LEAST_UNTAGGED_SHARE * new Set(firstLines).size) {
    return { config: { commentTags: [""] } };
  }
  const tags = tagged.map(([tag]) => tag);
  return tags.length > 0 ? { config: { commentTags: [...usual, ...tags] } } : undefined;
};
