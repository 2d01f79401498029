export interface Token {
  kind: "text" | "tag" | "variable" | "comment";
  /** Without the delimiters, and the blanks inside them. */
  content: string;
  start: number;
  end: number;
}

const KINDS = { "%": "tag", "{": "variable", "#": "comment" } as const;
const CLOSERS = { tag: "%}", variable: "}}", comment: "#}" };

/** Splits a template as Django does: what is not closed on its line is text, and so is `verbatim`. */
export function* tokensOf(text: string): Generator<Token> {
  const opener = /\{[%{#]/g, find = forwardSearch(text);
  let textStart = 0, verbatimEnd: string | undefined;
  for (let match; (match = opener.exec(text));) {
    const start = match.index, kind = KINDS[match[0][1] as keyof typeof KINDS];
    const close = find(CLOSERS[kind], start + 2);
    if (close >= find("\n", start)) {
      opener.lastIndex = start + 1;
      continue;
    }
    const content = text.slice(start + 2, close).trim(), end = opener.lastIndex = close + 2;
    if (verbatimEnd !== undefined) {
      if (kind !== "tag" || content !== verbatimEnd) continue;
      verbatimEnd = undefined;
    } else if (kind === "tag" && /^verbatim(?: |$)/.test(content)) verbatimEnd = "end" + content;
    if (start > textStart) {
      yield { kind: "text", content: text.slice(textStart, start), start: textStart, end: start };
    }
    yield { kind, content, start, end };
    textStart = end;
  }
  yield { kind: "text", content: text.slice(textStart), start: textStart, end: text.length };
}

/** `indexOf` for offsets that only grow, which passes no stretch twice. It gives the end for -1. */
export function forwardSearch(text: string): (word: string, from: number) => number {
  const found = new Map<string, number>();
  return (word, from) => {
    if ((found.get(word) ?? -1) < from) {
      const at = text.indexOf(word, from);
      found.set(word, at < 0 ? text.length : at);
    }
    return found.get(word)!;
  };
}
