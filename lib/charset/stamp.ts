import { splitDomains } from "../catalog/catalog.ts";
import { withFuzzy } from "../catalog/flags.ts";
import { declareCharset } from "../catalog/header.ts";
import { createMessage, isHeader, type Message } from "../catalog/message.ts";

/** Makes each domain's header name the charset and not be fuzzy, adding one where it lacks. */
export function stampCharset(messages: Message[], name: string): Message[] {
  const stamp = (header: Message): Message => ({
    ...header,
    msgstr: header.msgstr.with(0, declareCharset(header.msgstr[0], name)),
    flags: withFuzzy(header.flags, false),
  });
  const text = `Content-Type: text/plain; charset=${name}\nContent-Transfer-Encoding: 8bit\n`;
  const domains = splitDomains(messages).map(({ name: domain, messages }) => {
    const index = messages.findIndex(isHeader);
    if (index >= 0) return messages.with(index, stamp(messages[index]));
    if (messages.length === 0) return messages;
    return [createMessage({ msgid: "", msgstr: [text], domain })].concat(messages);
  });
  return domains.length === 1 ? domains[0] : domains.flat();
}
