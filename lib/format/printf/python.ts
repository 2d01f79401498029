import { ANYTHING, CHARACTER, FLOAT, type Grammar, INTEGER, STRING } from "./grammar.ts";
import type { Scan } from "./scan.ts";
import { flags, precision, size, star, unifyAnything, width } from "./steps.ts";

/** `(name)`, in which parentheses nest. */
function name(scan: Scan): void {
  if (!scan.accept("(")) return;
  const from = scan.at;
  for (let depth = 1; depth > 0; scan.at++) {
    const letter = scan.peek();
    if (letter === "") return scan.fail('has no ")" after its name', 'write "%(name)s"');
    if (letter === "(") depth++;
    else if (letter === ")") depth--;
  }
  scan.key = scan.text.slice(from, scan.at - 1);
}

/** `%.0s` prints nothing: it is the way to skip an argument. */
function string(scan: Scan): void {
  scan.take(scan.precision && Number(scan.precision) === 0 ? ANYTHING : STRING, scan.key);
}

function percent(scan: Scan): void {
  if (scan.key !== undefined) scan.take("no value", scan.key);
}

export function python(): Grammar {
  return {
    prefix: [name, flags("-+ #0"), width(star), precision(star), size("h l L")],
    conversions: { "%": percent, c: CHARACTER, rs: string, diouxX: INTEGER, eEfgG: FLOAT },
    tolerated: { a: string, F: FLOAT },
    unify: unifyAnything,
    omission: "named",
    wildcard: ANYTHING,
  };
}
