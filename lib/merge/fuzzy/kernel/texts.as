// The msgids, as ../load_texts.ts writes them: the candidates in file order, then the queries.
// Elsewhere a candidate is known by its *rank*, its place when sorted by length and then by file
// order, so that the candidates of a range of lengths are a range of ranks.

import { allocate, freeAll, Ints } from "./memory";

@unmanaged
export class Text {
  /** Where the text begins, both in `bytes` and in `characters`. */
  start: i32;
  byteCount: i32;
  characterCount: i32;
  /** 0 for no context; otherwise equal numbers mean equal contexts. */
  context: i32;
}

let texts: usize;
let textCount: i32;
export let bytes: usize;
export let characters: Ints = changetype<Ints>(0);
export let candidateCount: i32;
export let queryCount: i32;
/** The length of the longest candidate. */
export let longest: i32;
/** By rank: the candidate's place in the file, where it begins, and its length in bytes. */
export let fileOrder: Ints = changetype<Ints>(0);
export let starts: Ints = changetype<Ints>(0);
export let lengths: Ints = changetype<Ints>(0);
let lengthRanks: Ints = changetype<Ints>(0);

export function reserveTexts(count: i32, byteCount: i32): void {
  freeAll();
  longest = 0;
  textCount = count;
  texts = allocate(count * offsetof<Text>());
  // `characters` must follow `bytes`: lcs.as reads past a text by up to the length of another.
  bytes = allocate(byteCount);
  characters = Ints.allocate(byteCount);
}

export function textsAddress(): usize {
  return texts;
}

export function bytesAddress(): usize {
  return bytes;
}

export function charactersAddress(): usize {
  return characters.addressOf(0);
}

@inline function textAt(index: i32): Text {
  return changetype<Text>(texts + index * offsetof<Text>());
}

@inline export function candidateAt(rank: i32): Text {
  return textAt(fileOrder[rank]);
}

@inline export function queryAt(index: i32): Text {
  return textAt(candidateCount + index);
}

/** The rank of the first candidate that has at least `length` bytes, or `candidateCount`. */
export function firstRankOfLength(length: i32): i32 {
  return lengthRanks[min(length, longest + 1)];
}

/** Ranks the first `count` texts by a counting sort. */
export function sortCandidates(count: i32): void {
  candidateCount = count;
  queryCount = textCount - count;
  for (let index = 0; index < count; index++) longest = max(longest, textAt(index).byteCount);
  lengthRanks = Ints.allocate(longest + 2);
  for (let index = 0; index < count; index++) lengthRanks[textAt(index).byteCount] += 1;
  for (let length = 0; length <= longest; length++) lengthRanks[length + 1] += lengthRanks[length];

  fileOrder = Ints.allocate(count);
  starts = Ints.allocate(count);
  lengths = Ints.allocate(count);
  for (let index = count - 1; index >= 0; index--) {
    const text = textAt(index);
    const rank = lengthRanks[text.byteCount] - 1;
    lengthRanks[text.byteCount] = rank;
    fileOrder[rank] = index;
    starts[rank] = text.start;
    lengths[rank] = text.byteCount;
  }
}
