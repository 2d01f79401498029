import { type Catalog, type Domain, splitDomains } from "../catalog/catalog.ts";
import { catalogError } from "../catalog/diagnostic.ts";
import { sameList } from "../catalog/compare.ts";
import { addFlags, flagReader } from "../catalog/flags.ts";
import { lazy } from "../catalog/lazy.ts";
import { createMessage, hasHeaderKey, type Message } from "../catalog/message.ts";
import type { MessageIndex } from "../catalog/message_index.ts";
import { charsetOf } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { OPAQUE } from "../charset/registry.ts";
import { assumedUsage } from "../check/plural.ts";
import { FORM_LIMIT, readPluralForms } from "../plural/plural_forms.ts";
import { type MergeInputs, unifyCharsets } from "./charsets.ts";
import {
  commentedGuess,
  type EntryContext,
  mergeEntry,
  obsoleteEntry,
  unmatchedEntry,
} from "./entry.ts";
import { type Guesser, type Match, matchMessages } from "./match.ts";
import type { MergeOptions } from "./options.ts";

export type MsgmergeOptions = Omit<MergeOptions, "guess">;

/** Ways of merging that `msgmerge` lacks. */
interface Gentleness {
  guesser?: Guesser | undefined;
  /** A guess becomes a comment on an untranslated entry. */
  guessesAsComments?: boolean;
  /** Obsolete entries stay whole, and a reworded message keeps the flags of other tools. */
  keepsMore?: boolean;
}

/** One domain of a merge's result, and how it came about. */
export interface MergedDomain {
  name: string | undefined;
  /** One for each template entry, and for the header even when the template has none. */
  matches: Match[];
  /** The entries that follow the template. */
  current: Message[];
  /** The old entries that nothing matched, now obsolete. */
  unused: Message[];
}

export interface MergeDetails {
  inputs: MergeInputs;
  domains: MergedDomain[];
  /** The result. It shares arrays with the inputs. */
  messages: Message[];
}

/** `oldIndex` spares indexing `old` again. It is used if there is one domain, and no conversion. */
export function mergeInDetail(
  old: Catalog,
  template: Catalog,
  options: MsgmergeOptions & Gentleness,
  oldIndex?: MessageIndex,
): MergeDetails {
  const inputs = unifyCharsets(old, template, options.compendia ?? []);
  if (oldIndex && inputs.old === old.messages && hasOneDomain(old) && hasOneDomain(template)) {
    inputs.oldIndex = oldIndex;
  }
  return mergeUnified(inputs, scoringCharset(inputs), old.file, options);
}

function hasOneDomain({ messages }: Catalog): boolean {
  return splitDomains(messages).length === 1;
}

/** The charset in whose bytes and characters likeness is measured. */
export function scoringCharset({ old, compendia }: MergeInputs): Charset {
  return charsetOf(old.length > 0 ? old : compendia[0] ?? [], OPAQUE);
}

/** Merges inputs that are in one charset already. */
export function mergeUnified(
  inputs: MergeInputs,
  charset: Charset,
  file: string | undefined,
  options: MsgmergeOptions & Gentleness,
): MergeDetails {
  const { fuzzyThreshold: threshold, fuzzy = true, guesser } = options;
  if (threshold !== undefined && !(threshold >= 0 && threshold <= 1)) {
    throw new RangeError("fuzzyThreshold must be from 0 to 1");
  }
  const meaningOf = flagReader();
  // Every domain of a compendium serves every domain of the merge.
  const compendia = inputs.compendia.flatMap(splitDomains).map(({ messages }) => messages);
  const domains = pairDomains(inputs, options.multiDomain).map(([{ name, messages }, wanted]) => {
    const matches = wanted === undefined ? [] : matchMessages(
      wanted.some(hasHeaderKey) ? wanted : [createMessage({ msgid: "" })].concat(wanted),
      messages,
      compendia,
      { fuzzy, threshold, guesser, charset, oldIndex: inputs.oldIndex, formerly: inputs.formerly },
    );
    const header = matches.find((match) => hasHeaderKey(match.wanted))?.source;
    // gettext takes the plural rule even from a header that is obsolete.
    const oldHeader = messages.find(hasHeaderKey);
    return mergeDomain(matches, messages, {
      meaningOf,
      keepPrevious: options.previous ?? false,
      language: options.language,
      domain: name,
      formCount: lazy(() => countForms(oldHeader, file)),
      resultFormCount: lazy(() => countForms(header, file)),
      pluralUsage: lazy(() => assumedUsage(oldHeader?.msgstr[0] ?? "")),
    }, options);
  });
  const parts = domains.map(({ current, unused }) => current.concat(unused));
  return { inputs, domains, messages: parts.length === 1 ? parts[0] : parts.flat() };
}

/** Each domain of the result: its old messages, and its template if it has one. */
function pairDomains(inputs: MergeInputs, multiDomain = false): [Domain, Message[] | undefined][] {
  const old = splitDomains(inputs.old), template = splitDomains(inputs.template);
  if (multiDomain) {
    const [{ messages: wanted }] = template;
    return old.map((domain) => [domain, domain.messages.length > 0 ? wanted : undefined]);
  }
  const unpaired = new Map(old.map((domain) => [domain.name, domain]));
  const pairs = template.map(({ name, messages }): [Domain, Message[] | undefined] => {
    const domain = unpaired.get(name) ?? { name, messages: [] };
    unpaired.delete(name);
    return [domain, messages];
  });
  for (const domain of unpaired.values()) pairs.push([domain, undefined]);
  return pairs;
}

function mergeDomain(
  matches: Match[],
  old: Message[],
  context: EntryContext,
  { guessesAsComments, keepsMore }: Gentleness,
): MergedDomain {
  const used = new Set<Message | undefined>();
  for (let i = 0; i < matches.length; i++) if (!matches[i].isGuess) used.add(matches[i].source);
  const current: Message[] = [], altered: Message[] = [];
  for (let i = 0; i < matches.length; i++) {
    const { wanted, source, isGuess, repair } = matches[i];
    if (!source) {
      if (!hasHeaderKey(wanted)) current.push(unmatchedEntry(wanted, context));
    } else if (isGuess && guessesAsComments) {
      current.push(commentedGuess(wanted, source, context, repair));
    } else {
      const entry = mergeEntry(wanted, source, isGuess, context);
      const repaired = repair?.(entry.msgstr);
      if (repaired && !sameList(repaired, entry.msgstr)) {
        entry.msgstr = repaired;
        altered.push(source);
      }
      // Other tools keep a message's state in flags of their own. A look-alike has no claim to them.
      const { unknown } = context.meaningOf(source.flags);
      if (unknown.length > 0 && (!isGuess || keepsMore && !used.has(source))) {
        entry.flags = addFlags(entry.flags, unknown);
      }
      if (isGuess) used.add(source);
      current.push(entry);
    }
  }
  if (altered.length > 0) {
    // What the translator wrote outlives a repair: as an obsolete entry, unless it is still in use.
    for (const source of altered) used.delete(source);
    for (const { source, isGuess } of matches) if (!isGuess) used.add(source);
  }
  const unused = old.filter((message) => !used.has(message))
    .map((message) => keepsMore && message.obsolete ? message : obsoleteEntry(message, context));
  return { name: context.domain, matches, current, unused };
}

function countForms(header: Message | undefined, file: string | undefined): number {
  const count = readPluralForms(header?.msgstr[0] ?? "")?.count ?? 2;
  if (count <= FORM_LIMIT) return Math.max(count, 1);
  throw catalogError("too-many-forms", `nplurals is above the limit of ${FORM_LIMIT}`, {
    file,
    line: header?.line,
    hint: "correct Plural-Forms in the header",
  });
}
