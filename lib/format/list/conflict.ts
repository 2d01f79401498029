import { invalidFormat, quote } from "../arguments.ts";
import type { Span } from "./argument_list.ts";
import { Refusal } from "./limits.ts";

/** The refusal of a string whose directives no argument list can satisfy. */
export function conflictAt(text: string, { start, end }: Span): Refusal {
  const written = quote(text.slice(start, end));
  const message = `${written} takes an argument that an earlier directive takes as another type`;
  return new Refusal(invalidFormat(message, start, "use each argument with one type"));
}
