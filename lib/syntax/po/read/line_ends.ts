import { replaceMatches } from "../../../catalog/replace.ts";

/**
 * Whether lines end in a lone CR, as on the classic Mac OS. In other files a lone CR is data, so
 * it takes a first line that ends that way and more CRs than LFs.
 */
export function endsLinesWithCr(text: string): boolean {
  const cr = text.indexOf("\r");
  if (cr < 0) return false;
  const lf = text.indexOf("\n");
  if (lf >= 0 && lf <= cr + 1) return false;
  return text.split("\r").length > text.split("\n").length;
}

/** Whether the two functions below would leave the text as it is. */
export function hasPlainLineEnds(text: string): boolean {
  return !text.includes("\r") && !/\\\n/.test(text);
}

/** The text with LF line ends, whatever it had. */
export function normalizeLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  return endsLinesWithCr(text) ? text.replace(/\r\n?/g, "\n") : text.replaceAll("\r\n", "\n");
}

/**
 * Removes each backslash-newline. The newlines are put back after the joined line, where blank
 * lines mean nothing, so that later lines keep their numbers.
 */
export function joinContinuedLines(text: string): string {
  if (!/\\\n/.test(text)) return text;
  let owed = 0;
  return replaceMatches(text, /\\?\n/g, (lineEnd) => {
    const count = lineEnd === "\n" ? owed + 1 : 0;
    owed = lineEnd === "\n" ? 0 : owed + 1;
    return "\n".repeat(count);
  });
}
