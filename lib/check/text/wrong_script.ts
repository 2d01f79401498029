import { lazy } from "../../catalog/lazy.ts";
import { quote } from "../../catalog/diagnostic.ts";
import { findHeader } from "../../catalog/header.ts";
import type { Message } from "../../catalog/message.ts";
import { isKnownLanguage } from "../../locale/names.ts";
import { lettersOf } from "../../locale/script.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { finding, type Findings } from "../finding.ts";
import { contradictsPath } from "../header_language.ts";
import { sourceTexts } from "../source_text.ts";

/** So many entries, spread over the catalog, are looked at. */
const SAMPLE = 50;
const LEAST_SHARE = 0.9;

/** Catalogs in every script have some translations in Latin letters, such as names and units. */
const LEAST_LATIN = 10;

const latinWord = lazy(() => /\p{sc=Latin}{3,}/gu);
const otherWord = lazy(() => /[^\P{L}\p{sc=Latin}\p{sc=Common}]{2,}/gu);

/** A catalog that was copied from another language's, or saved under the wrong name. */
export function checkWritingSystem(
  catalog: CheckedCatalog,
  findings: Findings<"language-mismatch">,
): void {
  const { messages, compiled, language } = catalog;
  const letters = isKnownLanguage(language) ? lettersOf(language) : undefined;
  if (!letters) return;
  const step = Math.ceil(compiled.length / SAMPLE), foreign: string[] = [];
  let own = 0;
  for (let index = 0; index < compiled.length; index += step) {
    const entry = compiled[index];
    if (entry.msgid === "") continue;
    const word = ownWord(entry, otherWord()) ?? ownWord(entry, latinWord());
    if (word === undefined) continue;
    if (!letters.test(word)) foreign.push(word);
    else if (++own > SAMPLE * (1 - LEAST_SHARE) + 1) return;
  }
  const example = foreign.find((word) => word.search(latinWord()) < 0);
  const isPlain = foreign.length >= (example === undefined ? LEAST_LATIN : 1) &&
    foreign.length / (foreign.length + own) >= LEAST_SHARE;
  const header = findHeader(messages);
  // The header's check has then named the other language.
  if (!isPlain || header && contradictsPath(header, catalog)) return;
  const cause = `the translations are in another script than that of ${quote(language)}, as in ` +
    quote(example ?? foreign[0]);
  findings.push(finding(header ?? compiled[0], "language-mismatch", cause, {
    severity: "warning",
    hint: "see whether the file is a copy of another language's, or has the wrong name",
  }));
}

/** The first such word of the translation, unless the source has it too. */
function ownWord(entry: Message, pattern: RegExp): string | undefined {
  const words = entry.msgstr[0].match(pattern);
  if (!words) return undefined;
  const known = new Set(sourceTexts(entry).join("\n").toLowerCase().match(pattern));
  return words.find((word) => !known.has(word.toLowerCase()));
}
