import { describeCharacter, INVISIBLE } from "../../format/invisible.ts";
import type { Fault } from "../fault.ts";

/** The fault of a translation that would be right but for an invisible character. */
export function findHiddenFault(
  text: string,
  isRight: (text: string) => boolean,
): Omit<Fault, "code"> | undefined {
  if (!INVISIBLE.test(text)) return undefined;
  const each = new RegExp(INVISIBLE, "gu");
  const isRightFrom = (at: number) => isRight(text.slice(0, at) + text.slice(at).replace(each, ""));
  if (!isRightFrom(0)) return undefined;
  // Others may stand harmlessly before it, so search for the first that cannot be kept.
  let offset = 0, beyond = text.length;
  while (beyond - offset > 1) {
    const middle = (offset + beyond) >> 1;
    if (isRightFrom(middle)) offset = middle;
    else beyond = middle;
  }
  const character = String.fromCodePoint(text.codePointAt(offset)!);
  return {
    problem: `has ${describeCharacter(character)} inside a placeholder`,
    hint: "move that invisible character out of the placeholder, or delete it",
    offset,
  };
}
