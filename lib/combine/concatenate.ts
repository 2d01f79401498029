import type { Catalog } from "../catalog/catalog.ts";
import { describePlace, type Diagnostic, quote } from "../catalog/diagnostic.ts";
import { flagReader } from "../catalog/flags.ts";
import { headerText } from "../catalog/header.ts";
import {
  hasHeaderKey,
  hasTranslation,
  isFuzzy,
  type Message,
  messageKey,
} from "../catalog/message.ts";
import type { Charset } from "../charset/charset.ts";
import { reinterpret } from "../charset/convert.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { type Alternative, markerFor, mergeAlternatives } from "./alternatives.ts";
import { commonCharset, convertPart, type Part, toPart } from "./common_charset.ts";
import { declareWhereNeeded } from "./declare.ts";
import { decodedDomains, joinDomains } from "./domains.ts";
import { firstDefinition } from "./first_definition.ts";
import { requireMarkableNames } from "./recode.ts";

/** An input, which may repeat messages. */
export interface LabelledCatalog extends Catalog {
  /** Its name in `#-#-#-#-#` lines. */
  label: string;
}

export interface ConcatenateOptions {
  /** Keeps only messages with more definitions than this. The header is kept regardless. */
  moreThan?: number | undefined;
  /** Keeps only messages with fewer definitions than this. */
  lessThan?: number | undefined;
  /** Takes a message's first definition instead of merging them all. */
  useFirst?: boolean | undefined;
  /** The same, for the header alone. */
  useFirstHeader?: boolean | undefined;
  /** As `msgcomm`: fuzzy and empty definitions count too, and the first gives the translation. */
  common?: boolean | undefined;
  /** Leaves out the header. */
  omitHeader?: boolean | undefined;
  /** The result's charset. By default it follows from the inputs'. */
  charset?: Charset | undefined;
}

export interface Concatenation {
  messages: Message[];
  /** Even the errors among these leave a result. */
  diagnostics: Diagnostic[];
}

/** All that the inputs say about one key. */
interface Entry {
  first: Message;
  firstFile: string | undefined;
  /** The definitions that count: the finished ones if there are any, and else the drafts. */
  counted: Message[];
  onlyDrafts: boolean;
  /** Those that go into the result, once they are converted. */
  alternatives: Alternative[];
}

/** The entries of each domain, by key, in order of first appearance. */
type Entries = Map<string | undefined, Map<string, Entry>>;

/** Joins catalogs as `msgcat` does, and unites the definitions of each message as `msguniq` does. */
export function concatenate(
  inputs: LabelledCatalog[],
  options: ConcatenateOptions = {},
): Concatenation {
  const diagnostics: Diagnostic[] = [];
  const parts = inputs.flatMap(({ messages, file, label }) =>
    decodedDomains(messages).map((domain) => ({ ...toPart(domain, file), label }))
  );
  const domains = collectEntries(parts, options.common ? () => false : isDraft, diagnostics);
  const chosen = chooseDefinitions(domains, options);
  // Only what is kept has a say in the charset, or has to fit into it.
  for (const part of parts) part.messages = part.messages.filter((message) => chosen.has(message));
  const charset = options.charset ?? commonCharset(parts, (warning) => diagnostics.push(warning));
  for (const part of parts) {
    requireMarkableNames(part, charset);
    const converted = convertPart(part, charset, options.charset !== undefined);
    // A file name is bytes to the file system, so it is not converted.
    const label = reinterpret(part.label, UTF_8, charset);
    const marker = markerFor(label, part.name, headerText(converted));
    converted.forEach((message, index) => {
      chosen.get(part.messages[index])!.alternatives.push({ message, marker });
    });
  }
  const meaningOf = flagReader();
  const unite = ({ first: { msgidPlural }, alternatives }: Entry): Message => {
    const message = alternatives.length === 1
      ? alternatives[0].message
      : options.common
      ? firstDefinition(alternatives.map(({ message }) => message), meaningOf)
      : mergeAlternatives(alternatives, meaningOf);
    return message.msgidPlural === msgidPlural ? message : { ...message, msgidPlural };
  };
  const united = [...domains].map(([name, entries]) => ({
    name,
    messages: [...entries.values()].filter(({ alternatives }) => alternatives.length > 0).map(
      unite,
    ),
  }));
  return { messages: declareWhereNeeded(joinDomains(united), charset), diagnostics };
}

function collectEntries(
  parts: Part[],
  isDraft: (message: Message) => boolean,
  diagnostics: Diagnostic[],
): Entries {
  const domains: Entries = new Map();
  for (const { name, messages, file } of parts) {
    const entries = domains.get(name) ?? new Map<string, Entry>();
    domains.set(name, entries);
    for (const message of messages) {
      const key = messageKey(message), entry = entries.get(key), draft = isDraft(message);
      if (!entry) {
        entries.set(key, {
          first: message,
          firstFile: file,
          counted: [message],
          onlyDrafts: draft,
          alternatives: [],
        });
        continue;
      }
      if (isPlural(message) !== isPlural(entry.first)) {
        diagnostics.push(pluralConflict(message, file, entry));
      }
      if (draft === entry.onlyDrafts) entry.counted.push(message);
      else if (!draft) {
        entry.counted = [message];
        entry.onlyDrafts = false;
      }
    }
  }
  return domains;
}

/** Each definition that goes into the result, with its entry. */
function chooseDefinitions(domains: Entries, options: ConcatenateOptions): Map<Message, Entry> {
  const { moreThan = 0, lessThan = Infinity, useFirst, useFirstHeader, omitHeader } = options;
  const chosen = new Map<Message, Entry>();
  for (const entries of domains.values()) {
    for (const entry of entries.values()) {
      const { first, counted } = entry;
      const isInRange = counted.length > moreThan && counted.length < lessThan;
      if (hasHeaderKey(first) ? omitHeader : !isInRange) continue;
      const takesOne = useFirst || useFirstHeader && hasHeaderKey(first);
      for (const message of takesOne ? [counted[0]] : counted) chosen.set(message, entry);
    }
  }
  return chosen;
}

function isDraft(message: Message): boolean {
  return !hasTranslation(message) || isFuzzy(message) && !hasHeaderKey(message);
}

function isPlural({ msgidPlural }: Message): boolean {
  return msgidPlural !== undefined;
}

function pluralConflict(message: Message, file: string | undefined, entry: Entry): Diagnostic {
  const [here, there] = isPlural(message) ? ["a", "none"] : ["no", "one"];
  const firstPlace = describePlace({ file: entry.firstFile, line: entry.first.line });
  return {
    severity: "error",
    code: "plural-conflict",
    message: `${quote(message.msgid)} has ${here} plural here, but ${there} at ${firstPlace}`,
    hint: "use the plural in both places, or tell them apart with msgctxt",
    file,
    line: message.line,
  };
}
