import { catalogError } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { NON_ASCII } from "../../catalog/text.ts";
import type { Charset } from "../../charset/charset.ts";
import { OPAQUE } from "../../charset/registry.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { Kernel } from "./kernel.ts";

// The 32-bit fields of `Text` in kernel/texts.as.
const START = 0;
const BYTE_COUNT = 1;
const CHARACTER_COUNT = 2;
const CONTEXT = 3;
const FIELD_COUNT = 4;

/** The most text that is sure to fit, with its index, in WebAssembly's 32-bit memory. */
const MAX_MEGABYTES = 60;

/** Copies each msgid into the kernel, both as bytes and as characters, and numbers the contexts. */
export function loadTexts(kernel: Kernel, messages: readonly Message[], charset: Charset): void {
  const texts = new Int32Array(messages.length * FIELD_COUNT);
  const contexts = new Map<string, number>();
  // ASCII msgids, nearly all of them, go in by one native copy that leaves gaps for the others.
  const nonAscii: { index: number; encoded: Uint8Array }[] = [];
  let ascii = "";
  for (let index = 0; index < messages.length; index++) {
    const { msgid, msgctxt } = messages[index];
    const text = index * FIELD_COUNT;
    texts[text + START] = ascii.length;
    if (NON_ASCII.test(msgid)) {
      const encoded = (charset === OPAQUE ? UTF_8 : charset).encode(msgid);
      nonAscii.push({ index, encoded });
      ascii += " ".repeat(encoded.length);
      texts[text + BYTE_COUNT] = texts[text + CHARACTER_COUNT] = encoded.length;
    } else {
      ascii += msgid;
      texts[text + BYTE_COUNT] = texts[text + CHARACTER_COUNT] = msgid.length;
    }
    if (msgctxt !== undefined) {
      if (!contexts.has(msgctxt)) contexts.set(msgctxt, contexts.size + 1);
      texts[text + CONTEXT] = contexts.get(msgctxt)!;
    }
  }

  if (ascii.length > MAX_MEGABYTES * 1e6) {
    throw catalogError(
      "fuzzy-search-too-large",
      `the msgids come to more than ${MAX_MEGABYTES} MB, which is too much for fuzzy matching`,
      { hint: "split the catalog, or turn fuzzy matching off (--no-fuzzy-matching)" },
    );
  }
  kernel.reserveTexts(messages.length, ascii.length);
  const { buffer } = kernel.memory;
  const bytes = new Uint8Array(buffer, kernel.bytesAddress(), ascii.length);
  const characters = new Int32Array(buffer, kernel.charactersAddress(), ascii.length);
  new TextEncoder().encodeInto(ascii, bytes);
  for (const { index, encoded } of nonAscii) bytes.set(encoded, texts[index * FIELD_COUNT + START]);
  characters.set(bytes);
  if (charset !== OPAQUE) {
    for (const { index } of nonAscii) {
      const text = index * FIELD_COUNT;
      const target = characters.subarray(texts[text + START]);
      texts[text + CHARACTER_COUNT] = copyCodePoints(messages[index].msgid, target);
    }
  }
  new Int32Array(buffer, kernel.textsAddress(), texts.length).set(texts);
}

function copyCodePoints(text: string, target: Int32Array): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index)!;
    if (codePoint > 0xffff) index++;
    target[count++] = codePoint;
  }
  return count;
}
