import { hasExplicitId } from "../catalog/lingui_ids.ts";
import type { Message } from "../catalog/message.ts";

/** Whether the msgid only names its text, as `home.title` does, and so says nothing about it. */
export function isKey(entry: Message): boolean {
  const { msgid } = entry;
  return hasExplicitId(entry) ||
    /^[\w.:/+-]+$/.test(msgid) && !/^[A-Z][a-z]*[.:]*$/.test(msgid);
}

/** The msgid, and the plural one if there is one. */
export function sourceTexts({ msgid, msgidPlural }: Message): string[] {
  return msgidPlural === undefined ? [msgid] : [msgid, msgidPlural];
}

/** Whether the source or a translation has a match. Most checks start with such a quick look. */
export function someText({ msgid, msgidPlural, msgstr }: Message, pattern: RegExp): boolean {
  if (pattern.test(msgid) || msgidPlural !== undefined && pattern.test(msgidPlural)) return true;
  for (let i = 0; i < msgstr.length; i++) if (pattern.test(msgstr[i])) return true;
  return false;
}
