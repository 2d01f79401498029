const START = 1, END = 2, ERROR = 4;

/**
 * Marks the bytes at which GNU takes directives to start and end. A nested format is one directive,
 * and the marks of those inside it land at their distance from its bracket, but counted from the
 * start of the whole string.
 */
function markDirectives(text: string, directives: number[], byteAt: number[]): Uint8Array {
  const marks = new Uint8Array(byteAt[text.length]);
  const brackets: number[] = [];
  const mark = (at: number, kind: number) =>
    marks[byteAt[at] - byteAt[brackets.at(-1) ?? 0]] |= kind;
  for (let i = 0; i < directives.length; i += 2) {
    const last = directives[i + 1] - 1;
    mark(directives[i], START);
    if ("({".includes(text[last])) brackets.push(last);
    else {
      if (")}".includes(text[last])) brackets.pop();
      mark(last, END);
    }
  }
  const isReadToEnd = !text.includes("%", directives.at(-1));
  if (brackets.length > 0 && isReadToEnd) mark(brackets.pop()!, ERROR);
  return marks;
}

/** The spans that GNU keeps on one line: from each start mark to the next end mark. */
export function ocamlSpans(
  text: string,
  directives: number[],
  byteLength: (text: string) => number,
): number[] {
  if (!text.includes("(") && !text.includes("{")) return directives;
  const byteAt: number[] = [], offsetOfByte: number[] = [];
  for (const character of text) {
    const offset = byteAt.length;
    while (byteAt.length < offset + character.length) byteAt.push(offsetOfByte.length);
    for (let n = byteLength(character); n > 0; n--) offsetOfByte.push(offset);
  }
  byteAt.push(offsetOfByte.length);

  const spans: number[] = [];
  const starts: number[] = [];
  markDirectives(text, directives, byteAt).forEach((mark, byte) => {
    if (mark & START) starts.push(offsetOfByte[byte]);
    if (mark & END && !(mark & ERROR)) {
      starts.forEach((start, i) => spans.push(start, starts[i + 1] ?? offsetOfByte[byte] + 1));
    }
    if (mark & (END | ERROR)) starts.length = 0;
  });
  return spans;
}
