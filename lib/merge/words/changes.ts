import { splitMessage } from "../../format/pieces/split.ts";

/** A placeholder, tag, option, number, name, word or sign of a msgid. */
export interface Token {
  text: string;
  /** Whether it is an ordinary word. All else is the same in every language. */
  isWord: boolean;
  /** What is compared. A word's case and accelerator do not count. */
  key: string;
  start: number;
  end: number;
}

/** Tokens that gave way to others, between two that stayed. */
export interface Change {
  removed: Token[];
  added: Token[];
  /** The names among each. */
  oldNames: Token[];
  newNames: Token[];
  /** The old text's tokens on each side. Undefined at its ends. */
  before: Token | undefined;
  after: Token | undefined;
}

const LETTERS = String.raw`[\w\xc0-\u0dff]+`;
const TOKEN = new RegExp(
  String.raw`(?:(?<![\w-])--?|&)?${LETTERS}(?:[-.&']${LETTERS})*|[^ ]`,
  "gu",
);

const SHORT_TAG = /^<\/?(?:[a-z]{1,6}|\d+)\/?>$/;
const WORD = /^[&_]?[A-Za-z\xc0-\u1fff\u3040-\ud7ff](?:[-'&]?[a-z\xc0-\u1fff]|-[A-Z])*$/;

/** Aligning takes quadratic time, so a longer stretch counts as one change. */
const ALIGNMENT_LIMIT = 40_000;

export function isName({ text, isWord }: Token): boolean {
  return !isWord && /\w/.test(text);
}

export type Differ = (old: string, wanted: string) => Change[];

/** Finds what differs between two msgids, and remembers it, as every language asks the same. */
export function rememberingDiffer(): Differ {
  const known = new Map<string, { tokens: Token[]; changesTo: Map<string, Change[]> }>();
  const lookUp = (text: string) => {
    let found = known.get(text);
    if (!found) known.set(text, found = { tokens: tokensOf(text), changesTo: new Map() });
    return found;
  };
  return (old, wanted) => {
    const { tokens, changesTo } = lookUp(old);
    let changes = changesTo.get(wanted);
    if (!changes) changesTo.set(wanted, changes = alignTokens(tokens, lookUp(wanted).tokens));
    return changes;
  };
}

/** Placeholders and short tags stay whole. A longer tag, such as `<filename>`, may hold a word. */
function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const cutUpTo = (end: number) => {
    for (const { 0: word, index } of text.slice(at, end).matchAll(TOKEN)) {
      tokens.push(tokenOf(word, at + index));
    }
  };
  for (const piece of /[%{<]/.test(text) ? splitMessage(text) : []) {
    if (piece.kind !== "placeholder" && !(piece.kind === "tag" && SHORT_TAG.test(piece.text))) {
      continue;
    }
    cutUpTo(piece.offset);
    tokens.push(tokenOf(piece.text, piece.offset));
    at = piece.offset + piece.text.length;
  }
  cutUpTo(text.length);
  return tokens;
}

function tokenOf(text: string, start: number): Token {
  const isWord = WORD.test(text), key = isWord ? text.toLowerCase().replace(/[&_]/, "") : text;
  return { text, isWord, key, start, end: start + text.length };
}

/** What differs between two texts, by their longest common run of tokens. */
export function alignTokens(old: Token[], wanted: Token[], limit = ALIGNMENT_LIMIT): Change[] {
  let from = 0, oldEnd = old.length, wantedEnd = wanted.length;
  const agree = (i: number, j: number) => old[i].key === wanted[j].key;
  while (from < oldEnd && from < wantedEnd && agree(from, from)) from++;
  while (from < oldEnd && from < wantedEnd && agree(oldEnd - 1, wantedEnd - 1)) {
    oldEnd--, wantedEnd--;
  }

  const changes: Change[] = [];
  let oldStart = from, wantedStart = from;
  const endChange = (i: number, j: number) => {
    if (i > oldStart || j > wantedStart) {
      const removed = old.slice(oldStart, i), added = wanted.slice(wantedStart, j);
      const oldNames = removed.filter(isName), newNames = added.filter(isName);
      changes.push({
        removed,
        added,
        oldNames,
        newNames,
        before: old[oldStart - 1],
        after: old[i],
      });
    }
    oldStart = i + 1, wantedStart = j + 1;
  };
  const width = wantedEnd - from + 1, size = (oldEnd - from + 1) * width;
  if (size <= limit) {
    const common = new Uint16Array(size),
      cell = (i: number, j: number) => (i - from) * width + j - from;
    for (let i = oldEnd - 1; i >= from; i--) {
      for (let j = wantedEnd - 1, at = cell(i, j); j >= from; j--, at--) {
        common[at] = agree(i, j)
          ? common[at + width + 1] + 1
          : Math.max(common[at + width], common[at + 1]);
      }
    }
    for (let i = from, j = from; i < oldEnd && j < wantedEnd;) {
      if (agree(i, j)) endChange(i++, j++);
      else if (common[cell(i + 1, j)] >= common[cell(i, j + 1)]) i++;
      else j++;
    }
  }
  endChange(oldEnd, wantedEnd);
  return changes;
}
