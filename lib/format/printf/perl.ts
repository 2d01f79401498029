import {
  CHARACTER,
  type Conversion,
  FLOAT,
  type Grammar,
  INTEGER,
  POINTER,
  type Step,
  STRING,
  UNSIGNED,
} from "./grammar.ts";
import type { Scan } from "./scan.ts";
import { bySize, convert, flags, ifTolerant, nothing, precision, size, sized } from "./steps.ts";

const VECTOR = "a version string";

/** In Perl a number never begins with 0. */
function argumentNumber(scan: Scan): number | undefined {
  return scan.sees("0") ? undefined : scan.numberBefore("$");
}

function star(scan: Scan): boolean {
  if (!scan.accept("*")) return false;
  scan.take(INTEGER, argumentNumber(scan));
  return true;
}

/** `v` prints each character's number; `*v` and `*2$v` also take the separator. */
function vectorFlag(scan: Scan): void {
  const from = scan.at;
  const hasSeparator = scan.accept("*");
  const separator = hasSeparator ? argumentNumber(scan) : undefined;
  if (!scan.accept("v")) return void (scan.at = from);
  if (hasSeparator) scan.take(VECTOR, separator);
  scan.take(VECTOR, scan.key);
  scan.flags = "v";
}

/** With `v`, the argument has been taken already, and the conversion must merely be valid. */
function unlessVector(conversion: Conversion): Step {
  return (scan) => {
    const { cursor, uses: { length } } = scan;
    convert(scan, conversion);
    if (scan.flags !== "v") return;
    scan.cursor = cursor;
    scan.uses.length = length;
  };
}

export function perl(): Grammar {
  const quad = "quad", native = "Perl's own size";
  const sizes = {
    h: "short",
    l: "long",
    ll: quad,
    L: quad,
    q: quad,
    I64: quad,
    V: native,
    I: "pointer-sized",
  };
  const float = sized(FLOAT, sizes);
  const conversions: Record<string, Conversion> = {
    "%": nothing,
    c: CHARACTER,
    s: STRING,
    _: VECTOR,
    p: POINTER,
    di: sized(INTEGER, sizes),
    D: `${INTEGER} (${native})`,
    bouxX: sized(UNSIGNED, sizes),
    OU: `${UNSIGNED} (${native})`,
    eEfFgG: bySize({
      "": FLOAT,
      l: ifTolerant(FLOAT),
      ll: float,
      L: float,
      q: float,
      V: float,
      I: float,
      I32: float,
      I64: float,
    }),
    n: sized("a variable for a count", sizes),
  };
  for (const letters in conversions) conversions[letters] = unlessVector(conversions[letters]);
  return {
    prefix: [
      (scan) => scan.key = argumentNumber(scan),
      flags("-+ #0"),
      vectorFlag,
      (scan) => star(scan) || scan.sees("0") || scan.digits(),
      precision(star),
      size("h ll l L q V I64 I32 I"),
    ],
    conversions,
    mixesStyles: true,
    omission: "any",
  };
}
