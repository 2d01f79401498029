import { endsLinesWithCr } from "../read/line_ends.ts";

/** That of the first line. */
export function lineEndOf(text: string): string {
  if (endsLinesWithCr(text)) return "\r";
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

/** Gives the offsets of whole lines, continued ones included. Ask in the file's order. */
export function boundsFinder(
  text: string,
  lineEnd: string,
): (first: number, last: number) => { start: number; end: number } {
  const mark = lineEnd.at(-1)!, continuation = "\\" + lineEnd;
  const continues = text.includes(continuation);
  let line = 1, offset = 0;
  const startOf = (wanted: number): number => {
    for (; line < wanted; line++) offset = text.indexOf(mark, offset) + 1 || text.length;
    return offset;
  };
  return (first, last) => {
    const start = startOf(first);
    let end = startOf(last + 1);
    while (continues && end < text.length && text.endsWith(continuation, end)) {
      end = startOf(line + 1);
    }
    return { start, end };
  };
}

const REMARK = /^[^"]*(?:"[^"\\]*(?:\\.[^"\\]*)*"[ \t]*)+(#.*)/;

/** The comment behind the last string of the line that ends at `end`, if there is one. */
export function remarksBefore(text: string, end: number, lineEnd: string): string[] {
  const line = text.slice(text.lastIndexOf(lineEnd.at(-1)!, end - 2) + 1, end);
  return REMARK.exec(line)?.slice(1) ?? [];
}
