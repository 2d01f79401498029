import type { CommentLines } from "../../core/literal.ts";
import type { Piece } from "./strings.ts";

export interface StringToken {
  kind: "string";
  at: number;
  /** Those that dots join. */
  pieces: Piece[];
  line: number;
  comments: CommentLines;
  /** Whether a dot joins it to something that is no string. */
  isPart: boolean;
}

export type Token =
  | StringToken
  /** A name may be a function's. A variable's text is its sigils and its name, if it has one. */
  | { kind: "name" | "variable"; at: number; text: string }
  | { kind: "(" | ")" | "[" | "]" | "{" | "}" | "," | ";" | "other" | "end"; at: number };

/** Is given the parts of literals that can hold messages of their own, as they are read. */
export interface Embedded {
  interpolated(text: string, line: number, at: number): void;
  code(text: string, line: number, at: number): void;
}
