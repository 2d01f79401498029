import { catalogError, quote } from "../catalog/diagnostic.ts";
import { type LineTest, patternTest } from "./match.ts";
import { fixedPattern, parsePattern } from "./parse.ts";
import { TooMuchWork } from "./work_limit.ts";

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
      const test = patternTest(
        syntax === "fixed" ? fixedPattern(text) : parsePattern(text, syntax === "extended"),
        ignoreCase,
      );
      return namingPattern(test, text);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const cause = `${quote(text)} is no ${syntax} regular expression: ${error.message}`;
      throw catalogError("invalid-pattern", cause, { hint: "-F searches for plain text" });
    }
  });
  return (line) => tests.some((test) => test(line));
}

function namingPattern(test: LineTest, text: string): LineTest {
  return (line) => {
    try {
      return test(line);
    } catch (error) {
      if (!(error instanceof TooMuchWork)) throw error;
      throw catalogError(
        "pattern-too-complex",
        `the pattern ${quote(text)} needs ${error.message}`,
        {
          hint: "use fewer back-references, or fewer repeats that can match the same text",
        },
      );
    }
  };
}
