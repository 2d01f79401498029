// libxml2 drops the white space that only indents elements. Here it goes before the parser runs,
// which then builds half as many nodes.

import { type Piece, tagName, writtenAttributes } from "./pieces.ts";

interface OpenElement {
  preserves: boolean;
  /** What the DOCTYPE says, if it declares the element. */
  holdsOnlyElements: boolean | undefined;
  /** libxml2 guesses: blanks are indentation until the element has shown that it holds text. */
  holdsText: boolean;
}

const REFERENCE = /&[^;]*;|\ufdd0[^\ufdd1]*\ufdd1/g;

export function withoutIndentation(
  pieces: Piece[],
  holdsOnlyElements: ReadonlyMap<string, boolean> | undefined,
): Piece[] {
  const open: OpenElement[] = [];
  let isFirstChild = false;
  return pieces.filter((piece, at) => {
    const { text, kind } = piece, parent = open.at(-1), wasFirst = isFirstChild;
    isFirstChild = kind === "start";
    if (kind === "end") open.pop();
    else if (kind === "start") {
      open.push({
        preserves: preservesSpace(text) ?? parent?.preserves ?? false,
        holdsOnlyElements: holdsOnlyElements?.get(tagName(text)),
        holdsText: false,
      });
    } else if (kind === "text" && parent && !parent.preserves && !parent.holdsText) {
      const isOnlyChild = wasFirst && pieces[at + 1]?.kind === "end";
      if (!/[^ \t\n]/.test(text) && (parent.holdsOnlyElements ?? !isOnlyChild)) return false;
      parent.holdsText = wasFirst || text.replace(REFERENCE, "") !== "";
    }
    return true;
  });
}

/** What the tag itself says. A default from the DOCTYPE does not count. */
function preservesSpace(tag: string): boolean | undefined {
  const written = tag.includes("xml:space") ? writtenAttributes(tag).get("xml:space") : undefined;
  const value = written?.replace(
    /&#(x?[\da-fA-F]+);/g,
    (_, digits: string) => String.fromCharCode(Number("0" + digits)),
  );
  return value === "preserve" || value === "default" ? value === "preserve" : undefined;
}
