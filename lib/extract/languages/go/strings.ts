import { UTF_8 } from "../../../charset/utf8.ts";
import type { CommentLines } from "../../core/literal.ts";
import { words } from "../../lexing/defaults.ts";
import { settleText } from "../../lexing/escapes.ts";
import { literalOf } from "../../lexing/lexer.ts";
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
  const { cursor } = tokens, { calls, comments, extractAll } = cursor.scan;
  // Extracting a message uses up the comments before it, but not those met in looking past it.
  if (extractAll) comments.clear();
  const literal = tokens.take().literal!;
  let text = literal.value, betweenTerms: CommentLines;
  while (place.startsSum && tokens.is("+") && tokens.peek(1).literal) {
    betweenTerms = comments.current;
    if (BINDS_TIGHTER.has(tokens.peek(2).text)) break;
    tokens.take();
    text += tokens.take().literal!.value;
  }
  if (calls.isIdle) return;
  const isArgument = place.startsArgument && (tokens.is(",") || tokens.is(")"));
  if (extractAll || isArgument) {
    // With --extract-all, gettext does not look for comments within an argument's sum.
    if (extractAll && isArgument && comments.current === betweenTerms) comments.clear();
    const after = comments.current;
    calls.string(literalOf(cursor, literal, settleText(text, UTF_8)));
    comments.current = after;
  } else if (place.inArgument) calls.computed(cursor.lineAt(literal.at));
}
