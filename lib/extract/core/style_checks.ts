import type { Diagnostic } from "../../catalog/diagnostic.ts";

export const STYLE_CHECKS = [
  "ellipsis-unicode",
  "space-ellipsis",
  "quote-unicode",
  "bullet-unicode",
  "url",
  "email",
] as const;

export type StyleCheck = typeof STYLE_CHECKS[number];

/** The checks that run unless they are turned off. They only warn. */
export const DEFAULT_CHECKS: readonly StyleCheck[] = ["url", "email"];

/** `spaces` is how many must follow the end of a sentence. */
type Test = (text: string, spaces: number) => boolean;

/** Whether a sentence ends at `at`, closing quotes and brackets aside. */
function endsSentence(text: string, at: number, spaces: number): boolean {
  while (at < text.length && `]"')}`.includes(text[at])) at++;
  for (let count = 0; count < spaces; count++, at++) {
    if (at === text.length || text[at] === "\n") return true;
    if (text[at] === "\t" && count === 0) return true;
    if (text[at] !== " " && text[at] !== "\xa0") return false;
  }
  return true;
}

function endsInEllipsis(pattern: RegExp): Test {
  return (text, spaces) =>
    Array.from(text.matchAll(pattern)).some(({ 0: found, index }) =>
      endsSentence(text, index + found.length, spaces)
    );
}

/** Whether two apostrophes stand apart from words, as quotation marks do. */
function areQuotes(text: string, start: number, end: number): boolean {
  const before = text[start - 1] ?? "\n", after = text[end + 1] ?? "\n";
  return after === " " || before === " " && after === "\n";
}

function hasAsciiQuotes(text: string): boolean {
  let start = -1;
  for (const { 0: mark, index } of text.matchAll(/["'`]/g)) {
    const opener = text[start];
    if (start < 0) {
      if (mark !== "'" || " \n".includes(text.charAt(index - 1))) start = index;
    } else if (mark === "'") {
      if (opener === "`" || opener === "'" && areQuotes(text, start, index)) return true;
      start = -1;
    } else if (mark === opener) {
      if (mark === '"' && index > start + 1) return true;
      start = mark === '"' ? -1 : index;
    }
  }
  return false;
}

/** Two items with the same bullet and indentation make a list. */
function hasAsciiBullets(text: string): boolean {
  let open: { indent: number; bullet: string }[] = [];
  for (const line of text.split("\n")) {
    const indent = line.length - line.trimStart().length, bullet = line[indent];
    if (bullet === undefined) continue;
    if (bullet !== "*" && bullet !== "-" || line[indent + 1] !== " ") {
      open = [];
      continue;
    }
    while (open.length > 0 && open.at(-1)!.indent > indent) open.pop();
    const last = open.at(-1);
    if (last?.indent !== indent) open.push({ indent, bullet });
    else if (last.bullet === bullet) return true;
    else last.bullet = bullet;
  }
  return false;
}

/** The schemes that GNU warns of, which `http` is not among. */
const URL = /\b(?:(?:https|ftp|ircs?):\/\/[^\s%{<]|mailto:[^\s:@]+@)/;

const MOVE_OUT = "pass it as an argument, so that it can change without a new translation";

const RULES: Record<StyleCheck, [test: Test, finding: string, hint: string]> = {
  "ellipsis-unicode": [endsInEllipsis(/\.\.\.(?!\.)[?!\u2026]?/g), "three dots", 'write "…"'],
  "space-ellipsis": [
    endsInEllipsis(/\s(?:\.\.\.|\u2026)[?!]?/g),
    "a space before an ellipsis",
    "delete it",
  ],
  "quote-unicode": [hasAsciiQuotes, "ASCII quotation marks", "write “…” or ‘…’"],
  "bullet-unicode": [hasAsciiBullets, "ASCII bullets", 'write "•"'],
  "url": [(text) => URL.test(text), "a URL", MOVE_OUT],
  "email": [(text) => /\w@[a-z\d-]+\.[a-z\d]{2}/i.test(text), "an email address", MOVE_OUT],
};

/** What the check finds wrong with a source string, if anything. */
export function checkStyle(
  check: StyleCheck,
  text: string,
  spaces: number,
): Diagnostic | undefined {
  const rule = RULES[check];
  if (!rule[0](text, spaces)) return undefined;
  const [, finding, hint] = rule;
  return {
    severity: DEFAULT_CHECKS.includes(check) ? "warning" : "error",
    code: "message-style",
    message: `the message holds ${finding}`,
    hint: `${hint}; or put the comment "xgettext: no-${check}-check" before it`,
  };
}
