import { replaceMatches } from "../../../catalog/replace.ts";
import type { Scan } from "../../core/language.ts";

const NAMED: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

// A line end, or an escape: a surrogate pair, a hexadecimal code, an octal one, or anything else.
const ESCAPE =
  /\r\n|\\(?:u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})|(u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|[^]))/g;

export interface Unescaped {
  text: string;
  /** Whether an escape stood for half a surrogate pair, which became U+FFFD. */
  isDamaged: boolean;
}

export function verbatim(text: string): Unescaped {
  return { text, isDamaged: false };
}

/**
 * The value of what stands between the quotes of a string or template. A malformed escape stands
 * for its letter. `dropsNul` leaves out a bare `\0`, which would otherwise end the message.
 */
export function unescape(body: string, dropsNul = false): Unescaped {
  if (!body.includes("\\") && !body.includes("\r")) return verbatim(body);
  let isDamaged = false;
  const text = replaceMatches(
    body,
    ESCAPE,
    (all, high?: string, low?: string, hex?: string, octal?: string, other?: string) => {
      if (high && low) return String.fromCharCode(parseInt(high, 16), parseInt(low, 16));
      if (octal) return dropsNul && octal === "0" ? "" : String.fromCharCode(parseInt(octal, 8));
      if (other) return /[\n\r\u2028\u2029]/.test(other) ? "" : NAMED[other] ?? other;
      if (!hex) return "\n";
      const code = parseInt(all.slice(hex[1] === "{" ? 3 : 2), 16);
      if (code < 0xd800 || code > 0xdfff && code <= 0x10ffff) return String.fromCodePoint(code);
      isDamaged = true;
      return "\ufffd";
    },
  );
  return { text, isDamaged };
}

export function reportDamage(scan: Scan, line: number): void {
  scan.report({
    severity: "warning",
    code: "lone-surrogate",
    message: "an escape in this string is no whole character, and becomes U+FFFD",
    hint: "write the character as one escape, such as \\u{1F600}",
    line,
  });
}
