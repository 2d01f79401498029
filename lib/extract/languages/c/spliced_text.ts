import { replaceEach, replaceMatches } from "../../../catalog/replace.ts";
import { countCharacters } from "../../../catalog/text.ts";
import { withLineFeeds } from "../../lexing/cursor.ts";

const TRIGRAPHS = "(/)'<!>-=", TRIGRAPH_MEANINGS = "[\\]^{|}~#";
const LOOKS_AHEAD = /[\w \t\f./]/;

/** C source with its continued lines joined, which still knows the line of each character. */
export class SplicedText {
  readonly text: string;
  /** Where in `text` a line end was taken out. */
  private readonly splices: number[] = [];
  private splicesPassed = 0;
  private linesPassed = 0;
  private nextNewline: number;
  private lineStart = 0;
  /** The last offset whose column was asked for, from which the next is counted. */
  private counted = { at: 0, column: 1 };

  constructor(source: string, trigraphs: boolean) {
    let text = withLineFeeds(source);
    if (trigraphs) {
      const meaning = (_: string, last: string) => TRIGRAPH_MEANINGS[TRIGRAPHS.indexOf(last)];
      text = replaceMatches(text, /\?\?([(/)'<!>=-])/g, meaning);
    }
    this.text = replaceEach(text, /\\\n/g, ({ index }) => {
      this.splices.push(index - 2 * this.splices.length);
      return "";
    });
    this.nextNewline = this.text.indexOf("\n");
  }

  /** `at` must not be before that of an earlier call. */
  lineAt(at: number): number {
    while (this.nextNewline >= 0 && this.nextNewline < at) {
      this.linesPassed++;
      this.lineStart = this.nextNewline + 1;
      this.nextNewline = this.text.indexOf("\n", this.nextNewline + 1);
    }
    // GNU passes a splice right before a token only if it looked ahead to end the previous one.
    const last = LOOKS_AHEAD.test(this.text.charAt(at - 1)) ? at : at - 1;
    while (this.splices[this.splicesPassed] <= last) this.splicesPassed++;
    return 1 + this.linesPassed + this.splicesPassed;
  }

  /** The place for a diagnostic. `at` must not be before that of an earlier call. */
  placeAt(at: number): { line: number; column: number } {
    const line = this.lineAt(at);
    const start = Math.max(this.lineStart, this.splices[this.splicesPassed - 1] ?? 0);
    const from = this.counted.at > start ? this.counted : { at: start, column: 1 };
    this.counted = { at, column: from.column + countCharacters(this.text, from.at, at) };
    return { line, column: this.counted.column };
  }
}
