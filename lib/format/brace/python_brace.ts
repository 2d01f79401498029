/** Python's `str.format`: `{name.attribute[item]:spec}`. */
import type { Argument } from "../arguments.ts";
import type { Dialect, FormatLanguage, FormatProblem, ParsedFormat } from "../language.ts";
import { compareSets, DOUBLE_THE_BRACE, mixedNumbering, withLiteralHint } from "./rules.ts";
import { isDigit, Scanner } from "./scanner.ts";

const NUMBER_TYPES = "bcdoxXneEfFgG%";

class PythonScanner extends Scanner {
  private unnumbered = 0;
  private numbered = false;
  /** How far into its placeholder, or into an inner field, GNU marks the problem. */
  problemMark = Infinity;

  constructor(text: string, private readonly tolerant: boolean) {
    super(text);
  }

  scan(): FormatProblem | undefined {
    // GNU takes any "}" outside a placeholder for text.
    while (this.seek("{")) {
      if (this.take("{")) continue;
      const problem = this.placeholder();
      if (problem) return problem;
    }
  }

  private placeholder(): FormatProblem | undefined {
    const field = this.field(":}!");
    if (typeof field !== "string") return field;
    const use = this.use(field);
    if (this.tolerant && this.take("!") && !this.take("rsa")) {
      return this.expected('"r", "s" or "a"');
    }
    const problem = this.take(":") ? this.specification() : undefined;
    if (problem) return problem;
    if (!this.take("}")) return this.expected('"}"');
    if (this.numbered && this.unnumbered > 0) {
      this.problemMark = this.at - 1 - this.start;
      return mixedNumbering(this);
    }
    use.end = this.at;
    this.endDirective();
  }

  private use(field: string): Argument {
    if (isDigit(field.charCodeAt(0))) this.numbered = true;
    const use = this.argument(field || String(this.unnumbered++));
    this.uses.push(use);
    return use;
  }

  /** Reads a field name, which may be empty before one of `emptyBefore`. */
  private field(emptyBefore: string): string | FormatProblem {
    const from = this.at;
    if (!this.name() && !this.digits()) {
      return emptyBefore.includes(this.peek() || "{") ? "" : this.cannotStart("a name or a number");
    }
    for (let step; (step = this.take(".["));) {
      if (step === ".") {
        if (!this.name()) return this.cannotStart("an attribute name");
      } else if (!this.name() && !this.digits()) return this.cannotStart("a key or an index");
      else if (!this.take("]")) return this.expected('"]"');
    }
    return this.text.slice(from, this.at);
  }

  private specification(): FormatProblem | undefined {
    if (this.peek() === "{") {
      const from = this.at;
      const problem = this.wholeSpecificationField();
      if (!this.tolerant || (!problem && this.peek() === "}")) return problem;
      this.at = from;
    }
    this.alignment("<>=^", this.tolerant);
    this.take("+- ");
    if (this.tolerant) this.take("z");
    this.take("#");
    this.count();
    if (this.tolerant) this.take(",_");
    if (this.take(".") && !this.count()) return this.expected("a precision", this.at - 2);
    this.take(this.tolerant ? NUMBER_TYPES + "s" : NUMBER_TYPES);
  }

  /** GNU reads the inner field of `{a:{b}}`, or a `{{` in its place, and does not compare it. */
  private wholeSpecificationField(): FormatProblem | undefined {
    const inner = this.at++;
    if (this.take("{")) return undefined;
    let problem = this.field("");
    if (typeof problem === "string") {
      if (this.take("}")) return undefined;
      problem = this.expected('"}"', this.peek() === ":" ? this.at : this.at - 1);
    }
    this.problemMark -= inner - this.start;
    return problem;
  }

  /** Reads a width or a precision, which Python can take from an argument. */
  private count(): boolean {
    const digits = this.digits(), from = this.at;
    if (this.tolerant && this.take("{")) {
      const field = this.field("}");
      if (typeof field === "string" && this.take("}")) {
        this.use(field);
        return true;
      }
      this.at = from;
    }
    return digits !== "";
  }

  private cannotStart(what: string): FormatProblem {
    return this.expected(what, Math.min(this.at, this.text.length - 1));
  }

  private expected(what: string, mark = this.at - 1): FormatProblem {
    this.problemMark = mark - this.start;
    return this.unexpected(what, DOUBLE_THE_BRACE);
  }
}

function parse(text: string, dialect: Dialect): ParsedFormat<Argument[]> {
  const scanner = new PythonScanner(text, dialect === "tolerant");
  return scanner.finish(scanner.scan());
}

/**
 * GNU marks each directive as if it began the string, so it protects the first n bytes, n being
 * the length of the shortest directive, unless the mark of a problem falls among them.
 */
function unbreakable(
  text: string,
  dialect: Dialect,
  byteLength: (text: string) => number,
): number[] {
  const scanner = new PythonScanner(text, dialect === "tolerant");
  scanner.scan();
  const { directives, problemMark } = scanner;
  let bytes = Infinity, end = 0;
  for (let i = 0; i < directives.length; i += 2) {
    bytes = Math.min(bytes, directives[i + 1] - directives[i]);
  }
  if (directives.length === 0 || problemMark < bytes) return [];
  for (const character of text) {
    end += character.length;
    bytes -= byteLength(character);
    if (bytes <= 0) break;
  }
  return [0, end];
}

export function pythonBrace(): FormatLanguage<Argument[]> {
  return {
    parse,
    compare: (source, translation, strict) =>
      withLiteralHint(compareSets(source, translation, strict), DOUBLE_THE_BRACE),
    unbreakable,
  };
}
