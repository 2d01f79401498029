import { invalidFormat, quote } from "../arguments.ts";
import type { FormatProblem } from "../language.ts";
import type { ArgumentList, Span, ValueType } from "./argument_list.ts";
import { literalHint } from "./compare_lists.ts";
import { dArguments, type Scope } from "./d_arguments.ts";
import {
  ARRAY,
  ASSOCIATIVE_ARRAY,
  CHARACTER,
  conversionKinds,
  INTEGER,
  meetDTypes,
} from "./d_types.ts";
import { MAX_NESTING, nestedTooDeeply, problemOf, Refusal } from "./limits.ts";
import { ListAlgebra } from "./list_algebra.ts";

/** Is told where directives start, end and go wrong, and where their scope starts. */
export type Observer = (event: "start" | "end" | "error", offset: number, scope: number) => void;

export interface DSyntax {
  /** Works out what the whole string demands. Throws a `Refusal` if nothing will do. */
  demands(): ArgumentList;
  /** The spans of the outermost directives up to the first invalid one. */
  directives: number[];
  problem: FormatProblem | undefined;
}

/** An argument as a directive names it. Without numbers it is the next one. */
interface Reference {
  first?: number;
  last?: number;
  type: ValueType;
}

class DReader {
  #offset = 0;
  /** Where a scope last began or ended, which is where GNU blames the enclosing directives. */
  #lastBoundary = 0;
  readonly directives: number[] = [];
  /** The open scopes, the outermost first. */
  readonly scopes: Scope[] = [{ start: 0, uses: [], highest: 0 }];

  readonly lists: ListAlgebra;

  constructor(readonly text: string, readonly observer?: Observer) {
    this.lists = new ListAlgebra(text, meetDTypes);
  }

  get #scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  #report(event: Parameters<Observer>[0], offset: number): void {
    this.observer?.(event, offset, this.#scope.start);
  }

  #fail(start: number, end: number, complaint: string, hint: string): never {
    const written = quote(this.text.slice(start, end));
    throw new Refusal(invalidFormat(`${written} ${complaint}`, start, hint));
  }

  /** Fails at a piece of text whose last character is at fault. */
  #refuse(start: number, end: number, complaint: string, hint: string): never {
    this.#report("error", end - 1);
    this.#fail(start, end, complaint, hint);
  }

  /** After a failure, reports each enclosing `%(` as invalid too. */
  reportOpenScopes(): void {
    const offset = Math.min(this.#lastBoundary, this.text.length - 1);
    for (const scope of this.scopes.slice(0, -1)) this.observer?.("error", offset, scope.start);
  }

  #skip(character: string): boolean {
    if (this.text[this.#offset] !== character) return false;
    this.#offset++;
    return true;
  }

  #readNumber(): number | undefined {
    let value: number | undefined;
    for (;; this.#offset++) {
      const digit = this.text.charCodeAt(this.#offset) - 0x30;
      if (!(digit >= 0 && digit <= 9)) return value;
      // GNU's numbers wrap around at 32 bits.
      value = ((value ?? 0) * 10 + digit) >>> 0;
    }
  }

  /** Reads `N$` or, where `ranges` are allowed, `N:M$` or `N:$`, if one is next. */
  #readPosition(start: number, ranges: boolean): Omit<Reference, "type"> {
    const before = this.#offset;
    const first = this.#readNumber();
    const last = ranges && this.#skip(":") ? this.#readNumber() ?? Infinity : first;
    if (first === undefined || last === undefined || !this.#skip("$")) {
      this.#offset = before;
      return {};
    }
    if (first === 0 || last === 0) {
      this.#refuse(start, this.#offset, "names argument 0", "arguments are numbered from 1");
    }
    if (first > last) {
      this.#refuse(start, this.#offset, "has a range that runs backwards", "swap the numbers");
    }
    return { first, last };
  }

  /** Reads the flags, width, precision and separator. Gives the arguments that they take. */
  #readOptions(start: number): Reference[] {
    const references: Reference[] = [];
    const readAmount = (mayBeNumbered: boolean) => {
      if (!this.#skip("*")) return void this.#readNumber();
      references.push({
        ...(mayBeNumbered && this.#readPosition(start, false)),
        type: { kinds: INTEGER },
      });
    };
    while (this.#offset < this.text.length && "-+ #0=".includes(this.text[this.#offset])) {
      this.#offset++;
    }
    readAmount(true);
    if (this.#skip(".")) readAmount(true);
    if (this.#skip(",")) {
      readAmount(false);
      if (this.#skip("?")) references.push({ type: { kinds: CHARACTER } });
    }
    return references;
  }

  #use(reference: Reference, origin: Span): void {
    const scope = this.#scope;
    const { first = scope.highest + 1, last = first, type } = reference;
    if (first === Infinity) {
      const complaint = "takes the next argument, but an open range has taken them all";
      this.#refuse(origin.start, origin.end, complaint, 'give it a number, as in "%1$s"');
    }
    scope.uses.push({ first, last, type, origin });
    scope.highest = Math.max(scope.highest, last);
  }

  /** Reads the text between `%|` and `%)`. */
  #readDelimiter(start: number): void {
    do {
      const percent = this.text.indexOf("%", this.#offset);
      if (percent < 0 || percent === this.text.length - 1) {
        this.#refuse(start, this.text.length, "is never closed", 'close it with "%)"');
      }
      this.#offset = percent + 1;
      if (this.#skip(")")) return;
    } while (this.#skip("%"));
    const complaint = 'cannot stand between "%|" and "%)"';
    this.#refuse(this.#offset - 1, this.#offset + 1, complaint, literalHint("%"));
  }

  /** Reads the rest of a `%(` directive, and gives the type of what it formats. */
  #readCompound(start: number): ValueType {
    if (this.scopes.length > MAX_NESTING) throw new Refusal(nestedTooDeeply(start));
    const elements: Scope = { start: this.#offset, uses: [], highest: 0 };
    this.scopes.push(elements);
    this.#lastBoundary = this.#offset;
    if (!this.readScope()) {
      const hint = `close it with "%)", or ${literalHint("%")}`;
      this.#fail(start, elements.start, "is never closed", hint);
    }
    this.scopes.pop();
    this.#lastBoundary = this.#offset - 1;
    if (elements.highest !== 1 && elements.highest !== 2) {
      const complaint = "must format one element, or a key and a value";
      this.#report("error", this.#offset - 2);
      this.#fail(start, this.#offset, complaint, 'write it like "%(%s, %)"');
    }
    const kinds = elements.highest === 1 ? ARRAY : ASSOCIATIVE_ARRAY;
    let items: ArgumentList | undefined;
    const problem = problemOf(() => void (items = dArguments(this.text, elements, this.lists)));
    if (!problem) return { kinds, items };
    this.#report("error", this.#offset - 1);
    throw new Refusal(problem);
  }

  /** Reads what follows a `%`. Tells whether it closed the scope. */
  #readDirective(start: number): boolean {
    if (this.#skip("%")) return false;
    const position = this.#readPosition(start, true);
    const options = this.#readOptions(start);
    const code = this.text.codePointAt(this.#offset) ??
      this.#refuse(start, this.#offset, "is an unfinished directive", literalHint("%"));
    const character = String.fromCodePoint(code);
    const end = this.#offset += character.length;
    if (character === ")" || character === "|") {
      if (this.scopes.length === 1) this.#refuse(start, end, 'is outside "%("', literalHint("%"));
      if (character === "|") this.#readDelimiter(start);
      return true;
    }
    const type = character === "(" ? this.#readCompound(start) : {
      kinds: conversionKinds(character) ??
        this.#refuse(start, end, "is not a directive", literalHint("%")),
    };
    const origin = { start, end: this.#offset };
    for (const option of options) this.#use(option, origin);
    this.#use({ ...position, type }, origin);
    return false;
  }

  /** Reads to the end of the innermost scope. Tells whether a directive closed it. */
  readScope(): boolean {
    for (let start; (start = this.text.indexOf("%", this.#offset)) >= 0;) {
      this.#offset = start + 1;
      this.#report("start", start);
      if (this.#readDirective(start)) return true;
      this.#report("end", this.#offset - 1);
      if (this.scopes.length === 1) this.directives.push(start, this.#offset);
    }
    return false;
  }
}

/** Reads a D format string. Outside `%(`, only `demands` finds uses that disagree. */
export function readD(text: string, observer?: Observer): DSyntax {
  const reader = new DReader(text, observer);
  const problem = problemOf(() => void reader.readScope());
  if (problem) reader.reportOpenScopes();
  const demands = () => dArguments(text, reader.scopes[0], reader.lists);
  return { demands, directives: reader.directives, problem };
}
