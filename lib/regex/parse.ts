// POSIX basic and extended regular expressions, with GNU's additions.

import { CLASSES, literal, readBracket } from "./bracket.ts";

export type Pattern =
  /** One character or an anchor, as a JavaScript pattern. */
  | { kind: "atom"; source: string }
  | { kind: "sequence" | "choice"; parts: Pattern[] }
  | { kind: "repeat"; body: Pattern; min: number; max: number }
  | { kind: "group"; body: Pattern; number: number }
  | { kind: "reference"; number: number };

const REPEAT_LIMIT = 32767;
const NESTING_LIMIT = 200;

const WORD = `(?:_|${CLASSES.get("alnum")})`;
const WORD_START = `(?<!${WORD})(?=${WORD})`, WORD_END = `(?<=${WORD})(?!${WORD})`;

const ANCHORS = new Map([
  ["\\<", WORD_START],
  ["\\>", WORD_END],
  ["\\b", `(?:${WORD_START}|${WORD_END})`],
  ["\\B", `(?!${WORD_START}|${WORD_END})`],
  ["\\`", "^"],
  ["\\'", "$"],
]);
const SETS = new Map([
  [".", "[^]"],
  ["\\w", WORD],
  ["\\W", `(?!${WORD})[^]`],
  ["\\s", CLASSES.get("space")!],
  ["\\S", `(?!${CLASSES.get("space")})[^]`],
]);
const REPEATS = new Map([["*", [0, Infinity]], ["+", [1, Infinity]], ["?", [0, 1]]]);

/** Throws a `SyntaxError` that names the cause. */
export function parsePattern(text: string, extended: boolean): Pattern {
  return new PatternParser([...text], extended).choice(0);
}

class PatternParser {
  private at = 0;
  private groupCount = 0;
  private plainBraceAt = -1;
  /** The groups that a back-reference may name here. */
  private closed = new Set<number>();
  private readonly chars: string[];
  private readonly extended: boolean;

  constructor(chars: string[], extended: boolean) {
    this.chars = chars;
    this.extended = extended;
  }

  /** The next token as the extended syntax spells it, or "" at the end. */
  private peek(): string {
    if (this.at === this.plainBraceAt) return "\\{";
    const char = this.chars[this.at] ?? "", isEscape = char === "\\";
    const meant = isEscape ? this.chars[this.at + 1] : char;
    if (meant === undefined) throw new SyntaxError("it ends in a backslash");
    const swaps = !this.extended && /[(){}|+?]/.test(meant);
    return isEscape === swaps ? meant : "\\" + meant;
  }

  private next(): string {
    const token = this.peek();
    if (token !== "") this.at += this.chars[this.at] === "\\" ? 2 : 1;
    return token;
  }

  choice(depth: number): Pattern {
    const before = this.closed, all = new Set(before), parts: Pattern[] = [];
    do {
      this.closed = new Set(before);
      parts.push(this.sequence(depth));
      for (const number of this.closed) all.add(number);
    } while (this.peek() === "|" && this.next());
    this.closed = all;
    return { kind: "choice", parts };
  }

  private sequence(depth: number): Pattern {
    const parts: Pattern[] = [];
    while (!/^\|?$/.test(this.peek()) && !(depth > 0 && this.peek() === ")")) {
      const isFirst = parts.length === 0;
      // With nothing to repeat, the extended syntax skips an operator; the basic one takes it as text.
      while (this.extended && /^[*+?{]$/.test(this.peek())) this.next();
      if (/^\|?$/.test(this.peek())) break;
      const token = this.next(), anchor = this.anchor(token, isFirst);
      parts.push(anchor ? atom(anchor) : this.repeated(this.operand(token, depth), depth));
    }
    return { kind: "sequence", parts };
  }

  private anchor(token: string, isFirst: boolean): string | undefined {
    if (token === "^") return this.extended || isFirst ? token : undefined;
    if (token === "$") return this.extended || /^[|)]?$/.test(this.peek()) ? token : undefined;
    return ANCHORS.get(token);
  }

  private operand(token: string, depth: number): Pattern {
    if (token === "(") {
      const number = ++this.groupCount, body = this.choice(deeper(depth));
      if (this.next() !== ")") throw new SyntaxError("a group is never closed");
      if (number <= 9) this.closed.add(number);
      return { kind: "group", body, number };
    }
    if (token === ")" && !this.extended) throw new SyntaxError("a \\) closes no group");
    if (token === "[") {
      const { source, end } = readBracket(this.chars, this.at);
      this.at = end;
      return atom(source);
    }
    if (/^\\[1-9]$/.test(token)) {
      const number = Number(token[1]);
      if (this.closed.has(number)) return { kind: "reference", number };
      throw new SyntaxError(`${token} names no group before it`);
    }
    return atom(SETS.get(token) ?? literal(token.replace(/^\\/, "")));
  }

  private repeated(body: Pattern, depth: number): Pattern {
    for (;; depth = deeper(depth)) {
      const start = this.at, token = this.next();
      const counts = token === "{" ? this.interval() : REPEATS.get(token);
      if (!counts) {
        this.at = start;
        // A brace that opens no interval is text, and must not be skipped as an operator.
        if (token === "{") this.plainBraceAt = start;
        return body;
      }
      body = { kind: "repeat", body, min: counts[0], max: counts[1] };
    }
  }

  /** The counts that follow a `{`. In the extended syntax, undefined if they are none. */
  private interval(): number[] | undefined {
    let text = "";
    for (let commas = 0; commas < 2 && /^[\d,]$/.test(this.peek()); text += this.next()) {
      if (this.peek() === ",") commas++;
    }
    const [low, high = low, extra] = text.split(",");
    if (extra === undefined && this.next() !== "}") {
      if (this.extended) return undefined;
      throw new SyntaxError("a \\{ must be followed by counts and \\}");
    }
    const min = Number(low), max = high === "" ? Infinity : Number(high);
    if (text === "" || extra !== undefined || min > max) {
      throw new SyntaxError("braces must hold a count, or the least and then the most");
    }
    if (Math.max(min, Number(high)) <= REPEAT_LIMIT) return [min, max];
    throw new SyntaxError(`a count is above ${REPEAT_LIMIT}`);
  }
}

export function fixedPattern(text: string): Pattern {
  return { kind: "sequence", parts: Array.from(text, (char) => atom(literal(char))) };
}

function atom(source: string): Pattern {
  return { kind: "atom", source };
}

function deeper(depth: number): number {
  if (depth < NESTING_LIMIT) return depth + 1;
  throw new SyntaxError(`it is nested more than ${NESTING_LIMIT} deep`);
}
