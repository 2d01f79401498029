import { mixOf, type QuietGrammar } from "../../core/quiet_code.ts";

const LETTER = "[\\w\\x80-\\uffff]", NAME = `${LETTER}+(?!${LETTER})`;
const OPERATOR = "(?:q[qxwr]?|[msy]|tr|format|__END__|__DATA__)";
/** The words that change how the text after them is read are harmless as methods and keys. */
const WORD = `(?!(?<!->|::)${OPERATOR}(?!${LETTER}| *=>|\\}(?<=\\{\\w+\\})))${NAME}`;
const VARIABLE = `(?:\\$#?|@)\\$*(?:${NAME}|(?=\\{))|\\$[@!&/|.\\]^]`;

/** The rest of a literal, through its closing delimiter. */
const through = (closer: string) => mixOf(closer + "\\\\", "\\\\[^]") + closer;
const SLASHED = through("/");
const BRACED = `\\{${mixOf("{}\\\\", "\\\\[^]", "\\{[^{}\\\\]*\\}")}\\}`;
const MODIFIERS = "[a-z]*(?!\\w)";

const QUOTE_LIKE = "(?=[qmsty])(?<=[\\s(~=,[{])(?<!(?:->|sub(?:\\s+\\w+)?)\\s+)" +
  `(?:(?:q[qwr]?|m) ?(?:/${SLASHED}|${BRACED}|\\([^()\\\\]*\\))|(?:s|tr)/${SLASHED}${SLASHED}|` +
  // Few escapes are needed with other delimiters.
  /(?:m|qq?|s\|[^|\\]*)\|[^|\\]*\||q[qw]?\[[^[\]\\]*\]/.source + ")" +
  MODIFIERS;
const MATCH = `/(?<=(?:[^$@%*][~(,]| (?:split|if|unless)) ?/)${SLASHED}${MODIFIERS}`;
const DIVISION = /\/(?<=(?:\$\w+| \d+|[)\]}]) ?\/)\/?(?!\/)/.source;
const EQUALS_OR_POD =
  /=(?:(?<=[^\n]=)|(?<=^=|\n\n=)[A-Za-z][^\n]*(?:\n(?!=cut)[^\n]*)*\n=cut[^\n]*\n)/.source;

export const QUIET_PERL: QuietGrammar = {
  special: "\\w\\x80-\\uffff\"'`#$@%*/<=()[\\]{}",
  pieces: () => [
    VARIABLE,
    WORD,
    EQUALS_OR_POD,
    `"${through('"')}`,
    // After a name, the quote may be the old way to write `::`.
    `'(?<!\\w')${through("'")}`,
    /[%*](?=\s|\$*[\w{])|<(?=[\s=]|\$?\w*>)/.source,
    QUOTE_LIKE,
    MATCH,
    DIVISION,
  ],
  comment: "#[^\\n]*\\n",
  hasAllBrackets: true,
  end: "[;}]|(?<=\\n)sub ",
};

/** The text with `$_` and `@_` renamed, as each would pass for the keyword `_` and end quiet code. */
export function withoutTopic(text: string): string {
  return text.replace(/_(?<=[\s({[,!][$@]_)/g, "0");
}
