// `<T>` starts a JSX element or a generic function. A parser tries both, which takes exponential
// time where they nest. These two signs tell them apart at once.

import { skip } from "./token_ends.ts";

const END_TAG = /<\s*\/\s*([\w$.:\-\x80-\uffff]*)/g;
const PARAMETERS_AND_ARROW = /\s*\([^<>{]*(?<==)>/y;

/** Knows which end tags are still to come. The text is searched once, when first asked about. */
export class JsxClosers {
  private readonly text: string;
  private lastOffsets: Map<string, number> | undefined;

  constructor(text: string) {
    this.text = text;
  }

  isClosedAfter(name: string, offset: number): boolean {
    if (!this.lastOffsets) {
      this.lastOffsets = new Map();
      for (const end of this.text.matchAll(END_TAG)) this.lastOffsets.set(end[1], end.index);
    }
    return (this.lastOffsets.get(name) ?? -1) >= offset;
  }
}

/** Whether `(a: A) =>` stands at `offset`. The text of an element cannot hold a `>`. */
export function startsFunctionType(text: string, offset: number): boolean {
  return skip(PARAMETERS_AND_ARROW, text, offset) > 0;
}
