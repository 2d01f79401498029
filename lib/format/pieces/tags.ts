import { lazy } from "../../catalog/lazy.ts";

export interface Tag {
  /** In lower case. */
  name: string;
  kind: "start" | "end" | "empty";
  offset: number;
  /** Just after its `>`, or after its name if it has none. */
  end: number;
  /** What is wrong inside the tag, and where. */
  flaw: { kind: "unended" | "curly-quote" | "attribute"; offset: number } | undefined;
}

/**
 * A placeholder may follow the name, to bring attributes. An address such as `<a@b>` is no tag. A
 * name may be in any script, as translators translate it by mistake.
 */
const tagStart = lazy(() =>
  /<(\/?)(\p{L}[\p{L}\p{M}\w-]*(?::[A-Za-z][\w-]*)?(?=[\s>%{<]|\/\s*>|$)|\d+(?=\s*\/?>))/gu
);
/** The end of a tag, an attribute's value, or anything between them. */
const PIECE = /\/\s*>|>|=\s*(?:"[^"<]*"|'[^'<]*'|\\"[^"<]*")|=\s*|[^<>="'/]+|[^<]/y;
const CURLY_QUOTE =
  /^[\u201c\u201d\u201e\u201f\u2018\u2019\u201a\u00ab\u00bb\u2039\u203a\u300c\u300d\uff02\u2033]/;

/** Everything that is written like a tag, be it markup or not. */
export function readTags(text: string): Tag[] {
  return [...text.matchAll(tagStart())].map(({ 0: start, 1: slash, 2: name, index: offset }) => {
    const { isEmpty, end, flaw } = readRest(text, offset + start.length);
    return {
      name: name.toLowerCase(),
      kind: slash ? "end" : isEmpty ? "empty" : "start",
      offset,
      end,
      flaw,
    };
  });
}

/** Never reads past a `<`, which keeps the whole linear. */
function readRest(text: string, offset: number): Pick<Tag, "end" | "flaw"> & { isEmpty: boolean } {
  let flaw: Tag["flaw"];
  PIECE.lastIndex = offset;
  for (let match = PIECE.exec(text); match; match = PIECE.exec(text)) {
    const piece = match[0], end = PIECE.lastIndex;
    if (piece.endsWith(">")) return { isEmpty: piece !== ">", end, flaw };
    if (piece === '"' || piece === "'") flaw ??= { kind: "attribute", offset: match.index };
    else if (/^=\s*$/.test(piece) && CURLY_QUOTE.test(text.charAt(end))) {
      flaw ??= { kind: "curly-quote", offset: end };
    }
  }
  return { isEmpty: false, end: offset, flaw: flaw ?? { kind: "unended", offset } };
}
