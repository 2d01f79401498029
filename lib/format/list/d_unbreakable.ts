import { readD } from "./d_syntax.ts";

const START = 1;
const END = 2;
const ERROR = 4;

/**
 * The spans that GNU keeps on one line. It marks the directives inside `%(...%)` at their offsets
 * from the `%(`, but in the whole string, and then protects from each start mark to the next end
 * mark. So such a directive shields some unrelated text further to the left.
 */
export function dUnbreakable(text: string, byteLength: (text: string) => number): number[] {
  // byteAt[i] is the offset in bytes of text[i].
  const byteAt = new Uint32Array(text.length + 1);
  let index = 0;
  for (const character of text) {
    const before = byteAt[index];
    if (character.length === 2) byteAt[++index] = before;
    byteAt[++index] = before + (character < "\x80" ? 1 : byteLength(character));
  }
  const marks = new Uint8Array(byteAt[text.length]);
  readD(text, (event, offset, scopeStart) => {
    const mark = event === "start" ? START : event === "end" ? END : ERROR;
    marks[byteAt[offset] - byteAt[scopeStart]] |= mark;
  });

  const held = heldBytes(marks);
  const spans: number[] = [];
  for (let i = 1; i < text.length; i++) {
    if (!held[byteAt[i]]) continue;
    if (spans.at(-1) === i) spans[spans.length - 1]++;
    else spans.push(i - 1, i + 1);
  }
  return spans;
}

/** For each byte, whether a line may not be broken before it. */
function heldBytes(marks: Uint8Array): Uint8Array {
  const held = new Uint8Array(marks.length);
  let start = -1;
  marks.forEach((mark, i) => {
    if (mark & START && start < 0) start = i;
    if (!(mark & (END | ERROR)) || start < 0) return;
    if (!(mark & ERROR)) {
      for (let inner = start; inner <= i; inner++) held[inner] = marks[inner] & START ? 0 : 1;
    }
    start = -1;
  });
  return held;
}
