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
