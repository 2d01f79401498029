import type { Charset } from "../../charset/charset.ts";
import type { Cursor } from "./cursor.ts";
import { settleText } from "./escapes.ts";
import type { Token } from "./lexer.ts";

/** How a language's tokens make calls. */
export interface CallSyntax {
  /**
   * The brackets that nest beside a call's parentheses, by their opening. The format context of
   * the place reaches into one that `passes`, and not into one that is `opaque`.
   */
  brackets: Readonly<Record<string, "passes" | "opaque">>;
  /** The operator that joins two strings into one. */
  join?: string;
  /** Whether two strings side by side are one. */
  joinsAdjacent?: boolean;
  /** Whether `a.b` is one name, and whether a keyword may then be any of its endings. */
  dottedNames?: "whole" | "ending";
  /** Whether a string right after a keyword is its one argument, as in Lua. */
  callsWithoutBrackets?: boolean;
  /** Marks that end all that is open, which mends a stray bracket. */
  resets?: string;
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** Feeds the tokens to the scan's call matcher. Escaped bytes in strings are read in `charset`. */
export function followCalls(
  cursor: Cursor,
  next: () => Token,
  syntax: CallSyntax,
  charset: Charset | undefined,
): void {
  const { calls } = cursor.scan, tokens = new JoinedTokens(next, syntax), closers: string[] = [];
  let previous: Token = { kind: "other", at: 0 };
  for (let token; (token = tokens.next()).kind !== "end"; previous = token) {
    const name = previous.kind === "name" ? previous.text : undefined;
    if (token.kind === "interpolation") calls.computed(cursor.lineAt(token.at));
    else if (token.kind === "string") {
      const literal = { ...token.literal, text: settleText(token.literal.text, charset) };
      const isCall = syntax.callsWithoutBrackets && name !== undefined && calls.isKeyword(name);
      if (isMark(previous, syntax.join)) calls.computed(literal.line);
      if (isCall) calls.openCall(name);
      calls.string(literal);
      if (isCall) calls.close();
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
        if (text !== "(" || name === undefined) calls.openGroup(syntax.brackets[text] === "passes");
        else if (syntax.dottedNames !== "ending") calls.openCall(name);
        else {calls.openCall(
            ending(name, (one) => calls.isKeyword(one)),
            ending(name, (one) => calls.hasFlags(one)),
          );}
      } else if (syntax.resets?.includes(text)) {
        while (closers.pop()) calls.close();
      }
    }
  }
}

function isMark(token: Token, text: string | undefined): boolean {
  return token.kind === "mark" && token.text === text;
}

/** No keyword has more parts, and trying every ending of a long chain would take quadratic time. */
const MOST_PARTS = 8;

/** The longest known ending of a dotted name. */
function ending(name: string, isKnown: (name: string) => boolean): string {
  const parts = name.split(".").slice(-MOST_PARTS);
  return parts.map((_, from) => parts.slice(from).join(".")).find(isKnown) ?? name;
}

/** Tokens, with each dotted name and each sum of strings as one. */
class JoinedTokens {
  private readonly read: () => Token;
  private readonly syntax: CallSyntax;
  /** Read while looking ahead, the next one last. */
  private readonly unread: Token[] = [];

  constructor(read: () => Token, syntax: CallSyntax) {
    this.read = read;
    this.syntax = syntax;
  }

  next(): Token {
    const token = this.take(), { join, joinsAdjacent, dottedNames } = this.syntax;
    if (token.kind === "string" && (join || joinsAdjacent)) {
      for (let more; (more = this.following("string", join, joinsAdjacent));) {
        token.literal.text += more.literal.text;
      }
    } else if (token.kind === "name" && dottedNames) {
      for (let more; (more = this.following("name", "."));) token.text += "." + more.text;
    }
    return token;
  }

  private take(): Token {
    return this.unread.pop() ?? this.read();
  }

  /** The next token of this kind, if only the mark comes before it. */
  private following<Kind extends "name" | "string">(
    kind: Kind,
    mark: string | undefined,
    mayLackMark = false,
  ): Token & { kind: Kind } | undefined {
    const isWanted = (token: Token): token is Token & { kind: Kind } => token.kind === kind;
    const first = this.take();
    if (isWanted(first) && mayLackMark) return first;
    if (isMark(first, mark)) {
      const second = this.take();
      if (isWanted(second)) return second;
      this.unread.push(second);
    }
    this.unread.push(first);
    return undefined;
  }
}
