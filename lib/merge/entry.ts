import { sameList } from "../catalog/compare.ts";
import { type FlagMeaning, withFuzzy } from "../catalog/flags.ts";
import {
  hasHeaderKey,
  hasTranslation,
  isFuzzy,
  type Message,
  quoteForms,
} from "../catalog/message.ts";
import { numbersToShow, type PluralUsage } from "../check/plural.ts";
import { checkFormatPair } from "../format/compare_strings.ts";
import { formatLanguage } from "../format/registry.ts";
import { mergeHeader } from "./header.ts";
import type { Guess } from "./match.ts";

/** What merging one entry needs to know about the whole merge. */
export interface EntryContext {
  meaningOf(flags: readonly string[]): FlagMeaning;
  keepPrevious: boolean;
  language: string | undefined;
  domain: string | undefined;
  /** The number of plural forms in the old catalog. These three are only asked for when needed. */
  formCount(): number;
  /** The number in the result, whose header may come from a compendium. */
  resultFormCount(): number;
  /** Which numbers select each form of the old catalog. */
  pluralUsage(): PluralUsage | undefined;
}

/** The template's entry with the translation of `match`, which `isGuess` if its key differs. */
export function mergeEntry(
  wanted: Message,
  match: Message,
  isGuess: boolean,
  context: EntryContext,
): Message {
  const had = context.meaningOf(match.flags), has = context.meaningOf(wanted.flags);
  let msgstr = match.msgstr;
  const fuzzy = had.fuzzy || isGuess || wanted.msgidPlural !== match.msgidPlural ||
    (had !== has && (widensRange(had, has) || breaksNewFormat(wanted, msgstr, had, has, context)));
  if (wanted.msgidPlural === undefined) {
    if (msgstr.length > 1) msgstr = [msgstr[0]];
  } else if (match.msgidPlural === undefined) {
    msgstr = new Array<string>(context.resultFormCount()).fill(msgstr[0]);
  }
  if (hasHeaderKey(wanted)) {
    msgstr = msgstr.with(0, mergeHeader(msgstr[0], wanted.msgstr[0], context.language));
  }

  const flags = fuzzy || has.fuzzy ? withFuzzy(wanted.flags, fuzzy) : wanted.flags;
  const { msgctxt, msgid, msgidPlural } = match;
  const keepsPrevious = context.keepPrevious && fuzzy && msgstr[0] !== "";
  return {
    msgctxt: wanted.msgctxt,
    // The same text either way, but comparing a string with itself later is free.
    msgid: msgid === wanted.msgid ? msgid : wanted.msgid,
    msgidPlural: wanted.msgidPlural,
    msgstr,
    comments: match.comments,
    extractedComments: wanted.extractedComments,
    references: wanted.references,
    flags,
    previous: !keepsPrevious
      ? undefined
      : had.fuzzy
      ? match.previous
      : { msgctxt, msgid, msgidPlural },
    obsolete: wanted.obsolete,
    domain: context.domain,
    line: isGuess ? undefined : match.line,
  };
}

function widensRange({ range: old }: FlagMeaning, { range }: FlagMeaning): boolean {
  return old !== undefined && (range === undefined || range.min < old.min || range.max > old.max);
}

/** Whether the translation fails the check of a format that it was not checked against before. */
function breaksNewFormat(
  { msgid, msgidPlural }: Message,
  msgstr: string[],
  had: FlagMeaning,
  has: FlagMeaning,
  context: EntryContext,
): boolean {
  const needsEveryArgument = (form: number) => {
    if (msgstr.length === 1) return true;
    const usage = context.pluralUsage();
    return usage !== undefined && numbersToShow(usage, form, has.range) !== undefined;
  };
  return has.formats.some((name) =>
    !had.formats.includes(name) && msgstr.some((text, form) => {
      const options = { strict: needsEveryArgument(form), tolerant: false };
      return checkFormatPair(formatLanguage(name), msgidPlural ?? msgid, text, options);
    })
  );
}

/** The template's entry when nothing matches it. */
export function unmatchedEntry(wanted: Message, context: EntryContext): Message {
  const entry = copyEntry(wanted, context);
  if (wanted.msgidPlural !== undefined && wanted.msgstr.every((form) => form === "")) {
    entry.msgstr = new Array<string>(context.formCount()).fill("");
  }
  if (!hasTranslation(wanted) || !context.meaningOf(wanted.flags).fuzzy) entry.previous = undefined;
  entry.extractedComments = wanted.extractedComments;
  entry.references = wanted.references;
  return entry;
}

/** The template's entry, untranslated, with a similar message's translation as a comment. */
export function commentedGuess(
  wanted: Message,
  guess: Message,
  context: EntryContext,
  repair?: Guess["repair"],
): Message {
  const entry = unmatchedEntry(wanted, context);
  const { msgid } = repair && isFuzzy(guess) && guess.previous || guess;
  const lines = [`Similar to: ${JSON.stringify(msgid)}`, `Translated as: ${quoteForms(guess)}`];
  if (repair) {
    const forms = mergeEntry(wanted, guess, true, context).msgstr, msgstr = repair(forms);
    if (!sameList(msgstr, forms)) lines.push(`Repaired to: ${quoteForms({ ...guess, msgstr })}`);
  }
  return { ...entry, comments: entry.comments.concat(lines) };
}

/** An old entry that the template no longer has. */
export function obsoleteEntry(unused: Message, context: EntryContext): Message {
  const entry = copyEntry(unused, context);
  entry.obsolete = true;
  entry.line = unused.line;
  return entry;
}

function copyEntry(message: Message, context: EntryContext): Message {
  return {
    msgctxt: message.msgctxt,
    msgid: message.msgid,
    msgidPlural: message.msgidPlural,
    msgstr: message.msgstr,
    comments: message.comments,
    extractedComments: [],
    references: [],
    flags: message.flags,
    previous: message.previous,
    obsolete: false,
    domain: context.domain,
    line: undefined,
  };
}
