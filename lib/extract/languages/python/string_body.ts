import type { Diagnostic } from "../../../catalog/diagnostic.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import { WARNING_LIMIT } from "../../lexing/cursor.ts";
import { readEscape } from "./escapes.ts";

/** What a string's prefix and opening quotes say. */
export interface StringStyle {
  /** One quote, or three. */
  quotes: string;
  isRaw: boolean;
  isBytes: boolean;
  isFormatted: boolean;
}

/** A string's text up to its end, or up to the `{` of an f-string's replacement field. */
export interface StringBody {
  value: string;
  stop: "quotes" | "field" | "unterminated";
  /** The offset and the line at which reading goes on. */
  end: number;
  line: number;
  warnings: Diagnostic[];
}

const SPECIAL = /["'\\\n{}]/g;

export function readStringBody(
  text: string,
  at: number,
  line: number,
  { quotes, isRaw, isBytes, isFormatted }: StringStyle,
): StringBody {
  const warnings: Diagnostic[] = [];
  const value = new TextBuilder();
  const finish = (stop: StringBody["stop"], end: number) => ({
    value: value.text,
    stop,
    end,
    line,
    warnings,
  });
  while (true) {
    SPECIAL.lastIndex = at;
    const special = SPECIAL.test(text) ? SPECIAL.lastIndex - 1 : text.length;
    value.add(text.slice(at, special));
    at = special;
    const char = text[at], next = text[at + 1];
    if (!char || char === "\n" && quotes.length === 1) return finish("unterminated", at);
    if (text.startsWith(quotes, at)) return finish("quotes", at + quotes.length);
    if (char === "\n" || char === "\\" && next === "\n") line++;
    if (char !== "\\") {
      const isDoubled = isFormatted && (char === "{" || char === "}") && next === char;
      if (isFormatted && char === "{" && !isDoubled) return finish("field", at + 1);
      value.add(char);
      at += isDoubled ? 2 : 1;
    } else if (isRaw) {
      // The backslash stays, but still keeps a quote or a line end from ending the string.
      const escaped = next && "\\\"'\n".includes(next) ? next : "";
      value.add(char + escaped);
      at += 1 + escaped.length;
    } else {
      const escape = readEscape(text, at, isBytes);
      if (escape.problem && warnings.length < WARNING_LIMIT) {
        warnings.push({ severity: "warning", line, ...escape.problem });
      }
      value.add(escape.value);
      at = escape.end;
    }
  }
}
