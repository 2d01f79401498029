import { LEADERS } from "./command.ts";
import type { Word } from "./word.ts";

/** The parentheses and `case` commands that are open within one list of commands. */
export class Nesting {
  /** Whether a reserved word would count as one here. */
  isAtCommand = true;
  private readonly open: ("(" | "((" | "case" | "{")[] = [];
  private openArithmetic = 0;

  /** Outside a substitution, nothing else that is open bears on how the script is read. */
  get hasArithmetic(): boolean {
    return this.openArithmetic > 0;
  }

  /** There `<<` is a shift. */
  get isInArithmetic(): boolean {
    return this.open.at(-1) === "((";
  }

  /** Whether the list's closer ends it here. For gettext, the first `)` does. */
  isClosedBy(closer: string, mends: boolean): boolean {
    if (closer === "`") return false;
    return !mends || this.open.length === 0 && (closer === ")" || this.isAtCommand);
  }

  /** The `)` that ends a pattern of `case` closes nothing. */
  addOperator(char: string, following: string): void {
    this.isAtCommand = true;
    if (char === "(") {
      this.open.push(following === "(" || this.isInArithmetic ? "((" : "(");
      if (this.isInArithmetic) this.openArithmetic++;
    } else if (char === ")" && this.open.at(-1) !== "case") {
      if (this.open.pop() === "((") this.openArithmetic--;
    }
  }

  addWord({ text, isBare }: Word, following: string): void {
    if (!this.isAtCommand) return;
    this.isAtCommand = isBare && LEADERS.has(text);
    if (!isBare) return;
    const inner = this.open.at(-1);
    if (text === "{" || text === "case" && (following === " " || following === "\t")) {
      this.open.push(text);
    } else if (text === "esac" && inner === "case" || text === "}" && inner === "{") {
      this.open.pop();
    }
  }
}
