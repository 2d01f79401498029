import { UTF_8 } from "../../../charset/utf8.ts";
import { words } from "../../lexing/defaults.ts";
import { settleText } from "../../lexing/escapes.ts";
import type { Tokens } from "./tokens.ts";

const BINDS_TIGHTER = new Set(words("[ . ( * / % << >> & &^"));

/** Where a string stands. */
export interface StringPlace {
  /** Whether it is the leftmost term of a sum, from which alone gettext joins strings. */
  startsSum: boolean;
  /** Whether it is directly within an argument of a named function, and whether it starts that. */
  inArgument: boolean;
  startsArgument: boolean;
}

/** Reads a string and those added to it. Only a whole argument is a keyword's message. */
export function readStrings(tokens: Tokens, place: StringPlace): void {
  const { calls, comments, extractAll } = tokens.cursor.scan;
  // Extracting a message uses up the comments before it, but not those met in looking past it.
  if (extractAll) comments.clear();
  const before = comments.current, literal = tokens.take().literal!;
  let { text } = literal;
  while (place.startsSum && tokens.is("+") && tokens.peek(1).literal) {
    if (comments.current !== before) comments.clear();
    if (BINDS_TIGHTER.has(tokens.peek(2).text)) break;
    tokens.take();
    text += tokens.take().literal!.text;
  }
  if (extractAll || place.startsArgument && (tokens.is(",") || tokens.is(")"))) {
    const after = comments.current;
    calls.string({ ...literal, text: settleText(text, UTF_8) });
    comments.current = after;
  } else if (place.inArgument) calls.computed(literal.line);
}
