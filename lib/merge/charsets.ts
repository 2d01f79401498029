import { type Catalog, splitDomains } from "../catalog/catalog.ts";
import { CatalogError, catalogError } from "../catalog/diagnostic.ts";
import { findHeader, headerText } from "../catalog/header.ts";
import {
  isHeader,
  mapText,
  type Message,
  messageKey,
  stringsMatch,
  textMatches,
} from "../catalog/message.ts";
import type { MessageIndex } from "../catalog/message_index.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { charsetOf, headerCharset } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { convertMessages, reinterpret, unknownCharsetError } from "../charset/convert.ts";
import { OPAQUE } from "../charset/registry.ts";
import { UTF_8 } from "../charset/utf8.ts";

/** The inputs of a merge, all in one charset. */
export interface MergeInputs {
  old: Message[];
  template: Message[];
  compendia: Message[][];
  /** An index of `old`, if the caller has one and there is one domain. */
  oldIndex?: MessageIndex | undefined;
  /** Converted entries that are still looked up by their former key, each with what it was. */
  formerly?: ReadonlyMap<Message, Message> | undefined;
}

/** Brings the inputs to one charset: the old catalog's where it can hold them all, else UTF-8. */
export function unifyCharsets(old: Catalog, template: Catalog, compendia: Catalog[]): MergeInputs {
  const convert = (catalogs: Catalog[], charset: Charset) =>
    catalogs.map(({ messages, file }) => convertMessages(messages, charset, file));
  const inUtf8 = (): MergeInputs => {
    const [converted, ...others] = convert([old, ...compendia], UTF_8);
    const formerly = new Map([
      ...findChangedKeys(old.messages, converted),
      ...compendia.flatMap(({ messages }, i) => findChangedKeys(messages, others[i])),
    ]);
    const kept = keepBytes(template.messages, UTF_8);
    return { old: converted, template: kept, compendia: others, formerly };
  };
  if (templateDeclaresUtf8(template)) return inUtf8();

  const declared = old.messages.length > 0 ? declaredBy(old) : sharedCharset(compendia);
  if (compendia.length > 0 && declared === undefined) return inUtf8();
  if (compendia.length > 0 && declared === OPAQUE) {
    throw unknownCharsetError(old.messages, old.file);
  }
  const charset = declared ?? UTF_8;
  // gettext would copy such strings' bytes into the other charset, and garble them.
  const needsUtf8 = charset !== UTF_8 && charset !== OPAQUE &&
    template.messages.some((message) => !isHeader(message) && stringsMatch(message, NON_ASCII));
  if (needsUtf8) return inUtf8();
  try {
    // Compendia that agree on the charset and stand in for the old catalog keep its spelling.
    const others = old.messages.length === 0
      ? compendia.map(({ messages }) => messages)
      : convert(compendia, charset);
    return {
      old: old.messages,
      template: keepBytes(template.messages, charset),
      compendia: others,
    };
  } catch (error) {
    if (error instanceof CatalogError) return inUtf8();
    throw error;
  }
}

/**
 * Conversion turns Shift_JIS's backslash and tilde into yen and overline. In a domain whose keys
 * are all ASCII, gettext still finds such an entry by the key that it had.
 */
function findChangedKeys(before: Message[], after: Message[]): [Message, Message][] {
  if (!splitDomains(before).some(({ messages }) => charsetOf(messages).toUnicode)) return [];
  const converted = splitDomains(after);
  return splitDomains(before).flatMap(({ messages }, domain) => {
    if (messages.some((message) => NON_ASCII.test(messageKey(message)))) return [];
    return messages.map((
      message,
      i,
    ): [Message, Message] => [converted[domain].messages[i], message])
      .filter(([now, then]) => messageKey(now) !== messageKey(then));
  });
}

function declaredBy({ messages }: Catalog): Charset | undefined {
  return headerCharset(headerText(messages));
}

function sharedCharset(catalogs: Catalog[]): Charset | undefined {
  const charsets = new Set(catalogs.map(declaredBy));
  return charsets.size === 1 ? [...charsets][0] : undefined;
}

function templateDeclaresUtf8({ messages, file }: Catalog): boolean {
  let declaresUtf8 = false;
  for (const domain of splitDomains(messages)) {
    const charset = headerCharset(headerText(domain.messages));
    if (charset === OPAQUE) throw unknownCharsetError(domain.messages, file);
    if (charset === UTF_8) declaresUtf8 = true;
    else if (charset && domain.messages.some((message) => textMatches(message, NON_ASCII))) {
      const cause = `a template must be in ASCII or UTF-8, but this one is in ${charset.name}`;
      throw catalogError("template-charset", cause, {
        file,
        line: findHeader(domain.messages)?.line,
        hint: "convert it with msgconv --to-code=UTF-8",
      });
    }
  }
  return declaresUtf8;
}

/** A template is never converted: its comments and file names pass on as bytes. */
function keepBytes(all: Message[], target: Charset): Message[] {
  let source = UTF_8;
  const domains = splitDomains(all).map(({ messages }) => {
    source = charsetOf(messages, source);
    if (source === target) return messages;
    const change = (text: string) => reinterpret(text, source, target);
    return messages.map((message) => ({
      ...mapText(message, change),
      references: message.references.map(change),
    }));
  });
  return domains.length === 1 ? domains[0] : domains.flat();
}
