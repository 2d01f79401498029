import { invalidFormat, quote } from "../arguments.ts";
import type { FormatProblem } from "../language.ts";
import type { Span } from "./argument_list.ts";
import { literalHint } from "./compare_lists.ts";
import { ARRAY, ASSOCIATIVE_ARRAY, CHARACTER, conversionKinds, INTEGER } from "./d_types.ts";
import { MAX_NESTING, nestedTooDeeply, problemOf, Refusal } from "./limits.ts";

/** A directive's use of the arguments numbered `first` to `last`, which may be `Infinity`. */
export interface Use {
  first: number;
  last: number;
  kinds: number;
  origin: Span;
  /** What a `%(` directive does with each element. */
  elements?: Scope;
}

/** The whole string, or the part of a `%(` directive that formats one element. */
export interface Scope {
  start: number;
  uses: Use[];
  /** The highest argument number so far. An unnumbered directive takes the one after it. */
  highest: number;
}

/** Is told where directives start, end and go wrong, and where their scope starts. */
export type Observer = (event: "start" | "end" | "error", offset: number, scope: number) => void;

export interface DSyntax {
  scope: Scope;
  /** The spans of the outermost directives up to the first invalid one. */
  directives: number[];
  problem: FormatProblem | undefined;
}

/** An argument as a directive names it. Without numbers it is the next one. */
interface Reference {
  first?: number;
  last?: number;
  kinds: number;
}

class DReader {
  #offset = 0;
  readonly directives: number[] = [];
  /** The open scopes, the outermost first. */
  readonly scopes: Scope[] = [{ start: 0, uses: [], highest: 0 }];

  constructor(readonly text: string, readonly observer?: Observer) {}

  get #scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  #report(event: Parameters<Observer>[0], offset: number): void {
    this.observer?.(event, offset, this.#scope.start);
  }

  /** Stops at the character `at`, which makes each enclosing `%(` invalid too. */
  #refuse(start: number, end: number, complaint: string, hint?: string, at = end - 1): never {
    this.#report("error", Math.min(at, this.text.length - 1));
    for (let i = this.scopes.length - 1; i > 0; i--) {
      this.observer?.("error", this.scopes[i].start - 1, this.scopes[i - 1].start);
    }
    const written = quote(this.text.slice(start, end));
    throw new Refusal(invalidFormat(`${written} ${complaint}`, start, hint));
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
  #readPosition(start: number, ranges: boolean): Omit<Reference, "kinds"> {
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
      references.push({ ...(mayBeNumbered && this.#readPosition(start, false)), kinds: INTEGER });
    };
    while (this.#offset < this.text.length && "-+ #0=".includes(this.text[this.#offset])) {
      this.#offset++;
    }
    readAmount(true);
    if (this.#skip(".")) readAmount(true);
    if (this.#skip(",")) {
      readAmount(false);
      if (this.#skip("?")) references.push({ kinds: CHARACTER });
    }
    return references;
  }

  #use(reference: Reference, origin: Span, elements?: Scope): void {
    const scope = this.#scope;
    const { first = scope.highest + 1, last = first, kinds } = reference;
    if (first === Infinity) {
      const complaint = "takes the next argument, but an open range has taken them all";
      this.#refuse(origin.start, origin.end, complaint, 'give it a number, as in "%1$s"');
    }
    scope.uses.push({ first, last, kinds, origin, elements });
    scope.highest = Math.max(scope.highest, last);
  }

  /** Reads the text between `%|` and `%)`. */
  #readDelimiter(start: number): void {
    const opened = this.#offset;
    do {
      const percent = this.text.indexOf("%", this.#offset);
      if (percent < 0 || percent === this.text.length - 1) {
        this.#refuse(start, opened, "is never closed", 'close it with "%)"', this.text.length);
      }
      this.#offset = percent + 1;
      if (this.#skip(")")) return;
    } while (this.#skip("%"));
    const complaint = 'cannot stand between "%|" and "%)"';
    this.#refuse(this.#offset - 1, this.#offset + 1, complaint, literalHint("%"));
  }

  /** Reads the rest of a `%(` directive. */
  #readElements(start: number): Scope {
    if (this.scopes.length > MAX_NESTING) throw new Refusal(nestedTooDeeply(start));
    const elements: Scope = { start: this.#offset, uses: [], highest: 0 };
    this.scopes.push(elements);
    if (!this.readScope()) {
      const hint = `close it with "%)", or ${literalHint("%")}`;
      this.#refuse(start, elements.start, "is never closed", hint, this.text.length);
    }
    this.scopes.pop();
    if (elements.highest !== 1 && elements.highest !== 2) {
      const complaint = "must format one element, or a key and a value";
      this.#refuse(start, this.#offset, complaint, 'write it like "%(%s, %)"', elements.start - 1);
    }
    return elements;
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
    const elements = character === "(" ? this.#readElements(start) : undefined;
    const kinds = elements
      ? (elements.highest === 1 ? ARRAY : ASSOCIATIVE_ARRAY)
      : conversionKinds(character) ??
        this.#refuse(start, end, "is not a directive", literalHint("%"));
    const origin = { start, end: this.#offset };
    for (const option of options) this.#use(option, origin);
    this.#use({ ...position, kinds }, origin, elements);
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

/** Reads a D format string, without regard to whether its uses of an argument agree. */
export function readD(text: string, observer?: Observer): DSyntax {
  const reader = new DReader(text, observer);
  const problem = problemOf(() => void reader.readScope());
  return { scope: reader.scopes[0], directives: reader.directives, problem };
}
