import { MARKER } from "./comment_block.ts";
import {
  asPattern,
  QuietCode,
  type QuietGrammar,
  type ScanState,
  stretchPattern,
} from "./quiet_code.ts";

/** How a language may write a keyword in a call. By default, it may qualify it or space its parts. */
export interface KeywordSpelling {
  /** Set where a call always has the whole keyword or tag, which need not then end in a word. */
  isWhole?: boolean;
  /** A pattern for what may stand between the letters of a name without changing it. */
  within?: string;
  /** Marks that may follow the name of a function that is called, though in C they cannot. */
  after?: readonly string[];
}

/** The search slows with each name, so that with any number it would not be linear. */
const MOST_ALIASES = 32;

/** What ends quiet code in one extraction: the keywords, and the comments that are wanted. */
export class Landmarks {
  /** Whether a comment is quiet unless it has a tag or a flag. */
  readonly passesComments: boolean;
  private readonly names: readonly string[];
  private readonly commentTags: readonly string[] | undefined;
  private readonly spelling: KeywordSpelling;
  private readonly inComment: RegExp | undefined;
  // These are compiled on first use, since a language needs one kind at most.
  private asCall: RegExp | undefined;
  private asWord: RegExp | undefined;
  private stretches = new Map<QuietGrammar, RegExp>();
  private readonly extended = new Map<string, Landmarks>();

  /** Without `commentTags`, or with the empty one, every comment is wanted. */
  constructor(
    names: readonly string[],
    commentTags: readonly string[] | undefined,
    spelling: KeywordSpelling,
  ) {
    this.names = names;
    this.commentTags = commentTags;
    this.spelling = spelling;
    const tags = commentTags?.includes("") ? undefined : commentTags?.concat(MARKER);
    this.passesComments = tags !== undefined;
    // An invalid byte in any comment before a message is an error.
    this.inComment = tags && new RegExp([...tags.map(asPattern), "[\\udc00-\\udcff]"].join("|"));
  }

  /** These and one file's aliases. Undefined if that file must be read whole. */
  withNames(aliases: readonly string[]): Landmarks | undefined {
    const added = aliases.filter((name) => !this.names.includes(name));
    if (added.length === 0) return this;
    if (added.length > MOST_ALIASES) return undefined;
    const key = added.join(" ");
    let landmarks = this.extended.get(key);
    if (!landmarks) {
      landmarks = new Landmarks(this.names.concat(added), this.commentTags, this.spelling);
      landmarks.stretches = this.stretches;
      this.extended.set(key, landmarks);
    }
    return landmarks;
  }

  /** Whether the text may hold a keyword, or what makes a comment wanted. */
  occurIn(text: string): boolean {
    return text.search(this.wordPattern()) >= 0;
  }

  /** Whether a comment matters even if none comes before it. */
  wantsComment(text: string): boolean {
    return this.inComment?.test(text) ?? true;
  }

  /** For a language of brackets. */
  inCode(text: string, grammar: QuietGrammar, scan: ScanState): QuietCode {
    const { stretches, inComment } = this;
    let stretch = stretches.get(grammar);
    if (!stretch) stretches.set(grammar, stretch = stretchPattern(grammar, this.passesComments));
    const landmark = this.asCall ??= this.orInComment(callSource(this.names, this.spelling));
    return new QuietCode(text, { landmark, inComment, stretch }, scan);
  }

  /** For a language of words, which has its own sticky pattern for a quiet stretch. */
  inScript(text: string, stretch: RegExp, scan: ScanState): QuietCode {
    const { inComment } = this;
    return new QuietCode(text, { landmark: this.wordPattern(), inComment, stretch }, scan);
  }

  private wordPattern(): RegExp {
    return this.asWord ??= this.orInComment(wordSource(this.names, this.spelling));
  }

  private orInComment(source: string): RegExp {
    return new RegExp(this.inComment ? `${source}|${this.inComment.source}` : source, "g");
  }
}

/** Undefined if nothing can stand for one of the keywords, so that everything must be read. */
export function findLandmarks(
  keywords: string[],
  templateTags: string[],
  commentTags: readonly string[] | undefined,
  spelling: KeywordSpelling = {},
): Landmarks | undefined {
  if (spelling.isWhole) return new Landmarks(keywords.concat(templateTags), commentTags, spelling);
  const words = [...new Set(keywords.map(lastWord))];
  return words.includes("") ? undefined : new Landmarks(words, commentTags, spelling);
}

/** However a call qualifies a keyword, or spaces its parts, it has this word. */
function lastWord(keyword: string): string {
  return /(\w*)!?$/.exec(keyword)![1];
}

/** The fewer words a search starts from, the faster it is, and most keywords end alike. */
export function endingsOf(names: readonly string[]): string[] {
  return names.filter((name) => !names.some((end) => end !== name && name.endsWith(end)));
}

/** Finds the names where they may be called, though perhaps not from their first letter. */
function callSource(bare: readonly string[], { after = [] }: KeywordSpelling): string {
  const names = bare.concat(after.flatMap((mark) => bare.map((name) => name + mark)));
  const endings = endingsOf(names).map(asPattern);
  // A name may follow a number, which can end in `n`, but no other letter.
  const whole = names.map((name) => (/^\w/.test(name) ? "(?<![a-mo-zA-Z])" : "") + asPattern(name));
  // A name before one of these marks is not called, but for that in a bundler's `(0, a.name)(…)`.
  return `(?:${endings.join("|")})(?![\\w.,;:=\\]]|\\)(?!\\s*\\())(?<=${whole.join("|")})`;
}

/** Finds the names as words, whatever follows them. */
function wordSource(names: readonly string[], { within = "" }: KeywordSpelling): string {
  const spell = (list: readonly string[]) =>
    list.map((name) => Array.from(name, asPattern).join(within)).join("|");
  return `(?:${spell(endingsOf(names))})\\b(?<=\\b(?:${spell(names)}))`;
}
