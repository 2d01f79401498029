// What plain JavaScript passes to a public function gets its obvious meaning, or a clear error.

import type { Catalog } from "./catalog.ts";
import { refuseLosses } from "./lost_fields.ts";
import { createMessage, isHeader, type Message } from "./message.ts";

/** Such as `Number`, `Promise` or `ArrayBuffer`. Unlike `instanceof`, this holds across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function refuse(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, not ${kindOf(value).toLowerCase()}`);
}

export function asString(value: unknown, name: string): string {
  return typeof value === "string" ? value : refuse(name, "a string", value);
}

/** One string means a list of one. */
export function asStrings(value: unknown, name: string): string[] {
  if (!Array.isArray(value)) {
    return typeof value === "string" ? [value] : refuse(name, "a list of strings", value);
  }
  for (const item of value) if (typeof item !== "string") asString(item, "each of " + name);
  return value;
}

/** A plain view of the same memory, even for a `Buffer`, whose `slice` does not copy. */
export function asBytes(value: unknown, wanted = "bytes", name = "the file's content"): Uint8Array {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return kindOf(value).endsWith("ArrayBuffer")
    ? new Uint8Array(value as ArrayBuffer)
    : refuse(name, wanted, value);
}

export function asContent(value: unknown): string | Uint8Array {
  return typeof value === "string" ? value : asBytes(value, "text or bytes");
}

/** A copy with every field, which shares the lists. `null` counts as absent. */
export function asMessage(value: unknown): Message {
  const given = value as Message;
  if (!given || typeof given !== "object") refuse("a message", "an object with a msgid", value);
  const { previous } = given;
  const message = createMessage({
    msgctxt: optional(asString, given.msgctxt, "msgctxt"),
    msgid: asString(given.msgid, "msgid"),
    msgidPlural: optional(asString, given.msgidPlural, "msgidPlural"),
    msgstr: optional(asStrings, given.msgstr?.length === 0 ? null : given.msgstr, "msgstr"),
    comments: optional(asStrings, given.comments, "comments"),
    extractedComments: optional(asStrings, given.extractedComments, "extractedComments"),
    references: optional(asStrings, given.references, "references"),
    flags: optional(asStrings, given.flags, "flags"),
    previous: previous
      ? {
        msgctxt: optional(asString, previous.msgctxt, "previous.msgctxt"),
        msgid: asString(previous.msgid, "previous.msgid"),
        msgidPlural: optional(asString, previous.msgidPlural, "previous.msgidPlural"),
      }
      : undefined,
    obsolete: !!given.obsolete,
    domain: optional(asString, given.domain, "domain"),
    line: given.line ?? undefined,
  });
  refuseLosses(given, message);
  return message;
}

function optional<T>(read: (value: unknown, name: string) => T, value: unknown, name: string) {
  return value === undefined || value === null ? undefined : read(value, name);
}

/** The catalog's own list, with its messages unchecked. */
export function messagesOf(catalog: Catalog, name = "the catalog"): Message[] {
  return Array.isArray(catalog?.messages)
    ? catalog.messages
    : refuse(name, "{ messages: [...] }, as parsePo gives", catalog);
}

/** A copy whose messages have every field. */
export function asCatalog(catalog: Catalog, name = "the catalog"): Catalog {
  const messages = Array.from(messagesOf(catalog, name), (message, index) => {
    try {
      return asMessage(message);
    } catch (error) {
      throw new TypeError(`messages[${index}] of ${name}: ${(error as Error).message}`);
    }
  });
  // Other libraries keep the header beside the messages.
  const beside = ["header", "headers"]
    .find((field) => Object.keys(catalog[field as keyof Catalog] ?? {}).length > 0);
  if (beside && !messages.some(isHeader)) {
    throw new TypeError(`${name} has no field ${beside}, so it would be lost: use setHeader`);
  }
  return { ...catalog, messages };
}
