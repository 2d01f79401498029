import { countCharacters } from "../../../catalog/text.ts";
import { applyByteOrderMark } from "../../../charset/bom.ts";
import { normalizeLineEnds } from "./line_ends.ts";
import { guessCharset } from "./parse.ts";
import { Scanner } from "./scanner.ts";

export interface Position {
  line: number;
  column: number;
}

/** A file's text for showing to people, even when the file is not valid. */
export function decodeForDisplay(input: string | Uint8Array): PoText {
  let content: string | Uint8Array;
  try {
    content = applyByteOrderMark(input, undefined);
  } catch {
    content = "";
  }
  const text = typeof content === "string" ? content : guessCharset(content).decode(content);
  return new PoText(normalizeLineEnds(text));
}

/** PO text with LF line ends, indexed by line. */
export class PoText {
  readonly text: string;
  private readonly lineStarts: number[] = [0];

  constructor(text: string) {
    this.text = text;
    for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) this.lineStarts.push(at);
  }

  /** The text of a line, counted from 1. */
  line(number: number): string | undefined {
    const start: number | undefined = this.lineStarts[number - 1];
    if (start === undefined) return undefined;
    return this.text.slice(start, (this.lineStarts[number] ?? this.text.length + 1) - 1);
  }

  /**
   * Where a translation, or an offset in it, stands in the file. `msgstrLine` is the entry's `line`.
   * Parsing keeps no such positions, as they are needed for faults only.
   */
  locate(msgstrLine: number, form: number, offset: number | undefined): Position | undefined {
    const text = this.text.slice(this.lineStarts[msgstrLine - 1] ?? this.text.length);
    const scanner = new Scanner([text], () => {});
    const positionOf = (at: number): Position => ({
      line: msgstrLine + scanner.line - 1,
      column: countCharacters(text, scanner.lineStart, at) + 1,
    });
    for (let seen = -1; seen < form;) {
      const token = scanner.next();
      if (token === "msgstr") seen++;
      else if (token === "end" || seen < 0 && scanner.line > 1) return undefined;
    }
    let position = positionOf(scanner.start);
    if (offset === undefined) return position;
    while (scanner.next() === "[" || scanner.token === "number" || scanner.token === "]");
    for (let left = offset; scanner.token === "string"; scanner.next()) {
      const { length } = scanner.value;
      position = positionOf(skipCharacters(text, scanner.start + 1, Math.min(left, length)));
      if (left < length) break;
      left -= length;
    }
    return position;
  }
}

/** Moves over `count` characters of a quoted string, an escape being one. */
function skipCharacters(text: string, from: number, count: number): number {
  const escape = /\\(?:[0-7]{1,3}|x[\dA-Fa-f]+|.)/y;
  let at = from;
  for (let i = 0; i < count; i++) {
    escape.lastIndex = at;
    at = escape.test(text) ? escape.lastIndex : at + 1;
  }
  return at;
}
