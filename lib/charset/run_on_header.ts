import { type Diagnostic, quote } from "../catalog/diagnostic.ts";

/** Explains an unknown charset whose name runs into the next field, as `UTF-8Language:` does. */
export function explainRunOnHeader(name: string): Pick<Diagnostic, "message" | "hint"> | undefined {
  if (!/[a-z]:/i.test(name)) return undefined;
  return {
    message: `the header's lines lack \\n at their ends, so the charset reads ${quote(name)}`,
    hint: 'end each line with \\n inside its quotes, as in "MIME-Version: 1.0\\n"',
  };
}
