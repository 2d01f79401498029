import type { FormatContext } from "./flag_rules.ts";
import type { Literal } from "./literal.ts";

/** A string, and what its place in the code says about its formats. */
export interface Argument extends Literal {
  formats: FormatContext;
}

/** One place in the code that makes a message. */
export interface Occurrence {
  context?: Literal | undefined;
  singular: Argument;
  plural?: Argument | undefined;
  /** Comments from the keyword. */
  comments?: readonly string[] | undefined;
  /** Comments that are kept whatever the comment tag is. */
  notes?: readonly string[] | undefined;
  flags?: readonly string[] | undefined;
  /** Whether the code fills its placeholders with values. */
  isFilled?: boolean | undefined;
}
