import { PendingComments } from "../core/comments.ts";
import type { Scan } from "../core/language.ts";
import type { QuietGrammar } from "../core/quiet_code.ts";
import { Cursor } from "./cursor.ts";
import { BEFORE_QUIET, type CallSyntax } from "./follow_calls.ts";
import { isMark, JoinedTokens } from "./joined_tokens.ts";
import { Lexer, type Lexicon, type Token } from "./lexer.ts";

/** A method that fills in the format string that it is called on, as in `_("%d").printf(n)`. */
export interface FormatMethod {
  names: readonly string[];
  /** Marks that end one value in parentheses and start another, such as `?` and `:`. */
  separators: RegExp;
  /** Marks that make a new value of those around them, which are then no format strings. */
  operators: RegExp;
  /** Whether an operand is still the format string of a function, as in `format("%d" + unit, n)`. */
  sparesArguments?: boolean;
  /** Whether other methods may come between, as in `_("%d").strip().printf(n)`. */
  followsChains?: boolean;
}

/** A language that has such a method. */
export interface ReceiverSyntax {
  lexicon: Lexicon;
  syntax: CallSyntax;
  method: FormatMethod;
  quiet: QuietGrammar;
}

interface Group {
  at: number;
  /** Whether it holds the arguments of a function that has no name, whose value is unknown. */
  isOpaque: boolean;
  /** The strings and parentheses in it, since the last separator. */
  values: number[];
  hasOperator: boolean;
  /** How many operands came before it. */
  operandsBefore: number;
  /** The parentheses that it is a method call on. */
  calledOn: Group | undefined;
}

/**
 * By offset: true for the parentheses that such a method is called on, and false for the operands
 * in any. The method comes after its message, so this is a pass of its own.
 */
export function findFormatReceivers(
  text: string,
  { lexicon, syntax, method, quiet }: ReceiverSyntax,
  scan: Scan,
): Map<number, boolean> {
  const found = new Map<number, boolean>();
  if (!method.names.some((name) => text.includes(name))) return found;
  const muted = { ...scan, comments: new PendingComments(), report() {} };
  const cursor = new Cursor(text, "", muted);
  const lexer = new Lexer(cursor, lexicon, scan.landmarks?.inCode(text, quiet, muted));
  const tokens = new JoinedTokens(() => lexer.next(), syntax), groups: Group[] = [];
  const operands: number[] = [];
  const endValue = (group: Group) => {
    for (const at of group.values.splice(0)) if (group.hasOperator) operands.push(at);
    group.hasOperator = false;
  };
  const markOperands = (from: number) => {
    for (const at of operands.splice(from)) if (!found.has(at)) found.set(at, false);
  };
  let receiver: Group | undefined, previous: Token = { kind: "mark", text: "", at: 0 };
  lexer.skipQuiet();
  for (let token; (token = tokens.next()).kind !== "end"; previous = token) {
    const mark = token.kind === "mark" ? token.text : "", group = groups.at(-1);
    const name = token.kind === "name" && isMark(previous, ".") ? token.text : undefined;
    if (name !== undefined && method.names.includes(name)) {
      for (; receiver; receiver = receiver.calledOn) {
        if (!receiver.isOpaque) found.set(receiver.at, true);
        markOperands(receiver.operandsBefore);
      }
    }
    if (token.kind === "string" || mark === "(") group?.values.push(token.at);
    if (mark === "(") {
      const isOpaque = previous.kind === "mark" ? previous.text === ")" : previous.kind !== "name";
      if (isOpaque) operands.push(token.at);
      groups.push({
        at: token.at,
        isOpaque,
        values: [],
        hasOperator: false,
        operandsBefore: operands.length,
        calledOn: previous.kind === "name" ? receiver : undefined,
      });
      // The pass that follows refuses such a file.
      if (groups.length > 1000) return found;
    }
    const goesOn = name === undefined
      ? mark === "." && isMark(previous, ")")
      : method.followsChains;
    if (!goesOn) receiver = undefined;
    if (group && (mark === ")" || method.separators.test(mark))) {
      endValue(group);
      if (mark === ")") receiver = groups.pop();
    } else if (group && method.operators.test(mark)) group.hasOperator = true;
    if (groups.length === 0 && BEFORE_QUIET.has(mark) && !tokens.isAhead) lexer.skipQuiet();
  }
  if (!method.sparesArguments) markOperands(0);
  return found;
}
