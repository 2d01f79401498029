/** A string constant, after escapes and concatenation. */
export interface Literal {
  /** Raw bytes (see `Charset`) in it are reported if it is extracted. It ends at a NUL. */
  text: string;
  /** The line for its reference. */
  line: number;
  /** The file for its reference, where the source names another than itself. */
  file?: string | undefined;
  /** `PendingComments.current` as it was when the string began. */
  comments: CommentLines;
}

/** Comment lines as a list from last to first, so that strings can share them at no cost. */
export type CommentLines = { text: string; before: CommentLines } | undefined;
