import type { QuietGrammar } from "../../core/quiet_code.ts";

function strings(quote: string): string {
  const long = `[^${quote}\\\\]*`, short = `[^${quote}\\\\\\n]*`, two = quote + quote;
  const triple = `${two}${long}(?:(?:\\\\[^]|${quote}(?!${two}))${long})*${two}`;
  const single = `(?!${two})${short}(?:\\\\[^]${short})*`;
  // An f-string or a t-string holds code.
  return `${quote}(?<![fFtT][rR]?.)(?:${triple}|${single})${quote}`;
}

/** A name goes on after it, and the two halves may make a keyword. */
const CONTINUATION = /\\(?<!\w\\)\n/.source;

export const quietPython: QuietGrammar = {
  special: `"'#\\\\()[\\]{}`,
  pieces: () => [strings('"'), strings("'"), CONTINUATION],
  comment: /#[^\n]*\n/.source,
  hasAllBrackets: true,
  end: /[,:=)\]}]|[A-Za-z_](?<=[ \n].)(?<!\\\n.)/.source,
};
