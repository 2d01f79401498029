import { splitDomains } from "../catalog/catalog.ts";
import { withFuzzy } from "../catalog/flags.ts";
import { replaceCharset } from "../catalog/header.ts";
import { createMessage, hasHeaderKey, type Message, textMatches } from "../catalog/message.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { charsetOf } from "./catalog_charset.ts";
import type { Charset } from "./charset.ts";
import { reinterpret } from "./convert.ts";
import { findCharset } from "./registry.ts";

/** Declares ASCII if the text allows it. A file name with a space needs Unicode's marks around it. */
export function stampIfAscii(messages: Message[]): Message[] {
  const needsMore = (message: Message) =>
    textMatches(message, NON_ASCII) || message.references.some((name) => /[ \t]/.test(name));
  if (messages.some(needsMore)) return messages;
  const source = charsetOf(messages), ascii = findCharset("ASCII")!;
  const withByteNames = messages.map((message) =>
    message.references.some((name) => NON_ASCII.test(name))
      ? { ...message, references: message.references.map((n) => reinterpret(n, source, ascii)) }
      : message
  );
  return stampCharset(withByteNames, ascii);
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
