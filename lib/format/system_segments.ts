import { formatLanguage } from "./registry.ts";

/** What must occur in a string that has an `I` flag. No `%` is in the class, so time is linear. */
const MAYBE_FLAG = /%[-+ #'$\d]*I/;

/**
 * The parts of a C format string that depend on the system, as start and end offsets in pairs:
 * each `<PRI...>` with its brackets, and each `I` flag. An invalid string has none.
 */
export function findSystemSegments(text: string, isTranslation: boolean): number[] {
  const segments: number[] = [];
  if (!text.includes("<PRI") && !(isTranslation && MAYBE_FLAG.test(text))) return segments;
  const dialect = isTranslation ? "translation" : "source";
  const { directives, problem } = formatLanguage("objc").parse(text, dialect);
  if (problem) return segments;
  for (let i = 0; i < directives.length; i += 2) {
    const end = directives[i + 1];
    let at = directives[i];
    for (; at < end && text[at] !== "<"; at++) if (text[at] === "I") segments.push(at, at + 1);
    if (at < end) segments.push(at, end);
  }
  return segments;
}
