export interface HereDocument {
  delimiter: string;
  /** Whether it opens with `<<-`. */
  stripsTabs: boolean;
  /** Whether the shell makes substitutions in it. */
  isExpanded: boolean;
  /** Where its operator is. */
  start: number;
}

/**
 * The offset after the line that ends a here-document whose text starts at `from`. Within a
 * substitution, the `closer` of that may follow the delimiter, and the line is then left out.
 */
export function findEnd(
  text: string,
  from: number,
  { delimiter, stripsTabs }: HereDocument,
  closer: string | undefined,
): number | undefined {
  for (let start = from; start < text.length;) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    let at = start;
    while (stripsTabs && text[at] === "\t") at++;
    if (at + delimiter.length <= end && text.startsWith(delimiter, at)) {
      const following = text[at + delimiter.length] ?? "\n";
      if (following === "\n") return end;
      if (following === closer) return start;
    }
    start = end;
  }
  return undefined;
}
