import type { Piece } from "../format/pieces/split.ts";
import type { Style } from "./styles.ts";

/** The least that prose grows, as a share of its letters. */
const GROWTH = 0.3;

const WORD = /(?:[&~]?\p{L}\p{M}*)+/gu;
const WORD_WITH_UNDERSCORE = /(?:[&~_]?\p{L}\p{M}*)+/gu;
/** Blanks, and the sign of a heading, a quotation or an item, which counts only at the start. */
const OPENING = /^\s*(?:(?:#{1,6}|[-*>]|\d{1,3}\.) +)?/;

/** Disguises the prose of a message. One that has none, such as `%s` or a URL, stays as it is. */
export function pseudoText(pieces: Piece[], style: Style): string {
  const source = pieces.map(({ text }) => text).join("");
  // Two underscores are Markdown's emphasis, and not an accelerator.
  const word = source.indexOf("_") === source.lastIndexOf("_") ? WORD_WITH_UNDERSCORE : WORD;
  let letters = 0;
  const disguise = (found: string) => {
    letters += found.length;
    return style.word(found);
  };
  const text = pieces.map(({ kind, text }) => kind === "text" ? text.replace(word, disguise) : text)
    .join("");
  if (letters === 0 && pieces.every(({ kind }) => kind !== "identifier")) return source;
  const [before, after] = marginsOf(pieces), end = text.length - after;
  const lacking = Math.ceil(letters * GROWTH) - (text.length - source.length);
  return text.slice(0, before) + style.frame(text.slice(before, end), lacking) + text.slice(end);
}

/** How many characters at each end must stay there, and so outside the frame. */
function marginsOf(pieces: Piece[]): [before: number, after: number] {
  const first = pieces[0], last = pieces.at(-1)!;
  // Qt takes a text for HTML by its first tag, and XML has nothing outside its root.
  if (first.kind === "tag" && last.kind === "tag" && last.text.startsWith("</")) {
    return [first.text.length, last.text.length];
  }
  const before = first.kind === "text" ? OPENING.exec(first.text)![0].length : 0;
  // In reStructuredText, a last `::` starts a block of code.
  const kept = last.kind === "text" ? last.text.trimEnd().replace(/::$/, "") : last.text;
  return [before, last.text.length - kept.length];
}
