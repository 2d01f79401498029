import { ANYTHING, CHARACTER, FLOAT, type Grammar, INTEGER } from "./grammar.ts";
import type { Scan } from "./scan.ts";
import { allowing, digitPrecision, flags, nothing, position, width } from "./steps.ts";

/** `<` takes the previous directive's argument again. */
function index(scan: Scan): void {
  if (!scan.accept("<")) return position(scan);
  scan.key = scan.uses.at(-1)?.key;
  if (scan.key === undefined) scan.fail("repeats the previous argument, but there is none");
}

function dateTime(scan: Scan): void {
  if (!scan.sees("HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc")) return scan.failAtNext();
  scan.at++;
  scan.take("a date or time", scan.key);
}

function lineSeparator(scan: Scan): void {
  if (scan.hasWidth) scan.fail("cannot have a width");
}

export function javaPrintf(): Grammar {
  return {
    prefix: [index, flags("-#+ 0,("), width(), digitPrecision],
    conversions: {
      "%": allowing("-", nothing),
      n: allowing("", lineSeparator),
      bBhHsS: allowing("-#.", ANYTHING),
      cC: allowing("-", CHARACTER),
      d: allowing("-+ 0,(", INTEGER),
      oxX: allowing("-#+ 0(", INTEGER),
      eEfgG: FLOAT,
      aA: allowing("-#+ 0.", FLOAT),
      tT: allowing("-", dateTime),
    },
    mixesStyles: true,
    omission: "any",
  };
}
