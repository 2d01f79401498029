import type { Scan, SourceLanguage } from "../../core/language.ts";
import type { Source } from "../../core/source.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import { decodePython } from "./decode.ts";
import { findRenamings } from "./imports.ts";
import { Lexer, type Token } from "./lexer.ts";

/** Python 3, and anything with the same strings and brackets, such as Django's templates. */
export const python: SourceLanguage = {
  keywords: [
    "gettext",
    "ugettext",
    "dgettext:2",
    "ngettext:1,2",
    "ungettext:1,2",
    "dngettext:2,3",
    "_",
  ],
  get flags() {
    return this.keywords.flatMap((keyword) => {
      const [name, numbers = "1"] = keyword.split(":");
      return numbers.split(",").flatMap((number) =>
        this.formats.map((format) => `${name}:${number}:pass-${format}-format`)
      );
    });
  },
  formats: ["python", "python-brace"],
  spelling: { isWhole: true },
  extract,
};

export const pythonReader: Reader = codeReader(python);

function extract(source: Source, plainScan: Scan): void {
  const decoded = decodePython(source, plainScan);
  const scan = plainScan.withAliases(decoded.text, findRenamings), { calls, aliases } = scan;
  const lexer = new Lexer(decoded, source.file, scan);
  const open: { bracket: "(" | "["; isKeyword: boolean }[] = [];
  const depths = { "(": 0, "[": 0 };
  let name: string | undefined, previous: Token | undefined;
  /** Whether `previous` is the first token of an argument. */
  let startsArgument = false;
  lexer.skipQuiet();
  for (let token = lexer.next(); token.kind !== "end"; token = lexer.next()) {
    switch (token.kind) {
      case "(":
      case "[": {
        lexer.checkDepth(++depths[token.kind], token.at);
        const callee = token.kind === "(" ? name : undefined;
        const isPlain = previous?.kind === "name" && !previous.isAttribute;
        const alias = callee && isPlain && aliases?.get(callee);
        if (alias) calls.openAlias(callee, alias);
        else if (callee) calls.openCall(callee);
        else calls.openGroup(token.kind === "(");
        open.push({ bracket: token.kind, isKeyword: calls.isInKeyword });
        break;
      }
      case ")":
      case "]": {
        // A bracket that does not match the innermost one closes nothing.
        const bracket = token.kind === ")" ? "(" : "[";
        if (open.at(-1)?.bracket !== bracket) break;
        open.pop();
        depths[bracket]--;
        calls.close();
        break;
      }
      case ",":
        calls.nextArgument();
        break;
      case "=":
        if (name && startsArgument && scan.readsIdioms) calls.nameArgument(name);
        break;
      case "interpolation":
        calls.computed(token.line);
        break;
      case "+":
      case "%":
      case ".":
        if (previous?.kind === "string") calls.computed(previous.literal.line);
        break;
      case "string":
        if (previous?.kind === "+") calls.computed(token.literal.line);
        // Odd escapes are no concern of ours in strings that cannot become messages.
        if (scan.extractAll || open.at(-1)?.isKeyword) {
          for (const warning of token.warnings) scan.report(warning);
        }
        calls.string(token.literal);
    }
    name = token.kind === "name" ? token.name : undefined;
    startsArgument = previous?.kind === "(" || previous?.kind === ",";
    previous = token;
    if (token.kind !== "name" && token.kind !== "string" && token.kind !== ".") lexer.skipQuiet();
  }
}
