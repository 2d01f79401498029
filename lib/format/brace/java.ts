/** Java's `MessageFormat`: `{index,type,style}`, where the choices of a style are messages too. */
import { type Argument, invalidFormat, quote } from "../arguments.ts";
import type { Dialect, FormatLanguage, FormatProblem } from "../language.ts";
import { QuotingCursor } from "./java_quoting.ts";
import {
  compareSets,
  MAX_NESTING,
  strayClosingBrace,
  tooDeep,
  withLiteralHint,
  wrappedIndex,
} from "./rules.ts";
import { Scanner } from "./scanner.ts";

const ANY = "any value", NUMBER = "a number", DATE = "a date";
const QUOTE_THE_BRACE = `write "'{'" for a literal "{" and "'}'" for a literal "}"`;
const NUMBER_STYLES = ["currency", "percent", "integer"];
/** GNU knows the choice separator "≤" only in this spelling. */
const ESCAPED_AT_MOST = "\\u2264";

/** Whether a `DecimalFormat` pattern has digits, and has them again after each `;`. */
function isNumberPattern(pattern: string): boolean {
  const cursor = new QuotingCursor(pattern);
  const skipTo = (choices: string) => {
    while (!cursor.done && !cursor.sees(choices)) cursor.advanceOverEscape();
    return !cursor.done;
  };
  while (skipTo("0#")) if (!skipTo(";")) return true;
  return false;
}

/** The offset just after the brace that closes the one at `start`, or -1. Quotes do not count. */
function placeholderEnd(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at + 1;
  }
  return -1;
}

class JavaScanner extends Scanner {
  constructor(text: string, private readonly tolerant: boolean) {
    super(text);
  }

  /** Reads the whole string at depth 0, and below that the unquoted text of one choice. */
  message(text: string, depth: number): FormatProblem | undefined {
    if (depth > MAX_NESTING) return tooDeep("choices", this.start);
    const cursor = new QuotingCursor(text);
    while (!cursor.done) {
      if (!cursor.sees(this.tolerant ? "{" : "{}")) {
        cursor.advance();
        continue;
      }
      const start = cursor.at;
      // A choice is read from a copy, so its problems are placed at the outermost placeholder.
      if (depth === 0) this.start = start;
      if (text[start] === "}") return strayClosingBrace(this.start, QUOTE_THE_BRACE);
      const end = placeholderEnd(text, start);
      if (end < 0) return this.invalid(text.slice(start), 'has no closing "}"', QUOTE_THE_BRACE);
      if (depth === 0) this.at = end;
      const problem = this.placeholder(text.slice(start, end), depth);
      if (problem) return problem;
      if (depth === 0) this.endDirective();
      cursor.advance(end - start);
    }
  }

  private placeholder(written: string, depth: number): FormatProblem | undefined {
    const [index, keyword] = written.slice(1, -1).split(",", 2) as [string, string?];
    if (index === "" || /\D/.test(index)) {
      return this.invalid(written, "does not start with an argument number", QUOTE_THE_BRACE);
    }
    const kind = keyword && this.keyword(keyword);
    const type = kind === "date" || kind === "time" ? DATE : kind ? NUMBER : ANY;
    if (kind !== undefined && type !== DATE && kind !== "number" && kind !== "choice") {
      const hint = 'the types are "number", "date", "time" and "choice"; they are not translated';
      return this.invalid(written, `has the unknown type ${quote(kind)}`, hint);
    }
    this.uses.push(this.argument(wrappedIndex(index), type));
    const styleStart = `{${index},${keyword ?? ""},`.length;
    if (styleStart >= written.length) return undefined;
    const style = written.slice(styleStart, -1);
    if (kind === "choice") return this.choices(written, style, depth);
    if (kind !== "number" || this.isNumberStyle(style)) return undefined;
    const hint = 'use "integer", "currency", "percent" or a pattern such as "#,##0.00"';
    return this.invalid(written, `has the invalid number style ${quote(style)}`, hint);
  }

  /** Java ignores the case of a keyword and the spaces around it; GNU does not. */
  private keyword(word: string): string {
    return this.tolerant ? word.trim().toLowerCase() : word;
  }

  private isNumberStyle(style: string): boolean {
    const word = this.keyword(style);
    return NUMBER_STYLES.includes(word) || (this.tolerant && !word) || isNumberPattern(style);
  }

  private choices(written: string, style: string, depth: number): FormatProblem | undefined {
    const cursor = new QuotingCursor(style);
    while (!cursor.done) {
      const from = cursor.at;
      while (!cursor.done && !cursor.sees("<#|") && !cursor.seesWord(ESCAPED_AT_MOST)) {
        cursor.advanceOverEscape();
      }
      if (cursor.done) break;
      if (cursor.at === from || cursor.sees("|")) {
        const hint = `write choices as in "0#none|1#one|1<many", and "'|'" for a literal "|"`;
        return this.invalid(written, 'has a choice without a number and "#" or "<"', hint);
      }
      cursor.advanceOverEscape();
      const problem = this.message(cursor.readUntil("|"), depth + 1);
      if (problem) return problem;
      cursor.advance();
    }
  }

  private invalid(written: string, fault: string, hint: string): FormatProblem {
    return invalidFormat(`${quote(written)} ${fault}`, this.start, hint);
  }
}

function parse(text: string, dialect: Dialect) {
  const scanner = new JavaScanner(text, dialect === "tolerant");
  const problem = scanner.message(text, 0);
  return scanner.finish(problem, (a, b) => a === ANY ? b : b === ANY ? a : undefined);
}

function compare(source: Argument[], translation: Argument[], strict: boolean) {
  const problem = compareSets(source, translation, strict);
  if (problem?.code !== "format-missing-argument") return withLiteralHint(problem, QUOTE_THE_BRACE);
  // The usual cause in French or Italian: "l'objet {0}" quotes the rest of the string.
  return { ...problem, hint: `${problem.hint}; "'" starts a quotation, so write "''" for one` };
}

export function java(): FormatLanguage<Argument[]> {
  return { parse, compare };
}
