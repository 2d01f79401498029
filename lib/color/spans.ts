/** The class names of the gettext manual's section on styling PO files. */
export type StyleClass =
  | "header"
  | "translated"
  | "untranslated"
  | "fuzzy"
  | "obsolete"
  | "comment"
  | "translator-comment"
  | "extracted-comment"
  | "reference-comment"
  | "reference"
  | "flag-comment"
  | "flag"
  | "fuzzy-flag"
  | "previous-comment"
  | "previous"
  | "msgid"
  | "msgstr"
  | "keyword"
  | "string"
  | "text"
  | "escape-sequence"
  | "format-directive"
  | "invalid-format-directive";

/** A piece of one line, with the classes that enclose it, outermost first. */
export interface Span {
  readonly text: string;
  readonly classes: readonly StyleClass[];
}

/** The spans of a line, which together are its text without the newline. */
export type Line = Span[];
