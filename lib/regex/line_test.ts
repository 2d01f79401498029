import { catalogError, quote } from "../catalog/diagnostic.ts";
import { literal } from "./bracket.ts";
import { type LineTest, patternTest } from "./match.ts";
import { parsePattern } from "./parse.ts";

export interface PatternOptions {
  syntax: "basic" | "extended" | "fixed";
  ignoreCase: boolean;
}

/** Whether one of the patterns matches somewhere in a line, as with `grep`. */
export function lineTest(patterns: string[], { syntax, ignoreCase }: PatternOptions): LineTest {
  if (syntax === "fixed" && !ignoreCase) {
    return (line) => patterns.some((text) => line.includes(text));
  }
  const tests = patterns.map((text) => {
    try {
      return patternTest(
        syntax === "fixed"
          ? { kind: "atom", source: literal(text) }
          : parsePattern(text, syntax === "extended"),
        ignoreCase,
      );
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const cause = `${quote(text)} is no ${syntax} regular expression: ${error.message}`;
      throw catalogError("invalid-pattern", cause, { hint: "-F searches for plain text" });
    }
  });
  return (line) => tests.some((test) => test(line));
}
