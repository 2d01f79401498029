/** C++20's `std::format`: `{index:spec}`. Each option narrows the types its argument can have. */
import {
  type Argument,
  compareArguments,
  invalidFormat,
  quote,
  typeMismatch,
} from "../arguments.ts";
import type { FormatLanguage, FormatProblem } from "../language.ts";
import {
  DOUBLE_THE_BRACE,
  indexTooLarge,
  LARGEST_INDEX,
  mixedNumbering,
  strayClosingBrace,
  withLiteralHint,
} from "./rules.ts";
import { Scanner } from "./scanner.ts";

const INTEGER = 1, FLOAT = 2, CHARACTER = 4, STRING = 8, BOOL = 16, POINTER = 32, ANY = 63;
const TYPE_WORDS = ["an integer", "a float", "a character", "a string", "a bool", "a pointer"];

/** The letters that end a specification, in interchangeable groups, and the types they print. */
const PRESENTATIONS = [
  { letters: "bBdoxX", types: INTEGER | CHARACTER | BOOL, shown: "an integer" },
  { letters: "aAeEfFgG", types: FLOAT, shown: "a float" },
  { letters: "c", types: INTEGER | CHARACTER, shown: "a character" },
  { letters: "s", types: STRING | BOOL, shown: "a string" },
  { letters: "p", types: POINTER, shown: "a pointer" },
];
const AS_INTEGER = 0;

interface CppArgument extends Argument {
  /** The types that every use accepts, as bits. */
  types: number;
  /** The presentations that some use asks for, as bits by their place in the table. */
  presentations: number;
}

function describeTypes(types: number): string {
  return types === ANY ? "any value" : TYPE_WORDS.filter((_, i) => types & 1 << i).join(" or ");
}

function written({ text, start, end }: Argument): string {
  return quote(text.slice(start, end));
}

class CppScanner extends Scanner<CppArgument> {
  private unnumbered = 0;
  private numbered = false;
  /** The uses within the placeholder that is being read. */
  private pending: CppArgument[] = [];

  constructor(text: string, private readonly tolerant: boolean) {
    super(text);
  }

  scan(): FormatProblem | undefined {
    for (let brace; (brace = this.seek("{", "}"));) {
      if (!this.take(brace)) {
        if (brace === "}") return strayClosingBrace(this.start, DOUBLE_THE_BRACE);
        const problem = this.placeholder();
        if (problem) return problem;
      }
      this.endDirective();
    }
    return this.intersectUses();
  }

  private placeholder(): FormatProblem | undefined {
    this.pending = [];
    const problem = this.index(ANY) ??
      (this.take(":") ? this.specification(this.pending[0]) : undefined) ?? this.close();
    if (problem) return problem;
    if (this.numbered && this.unnumbered > 0) return mixedNumbering(this);
    for (const use of this.pending) this.uses.push({ ...use, end: this.at });
    if (this.pending[0].types !== 0) return undefined;
    const message = `no type of argument allows all the options of ${written(this.argument(0))}`;
    return invalidFormat(message, this.start, "write the options as the source does");
  }

  private close(): FormatProblem | undefined {
    return this.take("}") ? undefined : this.unexpected('"}"', DOUBLE_THE_BRACE);
  }

  private index(types: number): FormatProblem | undefined {
    const digits = this.take("0") || this.digits();
    if (Number(digits) > LARGEST_INDEX) return indexTooLarge(this);
    if (digits) this.numbered = true;
    const key = digits ? Number(digits) : this.unnumbered++;
    this.pending.push({ ...this.argument(key), types, presentations: 0 });
  }

  private specification(use: CppArgument): FormatProblem | undefined {
    if (this.peek() !== "{" && this.peek() !== "}") this.alignment("<>^", this.tolerant);
    const numeric = this.take("+- ") + this.take("#") + this.take("0") !== "";
    let problem = this.peek() === "0" ? undefined : this.count();
    if (!problem && this.take(".")) {
      use.types &= FLOAT | STRING;
      const from = this.at;
      problem = this.count();
      if (this.at === from) return this.unexpected("a precision", DOUBLE_THE_BRACE);
    }
    if (problem) return problem;
    if (this.take("L")) use.types &= INTEGER | FLOAT | CHARACTER | BOOL;
    const place = PRESENTATIONS.findIndex(({ letters }) => this.take(letters));
    // A character or a bool takes a sign, "#" or "0" only when it is shown as an integer.
    if (numeric && place !== AS_INTEGER) use.types &= INTEGER | FLOAT;
    if (place < 0) return undefined;
    use.types &= PRESENTATIONS[place].types;
    use.presentations = 1 << place;
  }

  /** Reads a width or a precision, which can come from an argument. */
  private count(): FormatProblem | undefined {
    if (this.take("{")) return this.index(INTEGER) ?? this.close();
    this.digits();
  }

  /** Leaves one use for each argument, with the types that all of its uses accept. */
  private intersectUses(): FormatProblem | undefined {
    const merged = new Map<Argument["key"], CppArgument>();
    for (const use of this.uses) {
      const earlier = merged.get(use.key) ?? use;
      const types = earlier.types & use.types;
      if (types === 0) {
        const message = `${written(use)} takes ${describeTypes(use.types)}, but ` +
          `${written(earlier)} takes the same argument as ${describeTypes(earlier.types)}`;
        return invalidFormat(message, use.start, "use each argument with one type");
      }
      const presentations = earlier.presentations | use.presentations;
      const narrowest = types === earlier.types ? earlier : use;
      merged.set(use.key, { ...narrowest, type: describeTypes(types), types, presentations });
    }
    this.uses.length = 0;
    for (const use of merged.values()) this.uses.push(use);
  }
}

/** The translation must accept every type that the source does, and bring no new presentation. */
function misfit(wanted: CppArgument, found: CppArgument): FormatProblem | undefined {
  if (wanted.types & ~found.types) return typeMismatch(wanted, found);
  const added = PRESENTATIONS.find((_, i) => found.presentations & ~wanted.presentations & 1 << i);
  return added && {
    ...typeMismatch(wanted, found),
    message: `the translation shows argument ${found.key} as ${added.shown}, which ` +
      `${written(wanted)} in the source does not`,
  };
}

function compare(source: CppArgument[], translation: CppArgument[], strict: boolean) {
  let problem = compareArguments(source, translation, strict ? "none" : "any", () => true);
  for (let i = 0, next = 0; !problem && i < translation.length; i++) {
    while (source[next].key !== translation[i].key) next++;
    problem = misfit(source[next], translation[i]);
  }
  return withLiteralHint(problem, DOUBLE_THE_BRACE);
}

export function cpp(): FormatLanguage<CppArgument[]> {
  return {
    parse(text, dialect) {
      const scanner = new CppScanner(text, dialect === "tolerant");
      return scanner.finish(scanner.scan());
    },
    compare,
  };
}
