// The parser reads each group of a content model as a choice and then as a sequence, which takes
// exponential time where they nest. So the groups are checked here, and it gets the names alone.

import type { Prolog } from "./doctype.ts";
import { DEPTH_LIMIT } from "./nodes.ts";
import { errorAt } from "./pieces.ts";

const COUNT = /^[?*+]$/;

/** The source with each content model as one flat choice. Every offset stays as it was. */
export function flattenContentModels(
  source: string,
  { tokens, starts }: Prolog,
  file: string | undefined,
): string {
  let flat = "", copied = 0;
  const replace = (at: number, char: string) => {
    flat += source.slice(copied, starts[at]) + char;
    copied = starts[at] + 1;
  };
  const refuse = (at: number, message: string) =>
    errorAt(source, starts[at], file, "xml-syntax", message, "write it like (a, (b | c)*, d?)");
  // For each open group, its separator, once it has shown one.
  const groups: string[] = [];
  let expectsPart = true;
  tokens.forEach((token, at) => {
    const depth = groups.length;
    if (depth === 0) {
      if (token !== "(" || tokens[at - 2] !== "<!ELEMENT" || tokens[at + 1] === "#PCDATA") return;
      expectsPart = true;
    }
    if (COUNT.test(token) && !expectsPart) {
      if (tokens[at - 1] === ")" && starts[at - 1] + 1 === starts[at]) replace(at, " ");
      return;
    }
    const isSeparator = token === "|" || token === ",";
    const fits = isSeparator
      ? !expectsPart && (groups[depth - 1] ||= token) === token
      : token === ")"
      ? !expectsPart
      : expectsPart && !/^[#<>?*+]/.test(token);
    if (!fits) throw refuse(at, "malformed XML: the element's content model is not valid");
    expectsPart = isSeparator || token === "(";
    if (isSeparator) replace(at, "|");
    else if (token === "(") {
      if (groups.push("") > DEPTH_LIMIT) {
        throw refuse(at, `groups are nested more than ${DEPTH_LIMIT} deep`);
      }
      if (depth > 0) replace(at, " ");
    } else if (token === ")") {
      groups.pop();
      if (depth > 1) replace(at, " ");
    }
  });
  return flat + source.slice(copied);
}
