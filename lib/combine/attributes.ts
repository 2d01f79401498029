// Selects messages by their state and changes that state, as `msgattrib` does.

import { withFuzzy } from "../catalog/flags.ts";
import { hasHeaderKey, hasTranslation, isFuzzy, type Message } from "../catalog/message.ts";
import { byteKey, decodedDomains, joinDomains } from "./domains.ts";

const STATES = {
  "translated": hasTranslation,
  "untranslated": (message: Message) => !hasTranslation(message),
  "fuzzy": isFuzzy,
  "not-fuzzy": (message: Message) => !isFuzzy(message),
  "obsolete": (message: Message) => message.obsolete,
  "not-obsolete": (message: Message) => !message.obsolete,
};

export type State = keyof typeof STATES;

/** Changes to make, in this order. */
interface Changes {
  setFuzzy?: boolean;
  /** A translated message that becomes fuzzy gets its own source as previous strings. */
  addPrevious?: boolean;
  clearFuzzy?: boolean;
  /** A live message that stops being fuzzy loses its translation. */
  empty?: boolean;
  setObsolete?: boolean;
  clearObsolete?: boolean;
  clearPrevious?: boolean;
}

export interface AttributeOptions extends Changes {
  /** Keeps only the header and the messages that are in every one of these states. */
  keep?: State[];
  /** Changes only the messages that are also here. */
  only?: Message[] | undefined;
  /** Leaves unchanged the messages that are also here. */
  except?: Message[] | undefined;
}

/** Selects messages, and then changes them. */
export function applyAttributes(all: Message[], options: AttributeOptions): Message[] {
  const { keep = [] } = options;
  const only = options.only && keysByDomain(options.only);
  const except = options.except && keysByDomain(options.except);
  const isKept = (message: Message) =>
    hasHeaderKey(message) || keep.every((state) => STATES[state](message));
  const domains = decodedDomains(all).map(({ name, messages, charset }) => ({
    name,
    messages: messages.filter(isKept).map((message) => {
      const isIn = (keys: Keys) => keys.get(name)?.has(byteKey(message, charset));
      return only && !isIn(only) || except && isIn(except) ? message : change(message, options);
    }),
  }));
  return joinDomains(domains);
}

type Keys = Map<string | undefined, Set<string>>;

function keysByDomain(all: Message[]): Keys {
  return new Map(
    decodedDomains(all).map((
      { name, messages, charset },
    ) => [name, new Set(messages.map((message) => byteKey(message, charset)))]),
  );
}

function change(original: Message, changes: Changes): Message {
  const message = { ...original }, isOrdinary = !hasHeaderKey(message);
  if (changes.setFuzzy && !isFuzzy(message)) {
    const { msgctxt, msgid, msgidPlural } = message;
    if (changes.addPrevious && isOrdinary && hasTranslation(message)) {
      message.previous = { msgctxt, msgid, msgidPlural };
    }
    message.flags = withFuzzy(message.flags, true);
  }
  if (changes.clearFuzzy && isFuzzy(message)) {
    if (changes.empty && !message.obsolete) message.msgstr = message.msgstr.map(() => "");
    message.flags = withFuzzy(message.flags, false);
  }
  if (changes.setObsolete && isOrdinary) message.obsolete = true;
  if (changes.clearObsolete) message.obsolete = false;
  if (changes.clearPrevious) message.previous = undefined;
  return message;
}
