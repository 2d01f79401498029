import { TextBuilder } from "../../catalog/text_builder.ts";
import type { Cursor } from "./cursor.ts";
import { type Escapes, readEscape } from "./escapes.ts";

/** One kind of string. */
export interface Quoting {
  close: string;
  /** Without these, a backslash is text. */
  escapes?: Escapes | undefined;
  /** Whether the string is unterminated at the end of its line. */
  endsAtLine?: boolean;
  /** Characters that stand for themselves when written twice, as `""` or `{{`. */
  doubled?: string;
  /** A sticky pattern for what opens an interpolation. */
  field?: RegExp | undefined;
}

export interface Quoted {
  text: string;
  /** What ended it. The closing quote, or the opening of the field, has been passed. */
  stop: "close" | "field" | "unterminated";
}

/** Reads a string's text, from after its opening at `start` or from after a field. */
export function readQuoted(cursor: Cursor, quoting: Quoting, start: number): Quoted {
  const { text: source } = cursor, { close, escapes, endsAtLine, doubled = "", field } = quoting;
  const text = new TextBuilder();
  let from = cursor.at;
  const finish = (stop: Quoted["stop"], end: number) => ({
    text: text.add(source.slice(from, end)).text,
    stop,
  });
  for (;;) {
    const { at } = cursor, char = source[at];
    if (char === undefined || char === "\n" && endsAtLine) {
      cursor.warnUnclosed("string", start, close);
      return finish("unterminated", at);
    }
    const isDoubled = source[at + 1] === char && doubled.includes(char);
    if (isDoubled || char === "\\" && escapes) {
      cursor.at += isDoubled ? 2 : 1;
      text.add(source.slice(from, at) + (isDoubled ? char : readEscape(cursor, escapes!)));
      from = cursor.at;
    } else if (char === close[0] && cursor.skip(close)) return finish("close", at);
    else if (field && cursor.match(field)) return finish("field", at);
    else cursor.at++;
  }
}
