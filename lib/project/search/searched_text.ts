// Finds a phrase in a file whose syntax is unknown. What stands around it must show that it is a
// whole string, and not part of a longer one.

import { escapeForRegExp } from "../../files/glob.ts";
import { type Phrase, unescaped, wordsOf } from "./phrase.ts";

/** What stands right before a string, and right after it. */
type Frame = [opening: RegExp, closing: RegExp];

/** Any quote, tag, brace or line end. */
const LOOSE_FRAME: Frame = [
  /(?:^|["'`>{}|\r\n]|\[\[|gettext|\bmc)[ \t\\]*|\w=/,
  /[ \t\\]*(?:["'`<{}\])#\r\n]|\$\{|$)/,
];

/** A lone word could well be a name in the code, so its two sides must go together. */
const LONE_WORD_FRAMES: Frame[] = [
  // "Open", "menu|Open", `Open${x}`
  [/["'`|]\s*/, /\s*(?:["'`]|[#$]\{)/],
  // <b>Open</b>, {% trans %}Open{% endtrans %}, {t}Open{/t}
  [/(?:(?<![=-])>|\})\s*/, /\s*(?:<|\{[{%/]|`|\$\{)/],
  // <b>Open{x}
  [/(?<![=-])>\s*/, /\s*\{/],
  // $(gettext Open), [mc {Open}]
  [/(?:gettext|\bmc)\s*\{?/, /\s*[\])}`]/],
  // [[Open]]
  [/\[\[/, /\]\]/],
  // Name=Open
  [/\w=/, /[ \t]*(?:[\r\n]|$)/],
];

/** Of a longer run of marks, such as a ruler, only those next to the words are compared. */
const MOST_MARKS = 100;

/** A file's text, prepared for finding phrases in it. */
export class SearchedText {
  readonly text: string;
  private readonly letters: string;
  private readonly words: string[];
  /** At each word's start in `letters`, where it starts in `text`, plus 1; the like for its end. */
  private edges: [starts: Int32Array, ends: Int32Array] | undefined;

  constructor(text: string) {
    this.text = unescaped(text);
    this.words = wordsOf(this.text);
    this.letters = this.words.join("");
  }

  /** The offsets in `text` at which the phrase stands as a string of its own. */
  find(phrase: Phrase): number[] {
    const found: number[] = [], { letters } = phrase;
    if (letters === "") return this.findMarks(phrase.lead);
    let frames: Frame[] | undefined;
    for (let at = -1; (at = this.letters.indexOf(letters, at + 1)) >= 0;) {
      const [starts, ends] = this.edges ??= this.findEdges();
      const start = starts[at] - 1, end = ends[at + letters.length] - 1;
      if (start < 0 || end < 0) continue;
      const isWhole = (frames ??= framesOf(phrase))
        .some(([opening, closing]) => this.hasAt(opening, start) && this.hasAt(closing, end));
      if (isWhole) found.push(start);
    }
    return found;
  }

  /** Whether three in four of the phrase's longer words occur, wherever that is. */
  hasWordsOf({ words }: Phrase): boolean {
    const long = words.filter(({ length }) => length > 2);
    return 4 * long.filter((word) => !this.letters.includes(word)).length <= long.length;
  }

  lineAt(offset: number): number {
    return this.text.slice(0, offset).split("\n").length;
  }

  private hasAt(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  /** Most files hold none of the phrases, and never need this. */
  private findEdges(): [Int32Array, Int32Array] {
    const { words, text, letters: { length } } = this;
    const starts = new Int32Array(length + 1), ends = new Int32Array(length + 1);
    for (let i = 0, inLetters = 0, inText = 0; i < words.length; i++) {
      inText = text.indexOf(words[i], inText);
      starts[inLetters] = inText + 1;
      ends[inLetters += words[i].length] = (inText += words[i].length) + 1;
    }
    return [starts, ends];
  }

  /** For a message without letters, such as `…`. */
  private findMarks(marks: string): number[] {
    const spelled = [...marks].slice(0, MOST_MARKS).map((mark) => escapeForRegExp(mark) + "+");
    const closing = spelled.length < MOST_MARKS ? "[\"'`<{]" : "";
    const pattern = new RegExp(["[\"'`>}]", ...spelled, closing].join("[\\s\\\\]{0,80}"), "gu");
    return Array.from(this.text.matchAll(pattern), ({ index }) => index + 1);
  }
}

/** The frames that fit a phrase, with its marks in them, to be tried at its first and last letter. */
function framesOf({ words, lead, tail }: Phrase): Frame[] {
  const before = [...lead].slice(-MOST_MARKS).map((mark) => spelled(mark) + seam(mark)).join("");
  const after = [...tail].slice(0, MOST_MARKS).map((mark) => seam(mark) + spelled(mark)).join("");
  const edge = ({ source }: RegExp, marks: string) =>
    marks.length > MOST_MARKS ? "" : `(?:${source})`;
  const frames = words.length > 1 || lead + tail !== "" ? [LOOSE_FRAME] : LONE_WORD_FRAMES;
  return frames.map(([opening, closing]) => [
    new RegExp(`(?<=${edge(opening, lead)}${before})`, "y"),
    new RegExp(after + edge(closing, tail), "y"),
  ]);
}

const spelled = (mark: string): string => mark === "%" ? "%%?" : escapeForRegExp(mark);

/** Beside a mark may stand blanks, and the end of one string with the start of the next. */
function seam(mark: string): string {
  const quote = `[${`"'`.replace(mark, "")}]`;
  return String.raw`[\s\\]*(?:${quote}[\s+.\\]*${quote}\s*)?`;
}
