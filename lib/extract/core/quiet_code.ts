// Nearly all code is quiet: it has no keyword, no comment that is wanted, no fault, and it closes
// the brackets that it opens. Reading it would change nothing, so one native pattern passes it.
// The pattern only has to be cautious: the lexer reads whatever it does not match.

import type { CallStack } from "./calls.ts";
import { MARKER } from "./comment_block.ts";
import type { PendingComments } from "./comments.ts";
import type { CommentLines } from "./literal.ts";

/** How deep the brackets within one quiet stretch may go. */
export const NESTING = 4;
/** Bounds the memory for backtracking, and the work lost on a bracket that is not quiet. */
const LONGEST_STRETCH = 1 << 16;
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

function asPattern(text: string): string {
  return text.replace(/\W/g, "\\$&");
}

/** Not as the end of a longer name, though it may follow a number, which can end in `n`. */
function wordEnding(name: string): string {
  const pattern = asPattern(name);
  return /^\w/.test(name) ? `${pattern}(?<![a-mo-zA-Z]${pattern})` : pattern;
}

function stretchPattern(grammar: QuietGrammar, passesComments: boolean): RegExp {
  const plain = `[^${grammar.special}]*`, comment = passesComments ? grammar.comment : "";
  const pieces = grammar.pieces(comment).concat(comment || []).join("|");
  let code = `${plain}(?:(?:${pieces})${plain})*`;
  for (let level = NESTING; level > 0; level--) {
    // A group that took no part matches as empty, which tells the closer what the opener was.
    const round = `\\${2 * level - 1}`, square = `\\${2 * level}`;
    const group = grammar.hasAllBrackets
      ? `(?:(\\()|(\\[)|\\{)${code}(?:(?!${round})\\)|(?!${square})\\]|(?=\\})${round}${square}.)`
      : `\\(${code}\\)`;
    code = `${plain}(?:(?:${group}|${pieces})${plain})*`;
  }
  return new RegExp(`${code}(?=${grammar.end})`, "y");
}

/** The part of a scan that tells whether code may be passed just now. */
interface ScanState {
  readonly calls: CallStack;
  readonly comments: PendingComments;
}

interface Patterns {
  landmark: RegExp;
  /** What makes a comment wanted. Without it, every comment is. */
  inComment: RegExp | undefined;
  stretch: RegExp;
}

/** The words that end quiet code in one extraction, wherever they stand. */
export class Landmarks {
  private readonly names: readonly string[];
  private readonly tags: readonly string[] | undefined;
  private patterns: Patterns | undefined;

  /** Without `commentTags`, or with the empty one, every comment is wanted. */
  constructor(names: readonly string[], commentTags: readonly string[] | undefined) {
    this.names = names;
    this.tags = commentTags?.includes("") ? undefined : commentTags;
  }

  /** The grammar must be the same for every text. */
  in(text: string, grammar: QuietGrammar, scan: ScanState): QuietCode {
    return new QuietCode(text, this.patterns ??= this.compile(grammar), scan);
  }

  private compile(grammar: QuietGrammar): Patterns {
    // A name before one of these marks is not called.
    const called = `(?:${this.names.map(wordEnding).join("|")})(?![\\w.,;:=)\\]])`;
    // An invalid byte in any comment before a message is an error.
    const inComment = this.tags?.concat(MARKER).map(asPattern).concat("[\\udc00-\\udcff]").join(
      "|",
    );
    return {
      landmark: new RegExp(inComment ? `${called}|${inComment}` : called, "g"),
      inComment: inComment ? new RegExp(inComment) : undefined,
      stretch: stretchPattern(grammar, inComment !== undefined),
    };
  }
}

/** Finds the quiet stretches of one text. */
export class QuietCode {
  private readonly text: string;
  private readonly patterns: Patterns;
  private readonly scan: ScanState;
  private nextLandmark = -1;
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
    stretch.lastIndex = at;
    // The stretch may see the landmark's first character, but cannot end after it.
    const limit = Math.min(this.nextLandmark + 1, at + LONGEST_STRETCH);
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
