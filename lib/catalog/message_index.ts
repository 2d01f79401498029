import { type Message, messageKey } from "./message.ts";

const CROWDED = -1;

/**
 * Finds messages by context and msgid. A `Map` reads every character of every key, which was a
 * quarter of the time of parsing. This looks at a few, and leaves to a `Map` only the messages that
 * those do not tell apart, so the worst case is the `Map`'s.
 */
export class MessageIndex {
  private readonly messages: Message[] = [];
  private readonly crowded = new Map<string, Message>();
  /** For each slot: 0, one message's number counted from 1, or `CROWDED`. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  /** More than `expectedCount` messages only make it slower. */
  constructor(expectedCount: number) {
    this.shift = Math.clz32(8 * expectedCount + 8);
    this.slots = new Int32Array(2 ** (32 - this.shift));
  }

  /** The message with the same key as this one. */
  find(message: Message): Message | undefined {
    const number = this.slots[this.slotOf(message)];
    if (number === CROWDED) return this.crowded.get(messageKey(message));
    const held = number === 0 ? undefined : this.messages[number - 1];
    return held?.msgid === message.msgid && held.msgctxt === message.msgctxt ? held : undefined;
  }

  /** Adds the message, unless there is one with its key already: then returns that one. */
  add(message: Message): Message | undefined {
    const slot = this.slotOf(message), number = this.slots[slot];
    if (number === 0) {
      this.slots[slot] = this.messages.push(message);
      return undefined;
    }
    if (number !== CROWDED) {
      this.crowded.set(messageKey(this.messages[number - 1]), this.messages[number - 1]);
      this.slots[slot] = CROWDED;
    }
    const key = messageKey(message), first = this.crowded.get(key);
    if (!first) this.crowded.set(key, message);
    return first;
  }

  private slotOf({ msgctxt, msgid }: Message): number {
    const hash = msgctxt === undefined
      ? sample(msgid)
      : Math.imul(sample(msgctxt), 31) ^ sample(msgid);
    return Math.imul(hash, 0x9e3779b1) >>> this.shift;
  }
}

function sample(text: string): number {
  const { length } = text;
  if (length === 0) return 0;
  return length ^ text.charCodeAt(0) << 5 ^ text.charCodeAt(length >> 2) << 9 ^
    text.charCodeAt(length >> 1) << 14 ^ text.charCodeAt(length - 1 - (length >> 3)) << 19 ^
    text.charCodeAt(length - 1) << 23;
}

/** Of messages with the same key, the first is found. */
export function indexMessages(messages: readonly Message[]): MessageIndex {
  const index = new MessageIndex(messages.length);
  for (let i = 0; i < messages.length; i++) index.add(messages[i]);
  return index;
}
