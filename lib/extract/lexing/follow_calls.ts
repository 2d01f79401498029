import type { FormatName } from "../../catalog/flags.ts";
import type { CallStack } from "../core/calls.ts";
import type { Charset } from "../../charset/charset.ts";
import type { Cursor } from "./cursor.ts";
import { settleText } from "./escapes.ts";
import { isMark, JoinedTokens, type JoinSyntax } from "./joined_tokens.ts";
import { type Lexer, literalOf, type StringToken, type Token } from "./lexer.ts";

/** How a language's tokens make calls. */
export interface CallSyntax extends JoinSyntax {
  /**
   * The brackets that nest beside a call's parentheses, by their opening. The format context of
   * the place reaches into one that `passes`, and not into one that is `opaque`.
   */
  brackets: Readonly<Record<string, "passes" | "opaque">>;
  /** Narrows where a bracket `passes`, by the token before it. */
  passesAfter?(previous: Token): boolean;
  /** Whether a string right after a keyword is its one argument, as in Lua. */
  callsWithoutBrackets?: boolean;
  /** Words that a parenthesis may follow without being a call's, such as `return`. */
  statements?: readonly string[];
  /** Whether an argument may start with the name of its parameter and a colon. */
  namedArguments?: boolean;
  /** Sticky. Looks behind a name for what makes it a member or a variable, and so no alias. */
  qualifier?: RegExp;
  /** What `findFormatReceivers` found, and the format that those strings are in. */
  receivers?: { format: FormatName; offsets: ReadonlyMap<number, boolean> };
}

/** No keyword has more parts, and trying every ending of a long chain would take quadratic time. */
const MOST_PARTS = 8;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** A quiet stretch ends before these or opens with them, so trying after no others takes linear time. */
export const BEFORE_QUIET: ReadonlySet<string> = new Set(";,={}(");

/** Feeds the tokens to the scan's call matcher. Escaped bytes in strings are read in `charset`. */
export function followCalls(
  cursor: Cursor,
  source: Pick<Lexer, "next" | "skipQuiet">,
  syntax: CallSyntax,
  charset: Charset | undefined,
): void {
  const { calls, aliases, readsIdioms } = cursor.scan,
    tokens = new JoinedTokens(() => source.next(), syntax),
    closers: string[] = [];
  const { receivers, statements } = syntax;
  const place = ({ at }: Token, action: () => void) =>
    receivers?.offsets.has(at)
      ? calls.asFormat(receivers.format, receivers.offsets.get(at)!, action)
      : action();
  const computed = ({ at }: Token) => calls.isIdle || calls.computed(cursor.lineAt(at));
  const addString = (token: StringToken) =>
    place(token, () => calls.string(literalOf(cursor, token, settleText(token.value, charset))));
  const open = (token: Token, bracket: string, name: string | undefined, previous: Token) =>
    place(token, () => {
      if (bracket === "(" && name !== undefined) {
        const alias = aliases?.get(name);
        return alias && !isQualified(cursor.text, previous.at, syntax)
          ? calls.openAlias(name, alias)
          : openCall(calls, name, syntax);
      }
      calls.openGroup(
        syntax.brackets[bracket] === "passes" && syntax.passesAfter?.(previous) !== false,
      );
    });
  const readsNames = readsIdioms && syntax.namedArguments;
  /** Whether `previous` is the first token of an argument. */
  let startsArgument = false;
  source.skipQuiet();
  for (let previous: Token = { kind: "other", at: 0 };;) {
    const name = previous.kind === "name" && !statements?.includes(previous.text)
      ? previous.text
      : undefined;
    const token = tokens.next();
    if (token.kind === "end") return;
    if (token.kind === "interpolation") computed(token);
    else if (token.kind === "string") {
      const takesBareString = syntax.callsWithoutBrackets && name !== undefined &&
        calls.isKeyword(name);
      if (isMark(previous, syntax.join)) computed(token);
      if (takesBareString) calls.openCall(name);
      if (!calls.isIdle) addString(token);
      if (takesBareString) calls.close();
    } else if (token.kind === "mark") {
      const { text } = token;
      if (previous.kind === "string" && (text === syntax.join || text === ".")) {
        computed(previous);
      }
      if (text === ",") calls.nextArgument();
      else if (text === ":" && readsNames && startsArgument && name !== undefined) {
        if (cursor.text[token.at + 1] !== ":") calls.nameArgument(name);
      } else if (text === closers.at(-1)) {
        closers.pop();
        calls.close();
      } else if (Object.hasOwn(syntax.brackets, text)) {
        cursor.checkDepth(closers.push(CLOSERS[text]), token.at);
        open(token, text, name, previous);
      }
      if (BEFORE_QUIET.has(text) && !tokens.isAhead) source.skipQuiet();
    }
    startsArgument = isMark(previous, "(") || isMark(previous, ",");
    previous = token;
  }
}

function isQualified(text: string, at: number, { qualifier }: CallSyntax): boolean {
  if (!qualifier) return false;
  qualifier.lastIndex = at;
  return qualifier.test(text);
}

function openCall(calls: CallStack, name: string, { dottedNames }: CallSyntax): void {
  if (dottedNames !== "ending") return calls.openCall(name);
  // The longest known endings of a dotted name.
  let keyword = name, flagged = name;
  for (let parts = 0, dot = name.length; dot > 0 && parts < MOST_PARTS; parts++) {
    dot = name.lastIndexOf(".", dot - 1);
    const ending = name.slice(dot + 1);
    if (calls.isKeyword(ending)) keyword = ending;
    if (calls.hasFlags(ending)) flagged = ending;
  }
  calls.openCall(keyword, flagged);
}
