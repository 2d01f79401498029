/** Languages whose placeholders are bare names: the shell's `$name` and Perl's `{name}`. */
import { type Argument, missingArgument } from "../arguments.ts";
import type { Dialect, FormatLanguage } from "../language.ts";
import { compareSets, omitted } from "./rules.ts";
import { Scanner } from "./scanner.ts";

const SHELL_HINT = 'only "$name" and "${name}" are substituted; for a literal "$", put a space ' +
  "after it or have the program pass it in a variable";

function parseShell(text: string, dialect: Dialect) {
  const scanner = new Scanner(text);
  while (scanner.seek("$")) {
    if (dialect === "tolerant" && scanner.peek().trim() === "") continue;
    const braced = scanner.take("{"), name = scanner.name();
    if (!name) return scanner.finish(scanner.unexpected("a variable name", SHELL_HINT));
    if (braced && !scanner.take("}")) return scanner.finish(scanner.unexpected('"}"', SHELL_HINT));
    scanner.uses.push(scanner.argument(name));
    scanner.endDirective();
  }
  return scanner.finish();
}

export function shell(): FormatLanguage<Argument[]> {
  return { parse: parseShell, compare: compareSets };
}

function parsePerlBrace(text: string) {
  const scanner = new Scanner(text);
  while (scanner.seek("{")) {
    const name = scanner.name();
    if (!name || !scanner.take("}")) continue;
    scanner.uses.push(scanner.argument(name));
    scanner.endDirective();
  }
  return scanner.finish();
}

export function perlBrace(): FormatLanguage<Argument[]> {
  return {
    parse: parsePerlBrace,
    // An added name does no harm: Perl prints it as it stands.
    compare(source, translation, strict) {
      const [missing] = strict ? omitted(source, translation) : [];
      return missing && missingArgument(missing);
    },
  };
}
