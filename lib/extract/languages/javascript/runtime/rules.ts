// The calls of msgkit's runtime that no plain keyword describes: `msg`, `pmsg` and `parts`.

import { hasPartTags, PARTS_NOTE } from "../../../../format/pieces/part_tags.ts";
import { namedPlaceholders } from "../../../core/filled_formats.ts";
import { keywordTable, parseKeyword } from "../../../core/keywords.ts";
import type { RuntimeRules } from "../../../core/runtime_rules.ts";
import { findDescriptorImports } from "./imports.ts";
import { warnOfUnfilled } from "./unfilled.ts";

const PACKAGE = /@msgkit\/gettext(?:@[\w.^~-]+)?(?:\/runtime)?["']/;
const DESCRIPTORS = keywordTable(["msg", "msg:1,2", "pmsg:1c,2", "pmsg:1c,2,3"]);

/** Another library's `parts` splits a date, a path or a route such as `/users/{id}`. */
function isForParts(text: string): boolean {
  const isRoute = text.includes("/") && !/\s/.test(text);
  return hasPartTags(text) || !isRoute && namedPlaceholders(text).length > 0;
}

export const runtimeRules: RuntimeRules = {
  tentative: new Map([["parts", [{ ...parseKeyword("parts")[1], accepts: isForParts }]]]),
  imported: DESCRIPTORS,
  findImports: findDescriptorImports,
  isImportedIn: (text) => PACKAGE.test(text),
  review(occurrence, call, advise) {
    const { singular, plural, comments = [] } = occurrence;
    const isParts = call.keyword === "parts", isDescriptor = DESCRIPTORS.has(call.keyword);
    const role = isParts ? "parts" : isDescriptor ? "descriptor" : "other";
    warnOfUnfilled(occurrence, call, role, advise);
    if (role === "other") return occurrence;
    const isMarked = isParts || hasPartTags(singular.text) || hasPartTags(plural?.text ?? "");
    return {
      ...occurrence,
      isFilled: true,
      comments: isMarked ? comments.concat(PARTS_NOTE) : comments,
    };
  },
};
