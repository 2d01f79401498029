import { catalogError } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { isLive, type Message, messageKey } from "../../catalog/message.ts";
import { changesBetween } from "../../changes/changes_between.ts";
import type { CheckLevels } from "../../check/options.ts";
import { Draft } from "./draft.ts";
import type { AppliedFix, FaultyFile } from "./fixes/fixer.ts";
import { allFixers } from "./fixes/table.ts";
import type { PageLayout } from "./lay_out.ts";

interface MendSettings extends Pick<FaultyFile, "isTemplate" | "language"> {
  layout: PageLayout;
  levels: CheckLevels | undefined;
}

/** Applies every fix that the file needs, but for those whose finding is turned off. */
export function mend(
  bytes: Uint8Array,
  file: string,
  { layout, levels, ...facts }: MendSettings,
): { bytes: Uint8Array; fixes: AppliedFix[] } {
  const fixes: AppliedFix[] = [];
  let draft = Draft.open(bytes, layout);
  for (const fixer of allFixers()) {
    const mending = fixer.mend({ bytes, draft, ...facts });
    if (!mending?.bytes || levels?.[mending.code] === "off") continue;
    const mended = Draft.open(mending.bytes, layout);
    // A header that can now be read may name a charset which the bytes do not fit.
    if (!mended) continue;
    if (draft) requireSameTranslations(draft, mended, file);
    [bytes, draft] = [mending.bytes, mended];
    for (const message of mending.done) fixes.push({ file, code: mending.code, message });
  }
  return { bytes, fixes };
}

function requireSameTranslations(before: Draft, after: Draft, file: string): void {
  // In another charset, the same bytes read as other text.
  if (before.saved.charset !== after.saved.charset) return;
  const changes = changesBetween(firstCopies(before), firstCopies(after));
  const harm = changes.find(({ kind, aspects }) =>
    kind !== "annotated" || aspects.includes("translation") || aspects.includes("plural")
  );
  if (!harm) return;
  const message = "mending would change a translation, so the file is left as it is";
  throw catalogError("would-lose", message, { file, hint: "mend it by hand" });
}

function firstCopies({ messages }: Draft): Message[] {
  return [...groupBy(messages.filter(isLive), messageKey).values()].map(([first]) => first);
}
