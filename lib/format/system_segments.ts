import { formatLanguage } from "./registry.ts";

/** A quick test that nearly all strings fail. No `%` is in the class, so time is linear. */
export function mayHaveSegments(text: string): boolean {
  return text.includes("I") && /<PRI|%[-+ #'$\d]*I/.test(text);
}

/**
 * The parts of a C format string that depend on the system, as start and end offsets in pairs:
 * each `<PRI...>` with its brackets, and each `I` flag. An invalid string has none.
 */
export function findSystemSegments(text: string, isTranslation: boolean): number[] {
  const segments: number[] = [];
  if (!mayHaveSegments(text)) return segments;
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
