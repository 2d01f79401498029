import type { Token } from "./lexer.ts";

/** Which of a language's tokens count as one. */
export interface JoinSyntax {
  /** The operator that joins two strings into one. */
  join?: string;
  /** Whether a string after this token starts a sum; by default every one does. */
  joinsAfter?(previous: Token): boolean;
  /** Whether a string before this token joins a sum, and does not bind to the token instead. */
  joinsBefore?(next: Token): boolean;
  /** Whether `a.b` is one name, and whether a keyword may then be any of its endings. */
  dottedNames?: "whole" | "ending";
}

export function isMark(token: Token, text: string | undefined): boolean {
  return token.kind === "mark" && token.text === text;
}

export function isAmong(token: Token, marks: readonly string[]): boolean {
  return token.kind === "mark" && marks.includes(token.text);
}

/** Tokens, with each dotted name and each sum of strings as one. */
export class JoinedTokens {
  private readonly read: () => Token;
  private readonly syntax: JoinSyntax;
  private previous: Token = { kind: "mark", text: "", at: 0 };
  /** Read while looking ahead, the next one last. */
  private readonly unread: Token[] = [];

  constructor(read: () => Token, syntax: JoinSyntax) {
    this.read = read;
    this.syntax = syntax;
  }

  /** Whether a token has been read that `next` has not given yet. */
  get isAhead(): boolean {
    return this.unread.length > 0;
  }

  next(): Token {
    const token = this.take(), { join, joinsAfter, dottedNames } = this.syntax;
    if (
      token.kind === "string" && join && (joinsAfter?.(this.previous) ?? true)
    ) {
      for (let more; (more = this.following("string", join));) {
        token.value += more.value;
      }
    } else if (token.kind === "name" && dottedNames) {
      for (let more; (more = this.following("name", "."));) token.text += "." + more.text;
    }
    return this.previous = token;
  }

  private mayJoinHere(): boolean {
    const { joinsBefore } = this.syntax;
    if (!joinsBefore) return true;
    const next = this.take();
    this.unread.push(next);
    return joinsBefore(next);
  }

  private take(): Token {
    return this.unread.pop() ?? this.read();
  }

  /** The next token of this kind, if only the mark comes before it. */
  private following<Kind extends "name" | "string">(
    kind: Kind,
    mark: string | undefined,
  ): Token & { kind: Kind } | undefined {
    const isWanted = (token: Token): token is Token & { kind: Kind } => token.kind === kind;
    const first = this.take();
    if (isMark(first, mark)) {
      const second = this.take();
      if (isWanted(second) && (kind === "name" || this.mayJoinHere())) return second;
      this.unread.push(second);
    }
    this.unread.push(first);
    return undefined;
  }
}
