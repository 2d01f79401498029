/** .NET's composite formatting: `{index,width:format}`. */
import { type Argument, extraArgument, missingArgument } from "../arguments.ts";
import type { Dialect, FormatLanguage, FormatProblem } from "../language.ts";
import { DOUBLE_THE_BRACE, strayClosingBrace, withLiteralHint, wrappedIndex } from "./rules.ts";
import { Scanner } from "./scanner.ts";

/** `padding` is what may stand around the comma and after the width. */
function readPlaceholder(scanner: Scanner, padding: string): FormatProblem | undefined {
  const digits = scanner.digits();
  if (!digits) return scanner.unexpected("an argument number", DOUBLE_THE_BRACE);
  scanner.skip(padding);
  if (scanner.take(",")) {
    scanner.skip(padding);
    scanner.take("-");
    if (!scanner.digits()) return scanner.unexpected("a width", DOUBLE_THE_BRACE);
    scanner.skip(padding);
  }
  if (scanner.take(":")) {
    const end = scanner.text.indexOf("}", scanner.at);
    scanner.at = end < 0 ? scanner.text.length : end;
  }
  if (!scanner.take("}")) return scanner.unexpected('"}"', DOUBLE_THE_BRACE);
  scanner.uses.push(scanner.argument(wrappedIndex(digits)));
}

function parse(text: string, dialect: Dialect) {
  const scanner = new Scanner(text);
  for (let brace; (brace = scanner.seek("{", "}"));) {
    if (!scanner.take(brace)) {
      const problem = brace === "}"
        ? strayClosingBrace(scanner.start, DOUBLE_THE_BRACE)
        : readPlaceholder(scanner, dialect === "tolerant" ? " " : "");
      if (problem) return scanner.finish(problem);
    }
    scanner.endDirective();
  }
  return scanner.finish();
}

/** Only the highest index counts, since it decides how many arguments the program must pass. */
function compare(source: Argument[], translation: Argument[], strict: boolean) {
  const wanted = source.at(-1), found = translation.at(-1);
  if (found && (!wanted || found.key > wanted.key)) {
    return withLiteralHint(extraArgument(found), DOUBLE_THE_BRACE);
  }
  return strict && wanted && wanted.key !== found?.key ? missingArgument(wanted) : undefined;
}

export function csharp(): FormatLanguage<Argument[]> {
  return { parse, compare };
}
