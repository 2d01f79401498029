import { type Message, messageKey } from "./message.ts";

/** How many slots a message may try before it is left to the `Map`. */
const PROBES = 8;

/**
 * Finds messages by context and msgid. A `Map` reads every character of every key, which was a
 * quarter of the time of parsing. This looks at a few, and leaves to a `Map` only the messages that
 * are too many alike in those, so the worst case is near the `Map`'s.
 */
export class MessageIndex {
  private readonly messages: Message[] = [];
  private readonly crowded = new Map<string, Message>();
  /** For each slot: 0, or a message's number counted from 1. */
  private slots: Int32Array;
  private shift: number;

  /** More than `expectedCount` messages only make it slower. */
  constructor(expectedCount: number) {
    this.shift = Math.clz32(3 * expectedCount + 8);
    this.slots = new Int32Array(2 ** (32 - this.shift) + PROBES);
  }

  /** The message with the same key as this one. */
  find(message: Message): Message | undefined {
    const slot = this.slotOf(message);
    if (slot < 0) return this.crowded.get(messageKey(message));
    return this.slots[slot] === 0 ? undefined : this.messages[this.slots[slot] - 1];
  }

  /** Adds the message, unless there is one with its key already: then returns that one. */
  add(message: Message): Message | undefined {
    const slot = this.slotOf(message);
    if (slot < 0) {
      const key = messageKey(message), first = this.crowded.get(key);
      if (!first) this.crowded.set(key, message);
      return first;
    }
    if (this.slots[slot] !== 0) return this.messages[this.slots[slot] - 1];
    this.slots[slot] = this.messages.push(message);
    if (2 * this.messages.length > this.slots.length) this.grow();
    return undefined;
  }

  private grow(): void {
    const all = this.messages.splice(0).concat([...this.crowded.values()]);
    this.crowded.clear();
    this.shift -= 2;
    this.slots = new Int32Array(2 ** (32 - this.shift) + PROBES);
    for (let i = 0; i < all.length; i++) this.add(all[i]);
  }

  /** The slot that has the message's key, or else a free one for it, or else -1. */
  private slotOf({ msgctxt, msgid }: Message): number {
    const { slots, messages } = this;
    const hash = msgctxt === undefined
      ? sample(msgid)
      : Math.imul(sample(msgctxt), 31) ^ sample(msgid);
    const first = Math.imul(hash, 0x9e3779b1) >>> this.shift;
    for (let slot = first; slot < first + PROBES; slot++) {
      if (slots[slot] === 0) return slot;
      const held = messages[slots[slot] - 1];
      if (held.msgid === msgid && held.msgctxt === msgctxt) return slot;
    }
    return -1;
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
