export type Dialect = "JavaScript" | "TypeScript" | "TSX";

/** What extraction tells apart in a source text. */
export type TokenKind =
  | "comment"
  | "word"
  | "string"
  /** A string or plain template that lacks its closing quote. */
  | "unterminated"
  /** A quoted JSX attribute value, in which a backslash is no escape. */
  | "attribute"
  /** The text between JSX tags. */
  | "text"
  /** A piece of a template literal, from `` ` `` or `}` to `` ` `` or `${`. */
  | "template"
  /** A bracket, or the end of a JSX tag that opens or closes the element's content. */
  | "open"
  | "close"
  | "other";

export interface Token {
  kind: TokenKind;
  start: number;
  end: number;
}

/** Is given the tokens of a text, in source order. */
export interface TokenListener {
  read(kind: TokenKind, start: number, end: number): void;
}

/** The brackets, in pairs. A JSX element's content starts and ends with the `>` of a tag. */
export const OPENERS = "([{>", CLOSERS = ")]}>";

/** The kind of a token that is neither a literal nor a comment, from its first character. */
export function plainKind(first: string): TokenKind {
  if ("([{".includes(first)) return "open";
  if (")]}".includes(first)) return "close";
  return first > "\x7f" || /[A-Za-z_$\\]/.test(first) ? "word" : "other";
}

export const OPERATOR_WORDS =
  "await|case|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield";
const OPERATOR_WORD = new RegExp(`^(?:${OPERATOR_WORDS})$`);

/** Whether a value starts after this word, so that `/` does not divide and `` ` `` has no tag. */
export function isOperatorWord(word: string): boolean {
  return OPERATOR_WORD.test(word);
}

const NOT_PLAIN = /\W/;

/**
 * The word, if it is known. Otherwise its plain ASCII end, which is all that gettext sees, and how
 * Vue's `$gettext` and Svelte's `$_` come to be default keywords.
 */
export function knownName(word: string, isKnown: (word: string) => boolean): string {
  return !NOT_PLAIN.test(word) || isKnown(word) ? word : word.slice(plainStart(word));
}

function plainStart(word: string): number {
  let start = word.length;
  while (start > 0 && !NOT_PLAIN.test(word[start - 1])) start--;
  return start;
}

/** Finds the lines of offsets that never decrease. As in gettext, only `\n` ends a line. */
export class LineCounter {
  private readonly text: string;
  private line = 1;
  private lineEnd: number;

  constructor(text: string) {
    this.text = text;
    this.lineEnd = text.indexOf("\n");
  }

  lineAt(offset: number): number {
    while (this.lineEnd >= 0 && this.lineEnd < offset) {
      this.line++;
      this.lineEnd = this.text.indexOf("\n", this.lineEnd + 1);
    }
    return this.line;
  }
}

/** The lines of a comment, without its delimiters. */
export function commentLines(comment: string): string[] {
  const isClosedBlock = comment.length >= 4 && comment[1] === "*" && comment.endsWith("*/");
  return comment.slice(2, isClosedBlock ? -2 : undefined).split("\n");
}
