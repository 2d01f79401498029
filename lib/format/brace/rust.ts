/** Rust's `{name:spec}`. GNU knows the subset that the formatx crate supports. */
import type { Argument } from "../arguments.ts";
import type { FormatLanguage, FormatProblem } from "../language.ts";
import {
  compareSets,
  DOUBLE_THE_BRACE,
  indexTooLarge,
  LARGEST_INDEX,
  mixedNumbering,
  omitted,
  secondOmission,
  withLiteralHint,
} from "./rules.ts";
import { Scanner } from "./scanner.ts";

interface Patterns {
  identifier: RegExp;
  space: RegExp;
}

class RustScanner extends Scanner {
  private unnumbered = 0;
  private numbered = false;

  constructor(
    text: string,
    private readonly tolerant: boolean,
    private readonly patterns: Patterns,
  ) {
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
    const key = this.key();
    if (typeof key === "number") {
      if (key > LARGEST_INDEX) return indexTooLarge(this);
      this.numbered = true;
    }
    if (this.take(":") && !this.specification()) {
      return this.unexpected("a precision", DOUBLE_THE_BRACE);
    }
    this.match(this.patterns.space);
    if (!this.take("}")) return this.unexpected('"}"', DOUBLE_THE_BRACE);
    this.uses.push(this.argument(key ?? this.unnumbered++));
    if (this.numbered && this.unnumbered > 0 && !this.tolerant) return mixedNumbering(this);
    this.endDirective();
  }

  private key(): Argument["key"] | undefined {
    const digits = this.digits();
    return digits ? Number(digits) : this.match(this.patterns.identifier) || undefined;
  }

  private specification(): boolean {
    this.alignment("<>^", this.tolerant);
    this.take("+-");
    this.take("#");
    this.count();
    if (this.take(".")) {
      if (this.tolerant && this.take("*")) this.uses.push(this.argument(this.unnumbered++));
      else if (!this.count()) return false;
    }
    if (this.tolerant && this.take("obeEp")) return true;
    if (this.tolerant) this.take("xX");
    this.take("?");
    return true;
  }

  /** Reads a width or a precision, which Rust can take from an argument: `1$`, `name$`. */
  private count(): boolean {
    const from = this.at;
    if (this.tolerant) {
      if (this.peek(1) !== "$") this.take("0");
      const key = this.key();
      if (key !== undefined && this.take("$")) {
        this.uses.push(this.argument(key));
        return true;
      }
      this.at = from;
    }
    return this.digits() !== "";
  }
}

/** Leniently, GNU lets a translation leave out any name, argument 0 and one other number. */
function compare(source: Argument[], translation: Argument[], strict: boolean) {
  return withLiteralHint(compareSets(source, translation, strict), DOUBLE_THE_BRACE) ??
    secondOmission(
      omitted(source, translation).filter(({ key }) => typeof key === "number" && key),
    );
}

export function rust(): FormatLanguage<Argument[]> {
  // As literals, these would load Unicode tables with the module.
  const patterns = {
    identifier: new RegExp("(?:\\p{XID_Start}|_\\p{XID_Continue})\\p{XID_Continue}*", "uy"),
    space: new RegExp("\\p{White_Space}*", "uy"),
  };
  return {
    parse(text, dialect) {
      const scanner = new RustScanner(text, dialect === "tolerant", patterns);
      return scanner.finish(scanner.scan());
    },
    compare,
    unbreakable: () => [],
  };
}
