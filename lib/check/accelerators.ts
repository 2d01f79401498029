import type { Message } from "../catalog/message.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { finding, type Findings } from "./finding.ts";

/** What can mark an accelerator: one punctuation character of ASCII. */
export const ACCELERATOR_MARK = /^[!-/:-@[-`{-~]$/;

/** A source with exactly one accelerator mark needs exactly one in its translation. */
export function checkAccelerator(
  entry: Message,
  findings: Findings<"accelerator-missing" | "accelerator-repeated">,
  { settings: { accelerator: mark } }: CheckedCatalog,
): void {
  if (!mark || entry.msgidPlural !== undefined || entry.msgid.split(mark).length !== 2) return;
  const [translation] = entry.msgstr;
  const offsets: number[] = [];
  for (let at = -1; (at = translation.indexOf(mark, at + 1)) >= 0;) {
    if (translation[at + 1] === mark) at++;
    else offsets.push(at);
  }
  if (offsets.length === 0) {
    findings.push(
      finding(entry, "accelerator-missing", `msgstr lacks the accelerator mark ${mark}`, {
        hint: `put ${mark} before the letter that should be the shortcut key`,
      }),
    );
  } else if (offsets.length > 1) {
    const cause = `msgstr has ${offsets.length} accelerator marks, but msgid has one`;
    const hint = `write ${mark}${mark} for a literal ${mark}`;
    findings.push(finding(entry, "accelerator-repeated", cause, { hint, offset: offsets[1] }));
  }
}

/** GTK marks one letter of a label with an underscore, as in `Conte_xt` and `_Open`. */
export function hasUnderscoreAccelerator(source: string, catalog: CheckedCatalog): boolean {
  return source.indexOf("_") === source.lastIndexOf("_") &&
    (/\b[A-Z][a-z]*_[a-z]/.test(source) || catalog.once(hasUnderscoredLabels));
}

function hasUnderscoredLabels({ messages }: CheckedCatalog): boolean {
  return messages.some(({ msgid }) => msgid[0] === "_" && /^_[A-Z][a-z]+(?: |$)/.test(msgid));
}
