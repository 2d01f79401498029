import { HEADER_FIELDS } from "../../../catalog/header.ts";
import { counted } from "../../../catalog/text.ts";
import type { FaultyFile, Mending } from "./fixer.ts";

const STRING = /(?<=^[ \t]*(?:msgstr[ \t]*)?")(?:[^"\\\r\n]|\\.)+(?=")/gm;

/** Other words before a colon may be the rest of a wrapped value. */
function startsField(text: string): boolean {
  const name = /^([\w-]+):/.exec(text)?.[1] ?? "";
  return HEADER_FIELDS.includes(name) || /^(?:X-|Plural-Forms$|Generated-By$)/.test(name);
}

/** Puts `\n` at the end of each line of the header that ends a field. */
export function endHeaderLines({ draft }: FaultyFile): Mending | undefined {
  let count = 0;
  const bytes = draft?.editHeader((lines) => {
    const strings: string[] = lines.match(STRING) ?? [];
    // Such an ending is either a mistyped \n or a part of the value.
    if (strings.some((text) => /(?:\/|\\\\)n$/.test(text))) return lines;
    let index = 0, field = "";
    return lines.replace(STRING, (text) => {
      const next = strings.at(++index);
      field = (field + text).split("\\n").at(-1)!;
      // A line may be wrapped at a hyphen, as between "X-Poedit-" and "Language:".
      const endsField = next === undefined || startsField(next) && !text.endsWith("-");
      if (!endsField || !/^[\w-]+:/.test(field)) return text;
      field = "";
      count++;
      return text + "\\n";
    });
  });
  const done = [`ended ${counted(count, "header line")} with \\n`];
  return { bytes, code: "header-newline", done };
}
