// How many words a translator has to read in a message.

import { lazy } from "../catalog/lazy.ts";
import { decodeEntities } from "../format/pieces/entities.ts";
import { type Piece, splitMessage } from "../format/pieces/split.ts";
import type { Message } from "../catalog/message.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { messageSyntax } from "./message_syntax.ts";
import { sourceTexts } from "./source_text.ts";

/** The commonest pieces. They are taken out without the splitter, which is ten times as slow. */
const SIMPLE = /(?<![%~$])%(?:\(\w+\))?[sdr](?![\w-])|(?<!\S)`[\w%]+`(?=[\s.,:]|$)/g;
/** Every piece that is no word has one of these. */
const SIGN = /[%{}<&$@`|[~]|--|:\S|_\b/;
/** Most sources have only punctuation beyond ASCII, and need no pattern of Unicode's. */
const BEYOND_ASCII = /[\xaa\xb5\xba\xc0-\u1fff\u2070-\uffff]/;
/** Scripts without spaces. A dictionary would find their words, but each runtime has another. */
const unspaced = lazy(() =>
  /(?=\p{L})[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu
);

/** The words of the msgid and the plural one. `known` spares catalogs that share texts the work. */
export function countWords(
  entry: Message,
  catalog: CheckedCatalog,
  known: Map<string, number>,
): number {
  const texts = sourceTexts(entry);
  const plain = texts.join(" ").replace(SIMPLE, " ");
  if (!SIGN.test(plain)) return wordsIn(plain);
  const syntax = messageSyntax(entry, catalog), key = JSON.stringify([syntax, texts]);
  if (!known.has(key)) {
    const prose = texts.map((text) => splitMessage(text, syntax).map(proseOf).join(""));
    known.set(key, wordsIn(prose.join(" ")));
  }
  return known.get(key)!;
}

function proseOf({ kind, text }: Piece): string {
  // An identifier may be a word with an accelerator, and ICU doubles the apostrophe of a word.
  if (kind === "text" || kind === "identifier" || text === "''") return text;
  return kind === "entity" ? decodeEntities(text).replace(/^&.+/, " ") : " ";
}

function wordsIn(prose: string): number {
  const words = BEYOND_ASCII.test(prose)
    ? prose.replace(unspaced(), " x ").match(/\p{L}\S*/gu)
    : prose.match(/[a-z]\S*/gi);
  return words?.length ?? 0;
}
