// Which comments the project's tools keep, judged by those that they kept.

import { groupBy } from "../../../catalog/group_by.ts";
import { splitReference } from "../../../catalog/reference.ts";
import type { ExtractSettings } from "../../../extract/core/settings.ts";
import { withUsualSettings } from "../../../extract/usual_settings.ts";
import { joinPath } from "../../../files/paths.ts";
import type { Kind } from "./convention.ts";
import { makeVariables } from "../../sources/make_variables.ts";

/** The comments of these need no tag. KDE's rc.cpp and intltool's NAME.xml.h are made from such. */
const HAS_OWN_COMMENTS =
  /\.(?:ui|glade|xml|kcfg|rc|desktop|blp|policy|json)(?:\.in)*(?:\.h)?$|\brc\.cpp$/;

const TAG = /^(?:\/|@\w+|[A-Z][A-Z\d_]{2,}\b:?|\w+(?: \w+){0,2}:)/;
const SURE_TAG = /^\/|\btrans|i18n|l10n/i;

/** What occurs less often may be an accident. */
const ENOUGH = 3;

export const fromComments: Kind = (tree, set, { config }) => {
  const makevars = makeVariables(tree.read(joinPath(set.folder, "Makevars"))?.text ?? "");
  const options = makevars.get("XGETTEXT_OPTIONS") ?? "";
  if (config.commentTags || /--add-comments|(?:^|\s)-c/.test(options)) return undefined;
  const usual = [withUsualSettings<ExtractSettings>({ library: config.library }).commentTag!]
    .flat();
  // A keyword can bring a comment of its own.
  const keywords = options + (config.keywords ?? []).join();
  const firstLines = set.messages
    .filter(({ references }) =>
      !references.some((place) => HAS_OWN_COMMENTS.test(splitReference(place).file))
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
  if (untagged >= ENOUGH && untagged * 5 > new Set(firstLines).size) {
    return { config: { commentTags: [""] } };
  }
  const tags = tagged.map(([tag]) => tag);
  return tags.length > 0 ? { config: { commentTags: [...usual, ...tags] } } : undefined;
};
