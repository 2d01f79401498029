import { findHeader } from "../../catalog/header.ts";
import { isKnownLanguage, primaryCode } from "../../locale/names.ts";
import { areDifferentLanguages } from "../../locale/same_language.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { finding, type Findings } from "../finding.ts";
import { sourceTexts } from "../source_text.ts";

const LEAST_COPIES = 5, LEAST_SHARE = 0.9;

/** Names and single words are often the same in two languages, so only phrases count. */
const PHRASE = /\p{L} \p{Ll}{3}/u;

/** Words that English phrases often have, and those of other languages do not. */
const ENGLISH = /\b(?:the|this|that|your?|and|with|not|from|cannot)\b/i;

/** The share of phrases that must have one. Lists of names, which are often copied, stay below it. */
const LEAST_ENGLISH = 0.1;

/** Some tools export the source for what is not translated, and the catalog then counts as done. */
export function checkSourceCopies(
  { messages, compiled, language, settings: { sourceLanguage } }: CheckedCatalog,
  findings: Findings<"source-copied">,
): void {
  const mostOthers = compiled.length * (1 - LEAST_SHARE), copies: string[] = [];
  let others = 0;
  for (const entry of compiled) {
    if (!PHRASE.test(entry.msgid)) continue;
    const sources = sourceTexts(entry);
    if (entry.msgstr.every((text) => sources.includes(text))) copies.push(entry.msgid);
    else if (++others > mostOthers) return;
  }
  const phrases = copies.length + others;
  if (copies.length < LEAST_COPIES || copies.length / phrases < LEAST_SHARE) return;
  if (!isKnownLanguage(language) || primaryCode(language) === "en") return;
  // Unless the set says, the msgids may be in this very language.
  const isForeign = sourceLanguage === undefined
    ? copies.filter((text) => ENGLISH.test(text)).length >= copies.length * LEAST_ENGLISH
    : areDifferentLanguages(sourceLanguage, language);
  if (!isForeign) return;
  const cause = `${copies.length} of the ${phrases} translated phrases are copies of their source`;
  findings.push(finding(findHeader(messages) ?? compiled[0], "source-copied", cause, {
    severity: "warning",
    hint: "empty them, so that they count as untranslated; " +
      'or set "sourceLanguage" in msgkit.json if the msgids are in this language',
  }));
}
