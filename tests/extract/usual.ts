import { extract, type ExtractOptions } from "../../lib/extract/mod.ts";

/** What the library finds in a file: each message as `context|singular|plural`, and the warnings. */
export function found(file: string, text: string, options: ExtractOptions = {}) {
  const warnings: string[] = [], reasons: string[] = [];
  const messages = extract([{ file, text }], {
    ...options,
    onWarning({ line, code, message }) {
      warnings.push(`${line} ${code}`);
      reasons.push(message);
    },
  }).messages.slice(1);
  const ids = messages.map(({ msgctxt, msgid, msgidPlural }) =>
    [msgctxt, msgid, msgidPlural].filter((part) => part !== undefined).join("|")
  );
  return { messages, ids, warnings, reasons };
}
