// The .qm files that Qt's QTranslator reads.

import type { Catalog } from "../../catalog/catalog.ts";
import { catalogError, quote } from "../../catalog/diagnostic.ts";
import { hasHeaderKey, type Message, messageKey } from "../../catalog/message.ts";
import { bigEndian, qtHash } from "./bytes.ts";
import { contextTable } from "./contexts.ts";

const MAGIC = [0x3cb86418, 0xcaef9c95, 0xcd211cbf, 0x60a1bddd];
const SECTION = { hashes: 0x42, messages: 0x69, contexts: 0x2f };
const FIELD = { end: 1, translation: 3, hash: 5, source: 6, context: 7, comment: 8 };

/** Compiles exactly these messages, which are in Unicode. The header has no place in the file. */
export function encodeQm({ messages: all, file }: Catalog): Uint8Array {
  const messages = all.filter((message) => !hasHeaderKey(message));
  for (const message of messages) requireFit(message, file);
  let offset = 0;
  const records = messages.map((message) => {
    const hash = qtHash(codeUnits(message.msgid)), bytes = record(message, hash);
    offset += bytes.length;
    return { hash, bytes, offset: offset - bytes.length };
  });
  const index = records.toSorted((a, b) => a.hash - b.hash)
    .flatMap(({ hash, offset }) => [...bigEndian(hash, 4), ...bigEndian(offset, 4)]);
  const contexts = new Set(messages.map(({ msgctxt }) => msgctxt ?? ""));
  return Uint8Array.from(
    MAGIC.flatMap((word) => bigEndian(word, 4)).concat(
      section(SECTION.hashes, index),
      section(SECTION.messages, records.flatMap(({ bytes }) => bytes)),
      section(SECTION.contexts, contextTable(contexts)),
    ),
  );
}

function requireFit(message: Message, file: string | undefined): void {
  const place = { file, line: message.line }, name = quote(message.msgid);
  if (message.msgidPlural !== undefined) {
    const cause = `message ${name} has plural forms, which msgfmt cannot put in a .qm file`;
    const hint = "give each form an entry of its own, or compile with Qt's lconvert";
    throw catalogError("unsupported-plural", cause, { ...place, hint });
  }
  const foreign = /[\u0100-\u{10ffff}]/u.exec(messageKey(message))?.[0];
  if (foreign === undefined) return;
  const cause = `message ${name} holds ${quote(foreign)}, but keys in a .qm file are ISO-8859-1`;
  const hint = "keep msgids and contexts in ASCII, or compile with Qt's lconvert";
  throw catalogError("unencodable-character", cause, { ...place, hint });
}

function record({ msgctxt = "", msgid, msgstr }: Message, hash: number): number[] {
  const latin1 = (text: string) => codeUnits(text + "\0");
  return tagged(FIELD.translation, codeUnits(msgstr[0]).flatMap((unit) => bigEndian(unit, 2)))
    .concat(
      tagged(FIELD.comment, latin1("")),
      tagged(FIELD.source, latin1(msgid)),
      tagged(FIELD.context, latin1(msgctxt)),
      [FIELD.hash, ...bigEndian(hash, 4), FIELD.end],
    );
}

function codeUnits(text: string): number[] {
  return text.split("").map((unit) => unit.charCodeAt(0));
}

function tagged(tag: number, bytes: number[]): number[] {
  return [tag, ...bigEndian(bytes.length, 4)].concat(bytes);
}

function section(tag: number, bytes: number[]): number[] {
  return bytes.length === 0 ? [] : tagged(tag, bytes);
}
