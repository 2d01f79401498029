import { invalidFormat, quote } from "../arguments.ts";
import type { Dialect, FormatProblem } from "../language.ts";
import type { Span } from "./argument_list.ts";
import { literalHint } from "./compare_lists.ts";
import { MAX_NESTING, nestedTooDeeply, problemOf, Refusal } from "./limits.ts";
import type { DirectiveRule, DirectiveTable } from "./lisp_directives.ts";

/** A number as written, or `'x`, `V` (taken from the arguments), `#` (their count) or nothing. */
export type Parameter = number | "character" | "argument" | "count" | "omitted";

/** One `~` item. Its span leaves out the group that it may open. */
export interface Directive extends Span {
  character: string;
  rule: DirectiveRule;
  parameters: Parameter[];
  /** What each parameter must be, as in {@link DirectiveRule.parameters}. */
  expected: string;
  colon: boolean;
  at: boolean;
  /** The parts of the group that it opens. */
  clauses: Clause[];
}

export interface Clause {
  body: Directive[];
  /** The `~;` or the closing directive after the body. */
  terminator: Directive;
}

export interface LispSyntax {
  body: Directive[];
  /** The spans of the outermost directives, with their groups, up to the first invalid one. */
  directives: number[];
  problem: FormatProblem | undefined;
}

function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= "0" && character <= "9";
}

class LispReader {
  offset = 0;

  constructor(readonly text: string, readonly table: DirectiveTable, readonly dialect: Dialect) {}

  #refuse({ start, end }: Span, complaint: string, hint?: string): never {
    const written = quote(this.text.slice(start, end));
    throw new Refusal(invalidFormat(`${written} ${complaint}`, start, hint));
  }

  #refuseUnknown(start: number): never {
    const last = this.text.codePointAt(this.offset);
    const end = this.offset + (last !== undefined && last > 0xffff ? 2 : 1);
    const complaint = last === undefined ? "is an unfinished directive" : "is not a directive";
    this.#refuse({ start, end }, complaint, literalHint("~"));
  }

  #readNumber(start: number): number {
    const sign = this.text[this.offset];
    if (!isDigit(sign)) this.offset++;
    if (!isDigit(this.text[this.offset])) this.#refuseUnknown(start);
    let value = 0;
    // GNU's numbers wrap around at 32 bits.
    while (isDigit(this.text[this.offset])) value = (value * 10 + +this.text[this.offset++]) | 0;
    return sign === "-" ? -value | 0 : value;
  }

  #readParameter(start: number): Parameter {
    const first = this.text[this.offset];
    if (isDigit(first) || first === "+" || first === "-") return this.#readNumber(start);
    if (first === "'") {
      const code = this.text.codePointAt(++this.offset);
      // GNU takes one byte after the quote, and so stumbles over the rest of a longer character.
      if (code === undefined || (code > 0x7f && this.dialect !== "tolerant")) {
        this.#refuseUnknown(start);
      }
      this.offset += code > 0xffff ? 2 : 1;
      return "character";
    }
    if (first !== "V" && first !== "v" && first !== "#") return "omitted";
    this.offset++;
    return first === "#" ? "count" : "argument";
  }

  #readParameters(start: number): Parameter[] {
    const parameters: Parameter[] = [];
    for (;; this.offset++) {
      const parameter = this.#readParameter(start);
      const more = this.text[this.offset] === ",";
      if (more || parameter !== "omitted" || parameters.length > 0) parameters.push(parameter);
      if (!more) return parameters;
    }
  }

  #checkParameters(directive: Directive): void {
    const { parameters, expected } = directive;
    parameters.forEach((parameter, i) => {
      if (parameter === "omitted" || parameter === "argument" || expected[i] === "*") return;
      if (i >= expected.length) {
        const most = expected.length === 0 ? "none" : `at most ${expected.length}`;
        this.#refuse(directive, `has too many parameters: it takes ${most}`, literalHint("~"));
      }
      if ((parameter === "character") !== (expected[i] === "c")) {
        const wanted = expected[i] === "c" ? "a character, such as '0," : "an integer";
        this.#refuse(directive, `needs ${wanted} as parameter ${i + 1}`);
      }
    });
    const [count] = parameters;
    if (directive.rule.action === "jump" && typeof count === "number" && count < 0) {
      this.#refuse(directive, "has a negative count", 'write "~:*" to go back');
    }
  }

  /** Reads the next `~` item, if there is one, within the group that `opener` opens. */
  #readItem(opener: Directive | undefined): Directive | undefined {
    const { text } = this;
    const start = text.indexOf("~", this.offset);
    if (start < 0) return undefined;
    this.offset = start + 1;
    const parameters = this.#readParameters(start);
    let colon = false, at = false;
    for (; text[this.offset] === ":" || text[this.offset] === "@"; this.offset++) {
      if (text[this.offset] === ":") colon = true;
      else at = true;
    }
    const character = text[this.offset];
    const rule = this.table.get(character) ?? this.#refuseUnknown(start);
    let end = this.offset + 1, expected = rule.parameters;
    if (rule.action === "named-function") {
      const slash = text.indexOf("/", end);
      if (slash < 0) this.#refuse({ start, end }, 'has no closing "/"', literalHint("~"));
      end = slash + 1;
    } else if (rule.action === "call") expected = "*".repeat(parameters.length);
    else if (rule.action === "choice" && (colon || at)) expected = "";
    else if (rule.action === "separator" && opener?.rule.action === "justify") expected = "i";
    this.offset = end;
    return { start, end, character, rule, parameters, expected, colon, at, clauses: [] };
  }

  #checkPlace(item: Directive, opener: Directive | undefined): void {
    if (item.rule.action === "close" && item.character !== opener?.rule.closer) {
      const hint = opener ? `write "~${opener.rule.closer}" first` : literalHint("~");
      this.#refuse(item, "closes nothing that is open here", hint);
    }
    if (item.rule.action !== "separator") return;
    if (opener?.rule.action !== "choice" && opener?.rule.action !== "justify") {
      this.#refuse(item, "is not directly inside a group that has clauses", literalHint("~"));
    }
  }

  #checkChoice(choice: Directive): void {
    const { colon, at, clauses } = choice;
    if (colon && at) this.#refuse(choice, 'has both ":" and "@"', "remove one of them");
    if (colon && clauses.length !== 2) this.#refuse(choice, 'needs two clauses, with "~;" between');
    if (at && clauses.length !== 1) this.#refuse(choice, 'takes one clause, and so no "~;"');
    const early = clauses.find(({ terminator }, i) => terminator.colon && i < clauses.length - 2);
    if (early) this.#refuse(early.terminator, "starts the default clause, which must be the last");
  }

  #readGroup(opener: Directive, depth: number): void {
    if (depth > MAX_NESTING) throw new Refusal(nestedTooDeeply(opener.start));
    for (let body: Directive[] = [];;) {
      const item = this.readDirective(opener, depth);
      if (!item) {
        const hint = `close it with "~${opener.rule.closer}", or ${literalHint("~")}`;
        this.#refuse(opener, "is never closed", hint);
      }
      const { action } = item.rule;
      if (action !== "close" && action !== "separator") body.push(item);
      else {
        opener.clauses.push({ body, terminator: item });
        if (action === "close") return;
        body = [];
      }
    }
  }

  /** Reads the next directive, with the group that it opens. */
  readDirective(opener: Directive | undefined, depth: number): Directive | undefined {
    const item = this.#readItem(opener);
    if (!item) return undefined;
    this.#checkPlace(item, opener);
    this.#checkParameters(item);
    if (item.rule.closer) this.#readGroup(item, depth + 1);
    if (item.rule.action === "choice") this.#checkChoice(item);
    return item;
  }
}

/** Reads a Lisp or Scheme format string into a tree, without regard to its arguments. */
export function readLisp(text: string, table: DirectiveTable, dialect: Dialect): LispSyntax {
  const reader = new LispReader(text, table, dialect);
  const body: Directive[] = [], directives: number[] = [];
  const problem = problemOf(() => {
    for (let next; (next = reader.readDirective(undefined, 0));) {
      body.push(next);
      directives.push(next.start, reader.offset);
    }
  });
  return { body, directives, problem };
}
