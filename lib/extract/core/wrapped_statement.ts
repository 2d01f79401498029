/** A line that ends in one of these cannot end its statement. */
const CONTINUING: ReadonlySet<string> = new Set(["=", ":=", "=>", "+", ".", "?"]);

/** The marks for a JSX element's start and end, which `<` and `>` as operators must not pass for. */
export const ELEMENT_START = "<element", ELEMENT_END = "element>";

const OPENERS: ReadonlySet<string> = new Set(["(", "[", "{", ELEMENT_START]);
const CLOSERS: ReadonlySet<string> = new Set([")", "]", "}", ELEMENT_END]);

/** Follows the code after a comment, to tell the line ends that a formatter may have put in. */
export class WrappedStatement {
  /** For each open bracket, whether it is a block or a table, whose lines are matters of their own. */
  private readonly brackets: { isElement: boolean; isBlock: boolean }[] = [];
  private blocks = 0;
  private lastMark = "";
  private markBefore = "";

  /** Whether the statement goes on, were the line to end here. */
  get goesOn(): boolean {
    return this.blocks === 0 && (this.brackets.length > 0 || CONTINUING.has(this.lastMark));
  }

  /** Notes any token. A mark is then given to `mark` as well. */
  token(): void {
    this.markBefore = this.lastMark;
    this.lastMark = "";
  }

  /** Tells whether the statement, or the item of a list, lasts beyond this mark. */
  mark(text: string): boolean {
    const { brackets } = this;
    // Some lexers give an arrow as two marks.
    this.lastMark = text === ">" && this.markBefore === "=" ? "=>" : text;
    if (OPENERS.has(text)) {
      const isBlock = text === "[" || text === "{" && !brackets.at(-1)?.isElement;
      brackets.push({ isElement: text === ELEMENT_START, isBlock });
      if (isBlock) this.blocks++;
    } else if (CLOSERS.has(text)) {
      const closed = brackets.pop();
      if (closed?.isBlock) this.blocks--;
      return closed !== undefined;
    }
    return text !== ";" && (text !== "," || brackets.length > 0);
  }
}
