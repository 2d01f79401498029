import { extract, type ExtractTextOptions } from "../../lib/extract/mod.ts";
import type { Diagnostic } from "../../mod.ts";

/** Each message as `line context|msgid|plural [flags] #comment`, and each warning with its place. */
export function read(file: string, text: string, options: ExtractTextOptions = {}): string[] {
  const warnings: string[] = [];
  const onWarning = ({ line, column, code }: Diagnostic) =>
    warnings.push(`${[line, column].filter(Boolean).join(":")} ${code}`);
  return extract([{ file, text }], { ...options, onWarning }).messages.slice(1).map((one) =>
    [
      one.references.map((reference) => reference.split(":")[1]).join(),
      [one.msgctxt, one.msgid, one.msgidPlural].filter((part) => part !== undefined).join("|"),
      ...one.flags.length > 0 ? [`[${one.flags}]`] : [],
      ...one.extractedComments.map((comment) => "#" + comment),
    ].join(" ")
  ).concat(warnings);
}
