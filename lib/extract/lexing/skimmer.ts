// Lets these languages pass over quiet code, as `core/quiet_code.ts` describes it.

import { MARKER } from "../core/comment_block.ts";
import { keywordTable } from "../core/keywords.ts";
import type { Scan, SourceLanguage } from "../core/language.ts";
import { asPattern, Landmarks, QuietCode, type QuietGrammar } from "../core/quiet_code.ts";
import type { Reader, Sink } from "../core/reader.ts";
import {
  createScanner,
  type Scanner,
  type ScanSettings,
  withDefaultKeywords,
} from "../core/scan_source.ts";
import type { Source } from "../core/source.ts";

export interface SkimmedLanguage extends Omit<SourceLanguage, "extract"> {
  /** A pattern for what may stand between the letters of a name without changing it. */
  withinNames?: string;
  /** Marks that may follow the name of a function that is called, though in C they cannot. */
  afterNames?: readonly string[];
  /** Without a skimmer, everything must be read. */
  extract(source: Source, scan: Scan, skimmer: Skimmer | undefined): void;
}

/** Knows what matters in one extraction: the keywords, and the comments that are wanted. */
export class Skimmer {
  /** Whether a comment is quiet unless it has a tag or a flag. */
  readonly passesComments: boolean;
  private readonly names: readonly string[];
  private readonly tags: readonly string[] | undefined;
  private readonly landmarks = new Map<QuietGrammar, Landmarks>();
  private readonly landmark: RegExp;
  private readonly inComment: RegExp | undefined;

  /** Without `tags`, every comment is wanted. */
  constructor(names: string[], tags: readonly string[] | undefined, language: SkimmedLanguage) {
    const { withinNames = "", afterNames = [] } = language;
    const followed = afterNames.flatMap((mark) => names.map((name) => name + mark));
    this.names = names.concat(followed);
    this.tags = tags;
    this.passesComments = tags !== undefined;
    // The fewer words the search starts from, the faster it is, and most keywords end alike.
    const endings = names.filter((name) =>
      !names.some((end) => end !== name && name.endsWith(end))
    );
    const spell = (list: string[]) => list.map((name) => [...name].join(withinNames)).join("|");
    const called = `(?:${spell(endings)})\\b(?<=\\b(?:${spell(names)}))`;
    // An invalid byte in a comment may be an error.
    const inComments = tags ? [...[...tags, MARKER].map(asPattern), "[\\udc00-\\udcff]"] : [];
    this.landmark = new RegExp([called, ...inComments].join("|"), "g");
    this.inComment = tags && new RegExp(inComments.join("|"));
  }

  /** Whether the text may hold a keyword, or what makes a comment wanted. */
  hasLandmark(text: string): boolean {
    this.landmark.lastIndex = 0;
    return this.landmark.test(text);
  }

  /** Whether a comment matters even if none comes before it. */
  wantsComment(text: string): boolean {
    return this.inComment?.test(text) ?? true;
  }

  /** For a language of brackets. */
  inCode(text: string, grammar: QuietGrammar, scan: Scan): QuietCode {
    if (!this.landmarks.has(grammar)) {
      this.landmarks.set(grammar, new Landmarks(this.names, this.tags));
    }
    return this.landmarks.get(grammar)!.in(text, grammar, scan);
  }

  /** For a language of words, which has its own sticky pattern for a quiet stretch. */
  inScript(text: string, stretch: RegExp, scan: Scan): QuietCode {
    const { landmark, inComment } = this;
    return new QuietCode(text, { landmark, inComment, stretch }, scan);
  }
}

/** A pattern for `pieces` among characters other than `special`, with which each of them starts. */
export function mixOf(special: string, ...pieces: string[]): string {
  return `[^${special}]*(?:(?:${pieces.join("|")})[^${special}]*)*`;
}

/** However a call qualifies a keyword, or spaces its parts, it has this word. */
function lastWord(keyword: string): string {
  return /(\w*)!?$/.exec(keyword)![1];
}

export function skimmingScanner(
  language: SkimmedLanguage,
  settings: ScanSettings,
  sink: Sink,
): Scanner {
  const { comments, commentTags } = sink;
  const keywords = keywordTable(withDefaultKeywords(language.keywords, settings));
  const names = [...new Set(Array.from(keywords.keys(), lastWord))];
  const tags = comments.onLine || commentTags?.includes("") ? undefined : commentTags;
  const skimmer = settings.extractAll || names.includes("")
    ? undefined
    : new Skimmer(names, tags, language);
  const extract = (source: Source, scan: Scan) => language.extract(source, scan, skimmer);
  return createScanner({ ...language, extract }, settings, sink, comments);
}

export function skimmingReader(language: SkimmedLanguage): Reader {
  return (sink) => skimmingScanner(language, sink.settings, sink);
}
