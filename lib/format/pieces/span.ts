/** What a translation must keep as it is. `syntax` is the frame of an ICU choice, a role or a link. */
export type ProtectedKind =
  | "placeholder"
  | "tag"
  | "entity"
  | "option"
  | "identifier"
  | "url"
  | "syntax";

/** A part of a message that is not prose. */
export interface Span {
  kind: ProtectedKind;
  offset: number;
  end: number;
}

/** A span for each match of a global pattern. */
export function spansOf(kind: ProtectedKind, pattern: RegExp, text: string): Span[] {
  return [...text.matchAll(pattern)].map(({ 0: match, index }) => (
    { kind, offset: index, end: index + match.length }
  ));
}
