// Whether a translation still fits its message after a rename.

import { sameList } from "../../catalog/compare.ts";
import { readFlags } from "../../catalog/flags.ts";
import type { Message } from "../../catalog/message.ts";
import { checkMessages } from "../../check/check_messages.ts";
import { sourceTexts } from "../../check/source_text.ts";
import { type Placeholder, readPlaceholders } from "../../format/pieces/placeholders.ts";
import { formatLanguage } from "../../format/registry.ts";

const ABOUT_FIT = /^(?:format-|icu-|placeholder-|newline-|markup-tag)/;
const ICU_BRANCHES = /\{\s*\w+\s*,\s*(?:plural|select)/;

/** Why the translation does not fit `entry`, if it did fit `origin` in that respect. */
export function newMisfit(origin: Message, entry: Message, header: Message[]): string | undefined {
  const known = new Set(fitFindings(origin, header).map(({ kind }) => kind));
  return fitFindings(entry, header).find(({ kind }) => !known.has(kind))?.message ??
    brokenFormat(origin, entry) ?? changedPlaceholders(origin, entry);
}

export function failsItsFormat(entry: Message, header: Message[]): boolean {
  return fitFindings(entry, header).some(({ kind }) => kind.startsWith("format-"));
}

function fitFindings(entry: Message, header: Message[]): { kind: string; message: string }[] {
  return checkMessages([...header, { ...entry, obsolete: false }], { purpose: "full" })
    .flatMap((found) =>
      found.entry && ABOUT_FIT.test(found.code)
        ? { kind: `${found.code} ${found.form}`, message: found.message }
        : []
    );
}

/** The checks let any translation of an invalid format string pass. */
function brokenFormat(origin: Message, entry: Message): string | undefined {
  const broken = readFlags(entry.flags).formats.find((name) => {
    const isValid = (text: string) => !formatLanguage(name).parse(text, "source").problem;
    return sourceTexts(origin).every(isValid) && !sourceTexts(entry).every(isValid);
  });
  return broken && `the new text is not valid as ${broken}-format`;
}

/** Without a flag, the checks miss a placeholder that the source has lost, or has twice. */
function changedPlaceholders(origin: Message, entry: Message): string | undefined {
  if (ICU_BRANCHES.test(origin.msgid) || ICU_BRANCHES.test(entry.msgid)) return undefined;
  const isFlagged = readFlags(entry.flags).formatStates.size > 0;
  const placeholdersOf = (text: string) => {
    const all = readPlaceholders(text);
    const keysOf = (...syntaxes: Placeholder["syntax"][]) =>
      all.filter(({ syntax }) => syntaxes.includes(syntax)).map(({ key }) => key);
    const braced = all.filter(({ syntax, isCertain }) => syntax === "braced" && isCertain);
    const names = [...new Set(braced.map(({ key }) => key).sort())];
    if (isFlagged) return names;
    // Only placeholders without a name or a number depend on their order.
    const isOrdered = all.every(({ position }) => position === undefined);
    const printf = isOrdered ? keysOf("printf") : keysOf("printf").sort();
    return [...printf, ...keysOf("named", "numbered").sort(), ...names];
  };
  const [was, now, translated] = [
    origin.msgidPlural ?? origin.msgid,
    entry.msgidPlural ?? entry.msgid,
    entry.msgstr.at(-1)!,
  ].map(placeholdersOf);
  if (sameList(was, now) || sameList(translated, now)) return undefined;
  const list = (keys: string[]) => keys.join(" ") || "none";
  return `the placeholders change from ${list(was)} to ${list(now)}`;
}
