import { placeholderPattern } from "../format/pieces/placeholders.ts";
import { alignTokens, type Token } from "../merge/words/changes.ts";

/** A stretch of text. A marked one is not in the other version. */
export interface Span {
  text: string;
  isMarked: boolean;
}

/** Aligning takes quadratic time, so more pairs of tokens than this are marked as one change. */
const ALIGNMENT_LIMIT = 1_000_000;

/** In scripts without spaces, each character counts as a word. */
const UNSPACED = ["Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar", "Tibetan"]
  .map((script) => `\\p{sc=${script}}`).join("");

/** Unlike the tokens of guessing, these cover every character, as a reviewer must see a lost space. */
const TOKEN = new RegExp(
  String
    .raw`${placeholderPattern().source}|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}]){1,200}|[^]\p{M}{0,20}`,
  "gu",
);

/** Both texts, cut into what they share and what differs. */
export function markWords(before: string, after: string): [before: Span[], after: Span[]] {
  const changes = alignTokens(tokensOf(before), tokensOf(after), ALIGNMENT_LIMIT);
  return [
    spansOf(before, changes.map(({ removed }) => removed)),
    spansOf(after, changes.map(({ added }) => added)),
  ];
}

function tokensOf(whole: string): Token[] {
  return Array.from(
    whole.matchAll(TOKEN),
    ({ 0: text, index }) => ({
      text,
      key: text,
      isWord: true,
      start: index,
      end: index + text.length,
    }),
  );
}

function spansOf(text: string, runs: Token[][]): Span[] {
  const spans: Span[] = [];
  let done = 0;
  for (const run of runs.filter(({ length }) => length > 0)) {
    const { start } = run[0], { end } = run.at(-1)!;
    const shared = text.slice(done, start), marked = text.slice(start, end);
    // Neighbouring words read better as one change.
    if (spans.length > 0 && (shared === " " || shared === "")) {
      spans.at(-1)!.text += shared + marked;
    } else spans.push({ text: shared, isMarked: false }, { text: marked, isMarked: true });
    done = end;
  }
  return [...spans, { text: text.slice(done), isMarked: false }].filter(({ text }) => text !== "");
}
