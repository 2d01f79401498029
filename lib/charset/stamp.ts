import { splitDomains } from "../catalog/catalog.ts";
import { withFuzzy } from "../catalog/flags.ts";
import { replaceCharset } from "../catalog/header.ts";
import { createMessage, hasHeaderKey, type Message, textMatches } from "../catalog/message.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { charsetOf } from "./catalog_charset.ts";
import type { Charset } from "./charset.ts";
import { reinterpret } from "./convert.ts";
import { findCharset } from "./registry.ts";

const UNUSUAL_NAME = /[ \t\x80-\uffff]/;

/** Declares ASCII if the text allows it. A file name with a space needs Unicode's marks around it. */
export function stampIfAscii(messages: Message[]): Message[] {
  let hasByteNames = false;
  for (let i = 0; i < messages.length; i++) {
    const message = messages[i], { references } = message;
    if (textMatches(message, NON_ASCII)) return messages;
    for (let j = 0; j < references.length; j++) {
      if (!UNUSUAL_NAME.test(references[j])) continue;
      if (/[ \t]/.test(references[j])) return messages;
      hasByteNames = true;
    }
  }
  const source = charsetOf(messages), ascii = findCharset("ASCII")!;
  const withByteNames = (message: Message): Message => ({
    ...message,
    references: message.references.map((name) => reinterpret(name, source, ascii)),
  });
  return stampCharset(hasByteNames ? messages.map(withByteNames) : messages, ascii);
}

/** Makes each domain's header name the charset and not be fuzzy, adding one where it lacks. */
export function stampCharset(messages: Message[], { name }: Charset): Message[] {
  const stamp = (header: Message): Message => ({
    ...header,
    msgstr: header.msgstr.with(0, replaceCharset(header.msgstr[0], name)),
    flags: withFuzzy(header.flags, false),
  });
  const text = `Content-Type: text/plain; charset=${name}\nContent-Transfer-Encoding: 8bit\n`;
  const domains = splitDomains(messages).map(({ name: domain, messages }) => {
    const index = messages.findIndex(hasHeaderKey);
    if (index >= 0) return messages.with(index, stamp(messages[index]));
    if (messages.length === 0) return messages;
    return [createMessage({ msgid: "", msgstr: [text], domain })].concat(messages);
  });
  return domains.length === 1 ? domains[0] : domains.flat();
}
