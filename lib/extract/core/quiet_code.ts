// Nearly all code is quiet: it has no keyword, no comment that is wanted, no fault, and it closes
// the brackets that it opens. Reading it would change nothing, so one native pattern passes it.
// The pattern only has to be cautious: the lexer reads whatever it does not match.

import type { CallStack } from "./calls.ts";
import type { PendingComments } from "./comments.ts";
import type { CommentLines } from "./literal.ts";

/** How deep the brackets within one quiet stretch may go. */
export const NESTING = 4;
/** How far one try may look. The upper bound limits the memory for backtracking. */
const LEAST_REACH = 1 << 8, MOST_REACH = 1 << 16;
/** No language refuses fewer open brackets, so a stretch that ends within these hides no error. */
const SAFE_DEPTH = 900;

/**
 * The sources of patterns for a language's quiet code. No text may match in two ways, or else a
 * failure takes exponential time.
 */
export interface QuietGrammar {
  /** The characters that start a piece or a comment, and the brackets. Others mean nothing. */
  special: string;
  /** Strings and the like that draw no warning. `comment` is empty if comments are wanted. */
  pieces(comment: string): string[];
  comment: string;
  /** Whether square and curly brackets nest as well as round ones. */
  hasAllBrackets: boolean;
  /** The start of a token that a stretch may end before: the tokens before must not bear on it. */
  end: string;
}

export function asPattern(text: string): string {
  return text.replace(/\W/g, "\\$&");
}

/** A pattern for `pieces` among characters other than `special`, with which each of them starts. */
export function mixOf(special: string, ...pieces: string[]): string {
  return `[^${special}]*(?:(?:${pieces.join("|")})[^${special}]*)*`;
}

export function stretchPattern(grammar: QuietGrammar, passesComments: boolean): RegExp {
  const { special } = grammar, comment = passesComments ? grammar.comment : "";
  const pieces = grammar.pieces(comment).concat(comment || []);
  let code = mixOf(special, ...pieces);
  for (let level = NESTING; level > 0; level--) {
    // A group that took no part matches as empty, which tells the closer what the opener was.
    const round = `\\${2 * level - 1}`, square = `\\${2 * level}`;
    const group = grammar.hasAllBrackets
      ? `(?:(\\()|(\\[)|\\{)${code}(?:(?!${round})\\)|(?!${square})\\]|(?=\\})${round}${square}.)`
      : `\\(${code}\\)`;
    code = mixOf(special, group, ...pieces);
  }
  return new RegExp(`${code}(?=${grammar.end}|$(?<=\\n))`, "y");
}

/** The part of a scan that tells whether code may be passed just now. */
export interface ScanState {
  readonly calls: CallStack;
  readonly comments: PendingComments;
}

interface Patterns {
  landmark: RegExp;
  /** What makes a comment wanted. Without it, every comment is. */
  inComment: RegExp | undefined;
  stretch: RegExp;
}

/** Finds the quiet stretches of one text. */
export class QuietCode {
  private readonly text: string;
  private readonly patterns: Patterns;
  private readonly scan: ScanState;
  private nextLandmark = -1;
  private lastTry = 0;
  private reach = MOST_REACH;
  /** The last pending comments that were found to be wanted. */
  private wanted: CommentLines;

  constructor(text: string, patterns: Patterns, scan: ScanState) {
    this.text = text;
    this.patterns = patterns;
    this.scan = scan;
  }

  /** Where the quiet code after the token that ends at `at` stops. `at` must never decrease. */
  endFrom(at: number): number {
    const { text, patterns: { landmark, stretch }, scan: { calls, comments } } = this;
    if (!calls.isIdle || calls.depth > SAFE_DEPTH) return at;
    if (comments.current && !this.dropsComments()) return at;
    if (this.nextLandmark < at) {
      landmark.lastIndex = at;
      this.nextLandmark = landmark.exec(text)?.index ?? text.length;
    }
    if (this.nextLandmark === at) return at;
    // A try may look far and pass nothing. Time stays linear since only progress earns it reach.
    const earned = this.reach - (this.reach >> 3) + 16 * (at - this.lastTry);
    this.reach = Math.max(LEAST_REACH, Math.min(earned, MOST_REACH));
    this.lastTry = at;
    // The stretch may see the landmark's first character, but cannot end after it.
    let limit = Math.min(this.nextLandmark + 1, at + this.reach);
    // It may end with the last line, so a cut must not look like that.
    if (limit < text.length) { while (limit > at && text[limit - 1] === "\n") limit--; }
    stretch.lastIndex = at;
    return stretch.test(text.slice(0, limit)) ? stretch.lastIndex : at;
  }

  /** Forgets the pending comments if none is wanted, as with the licence before minified code. */
  private dropsComments(): boolean {
    const { comments } = this.scan, { inComment } = this.patterns;
    for (let line = comments.current; line; line = line.before) {
      if (inComment && line !== this.wanted && !inComment.test(line.text)) continue;
      this.wanted = comments.current;
      return false;
    }
    comments.clear();
    return true;
  }
}
