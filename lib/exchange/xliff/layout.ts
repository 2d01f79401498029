// Takes out the line breaks that a pretty-printer put in. XML lets a reader fold all white space
// that is not preserved, but tools drop `xml:space` and still mean their spaces and line breaks.

import type { Token } from "./content.ts";
import type { Element } from "./tree.ts";

const BLANKS = /[ \t\n]+/g;

/** A printer's break is followed by at least the indentation of the element that it is in. */
export function withoutLayout(tokens: Token[], element: Element | undefined): Token[] {
  if (!element || element.preservesSpace || element.indent === 0) return tokens;
  const texts = tokens.filter((token) => typeof token === "string");
  const breaks = texts.flatMap((text) => text.match(BLANKS) ?? []).filter((run) =>
    run.includes("\n")
  );
  if (breaks.length === 0) return tokens;
  const isLayout = (run: string) => run.includes("\n") && indentOf(run) >= element.indent;
  const [first, last] = [tokens[0], tokens.at(-1)];
  const head = typeof first === "string" ? first.slice(0, first.search(/[^ \t\n]|$/)) : "";
  const tail = typeof last === "string" ? last.slice(last.trimEnd().length) : "";
  const isBlock = isLayout(head) && isLayout(tail);
  // One break that is not indented shows that the lines are the message's own.
  const isWrapped = breaks.every(isLayout);
  if (!isBlock && !isWrapped) return tokens;

  // Some printers give each text and code a line, and leave the message's own spaces in place.
  const keepsSpaces = isBlock && tokens.length > 1 && breaks.some((run) => run.startsWith(" "));
  const hasOwnSpace = (run: string) => run.startsWith(" ") || indentOf(run) === indentOf(head) + 1;
  return tokens.map((token, at) =>
    typeof token !== "string" ? token : token.replace(BLANKS, (run, offset: number) => {
      if (!isLayout(run)) return run;
      const isStart = offset === 0, isEnd = offset + run.length === token.length;
      if (isStart && at === 0 || isEnd && at === tokens.length - 1) return "";
      if (keepsSpaces && (isStart || isEnd)) {
        // A space between two codes has a line to itself.
        return hasOwnSpace(run) || run.indexOf("\n") < run.lastIndexOf("\n") ? " " : "";
      }
      return isWrapped ? " " : run;
    })
  );
}

function indentOf(run: string): number {
  return run.length - run.lastIndexOf("\n") - 1;
}
