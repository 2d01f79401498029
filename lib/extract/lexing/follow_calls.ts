import type { FormatName } from "../../catalog/flags.ts";
import type { CallStack } from "../core/calls.ts";
import type { Charset } from "../../charset/charset.ts";
import type { Cursor } from "./cursor.ts";
import { settleText } from "./escapes.ts";
import { isMark, JoinedTokens, type JoinSyntax } from "./joined_tokens.ts";
import type { Lexer, Token } from "./lexer.ts";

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
  /** Marks that end all that is open, which mends a stray bracket. */
  resets?: string;
  /** Words that a parenthesis may follow without being a call's, such as `return`. */
  statements?: readonly string[];
  /** What `findFormatReceivers` found, and the format that those strings are in. */
  receivers?: { format: FormatName; offsets: ReadonlyMap<number, boolean> };
}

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
  const { calls } = cursor.scan,
    tokens = new JoinedTokens(() => source.next(), syntax),
    closers: string[] = [];
  const { receivers, statements } = syntax;
  const place = ({ at }: Token, action: () => void) =>
    receivers?.offsets.has(at)
      ? calls.asFormat(receivers.format, receivers.offsets.get(at)!, action)
      : action();
  source.skipQuiet();
  for (let previous: Token = { kind: "other", at: 0 };;) {
    const name = previous.kind === "name" && !statements?.includes(previous.text)
      ? previous.text
      : undefined;
    const takesBareString = syntax.callsWithoutBrackets && name !== undefined &&
      calls.isKeyword(name);
    const token = tokens.next();
    if (token.kind === "end") return;
    if (token.kind === "interpolation") calls.computed(cursor.lineAt(token.at));
    else if (token.kind === "string") {
      const literal = { ...token.literal, text: settleText(token.literal.text, charset) };
      if (isMark(previous, syntax.join)) calls.computed(literal.line);
      if (takesBareString) calls.openCall(name);
      place(token, () => calls.string(literal));
      if (takesBareString) calls.close();
    } else if (token.kind === "mark") {
      const { text } = token;
      if (previous.kind === "string" && (text === syntax.join || text === ".")) {
        calls.computed(previous.literal.line);
      }
      if (text === ",") calls.nextArgument();
      else if (text === closers.at(-1)) {
        closers.pop();
        calls.close();
      } else if (Object.hasOwn(syntax.brackets, text)) {
        cursor.checkDepth(closers.push(CLOSERS[text]), token.at);
        place(token, () => {
          if (text === "(" && name !== undefined) openCall(calls, name, syntax);
          else {calls.openGroup(
              syntax.brackets[text] === "passes" && syntax.passesAfter?.(previous) !== false,
            );}
        });
      } else if (syntax.resets?.includes(text)) {
        while (closers.pop()) calls.close();
      }
      if (BEFORE_QUIET.has(text) && !tokens.isAhead) source.skipQuiet();
    }
    previous = token;
  }
}

function openCall(calls: CallStack, name: string, { dottedNames }: CallSyntax): void {
  if (dottedNames !== "ending") return calls.openCall(name);
  calls.openCall(
    ending(name, (one) => calls.isKeyword(one)),
    ending(name, (one) => calls.hasFlags(one)),
  );
}

/** No keyword has more parts, and trying every ending of a long chain would take quadratic time. */
const MOST_PARTS = 8;

/** The longest known ending of a dotted name. */
function ending(name: string, isKnown: (name: string) => boolean): string {
  if (!name.includes(".")) return name;
  const parts = name.split(".").slice(-MOST_PARTS);
  return parts.map((_, from) => parts.slice(from).join(".")).find(isKnown) ?? name;
}
