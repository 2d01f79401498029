import { TextBuilder } from "../../../catalog/text_builder.ts";
import { CLOSING_BACKQUOTE, END, type Input } from "./input.ts";
import { asText, readDollarQuoted, readTranslated } from "./strings.ts";

export interface Word {
  /** Without its quotes and substitutions. */
  text: string;
  start: number;
  /** Whether it has no quotes, escapes or substitutions. */
  isBare: boolean;
  isAssignment: boolean;
  hasSubstitution: boolean;
}

/** Reads the commands of a substitution that opens at `start`, and its closer. */
export type CommandsReader = (closer: string, start: number) => void;

const PLAIN = /[^ \t\n"'`$\\;&|()<>=}]+/y, QUOTED = /[^\n"'`$\\]+/y;
const DELIMITERS = new Set(" \t\n;&|()<>");
const PARAMETER = /[A-Za-z_]\w*|[\d@*#?$!-]/y;

/** Reads one word. */
export class WordReader implements Word {
  start: number;
  isBare = true;
  isAssignment = false;
  hasSubstitution = false;
  private readonly built = new TextBuilder();
  private readonly input: Input;
  private readonly readCommands: CommandsReader;
  /** Whether the word is text of a here-document, in which no quote hides a substitution. */
  private readonly isExpandedText: boolean;
  private quote: string | undefined;
  private quoteStart = 0;
  private hasEquals = false;
  /** The `${` that are open, each with the quote around it. */
  private readonly expansions: { quote: string | undefined; start: number }[] = [];

  constructor(input: Input, readCommands: CommandsReader, isExpandedText: boolean) {
    this.input = input;
    this.readCommands = readCommands;
    this.isExpandedText = isExpandedText;
    this.start = input.cursor.at;
  }

  get text(): string {
    return this.built.text;
  }

  read(): Word {
    const { input, expansions } = this, { cursor } = input;
    for (;;) {
      this.add(input.readRun(this.quote ? QUOTED : PLAIN));
      const { at } = cursor, char = input.next(this.quote === "'");
      if (this.quote === "'" && char !== END) this.readSingleQuoted(char, at);
      else if (char === END || char === CLOSING_BACKQUOTE || this.endsAt(char)) {
        cursor.at = at;
        break;
      } else if (char === "\\") this.readEscape();
      else if (char === "$") this.readDollar(at);
      else if (char === "`") this.substitute(char, at);
      else if (this.quote) {
        if (char === '"') this.quote = undefined;
        else this.add(char);
      } else if (char === '"' || char === "'") this.openQuote(char, at);
      else if (expansions.length > 0) {
        if (char === "}") this.quote = expansions.pop()!.quote;
      } else if (isArrow(char)) {
        input.next();
        this.substitute(")", at);
      } else this.addBare(char);
    }
    if (expansions.length > 0) input.warnUnclosed("substitution", expansions[0].start, "}");
    else if (this.quote && input.isDone) input.warnUnclosed("string", this.quoteStart, this.quote);
    return this;
  }

  private add(text: string): void {
    if (this.expansions.length === 0) this.built.add(text);
  }

  private addBare(char: string): void {
    if (char === "=" && !this.hasEquals) {
      this.hasEquals = true;
      this.isAssignment = this.isBare && /^[A-Za-z_]\w*$/.test(this.text);
    }
    this.built.add(char);
  }

  private endsAt(char: string): boolean {
    if (this.quote || this.expansions.length > 0 || !DELIMITERS.has(char)) return false;
    return !isArrow(char) || this.input.peek() !== "(" || isDescriptor(this);
  }

  private openQuote(char: string, at: number): void {
    this.isBare = false;
    // Shells differ on the apostrophe in `"${a:-it's}"`, so there only a plain pair counts.
    if (char === "'" && (this.expansions[0]?.quote || this.isExpandedText && this.expansions[0])) {
      return void this.input.readRun(/[^\n'$`]*'/y);
    }
    this.quote = char;
    if (this.expansions.length === 0) this.quoteStart = at;
  }

  private readSingleQuoted(char: string, at: number): void {
    const { input } = this;
    if (char === "'") this.quote = undefined;
    else if (!this.isExpandedText) this.add(asText(char));
    else if (char === "`") this.substitute(char, at);
    else if (char === "$" && input.skip("(")) this.substitute(")", at);
    else if (char === "\\" && input.peek() !== "'") this.add(char + asText(input.next(true)));
    else this.add(asText(char));
  }

  private readEscape(): void {
    const { input } = this, { at } = input.cursor, char = input.next(true);
    this.isBare = false;
    // gettext gives a word the line that it has reached after the first character.
    if (at === this.start + 1) this.start = input.cursor.at;
    if (char === END || char === CLOSING_BACKQUOTE) {
      input.cursor.at = at;
      return this.add("\\");
    }
    const isEscape = !this.quote || '\\$`"'.includes(char) || char === "'" && !input.mends;
    this.add(isEscape ? char : "\\" + char);
  }

  private readDollar(at: number): void {
    const { input, quote } = this, { cursor, mends } = input;
    this.isBare = false;
    if (!quote && input.skip("'")) return this.add(readDollarQuoted(input, at));
    if (input.skip("(")) {
      if (input.skip("(")) this.skipArithmetic(at);
      else this.substitute(")", at);
    } else if (!quote && input.skip('"')) {
      cursor.scan.calls.message(cursor.literal(readTranslated(input, at), at));
    } else if (mends && input.skip("{")) {
      // Bash's `${ command; }` and `${| command; }`.
      if (/[ \t\n|]/.test(input.peek()[0] ?? "")) return this.substitute("}", at);
      cursor.checkDepth(this.expansions.push({ quote, start: at }), at);
      this.quote = undefined;
    } else if (mends && !input.readRun(PARAMETER) && input.peek() !== "[") return this.add("$");
    this.hasSubstitution = true;
  }

  private skipArithmetic(start: number): void {
    for (let open = 2; open > 0;) {
      const char = this.input.next();
      if (char === END) return this.input.warnUnclosed("substitution", start, "))");
      if (char === "(") open++;
      else if (char === ")") open--;
    }
  }

  private substitute(closer: string, at: number): void {
    this.isBare = false;
    this.hasSubstitution = true;
    if (closer === "`") this.input.backquotes.push(this.quote === '"');
    this.readCommands(closer, at);
  }
}

export function isArrow(char: string): boolean {
  return char === "<" || char === ">";
}

/** Whether the word is the number of a file, should a redirection follow it. */
export function isDescriptor({ isBare, text }: Word): boolean {
  return isBare && /^\d+$/.test(text);
}
