import { ANYTHING, CHARACTER, FLOAT, type Grammar, INTEGER, POINTER } from "./grammar.ts";
import type { Scan } from "./scan.ts";
import { bare, flags, nothing, numberedStar, precision, unifyAnything, width } from "./steps.ts";

function hasBars(scan: Scan): boolean {
  return scan.text[scan.start + 1] === "|";
}

function takeAnything(scan: Scan): void {
  scan.take(ANYTHING, scan.key);
  scan.complete = true;
}

/** An opening bar and `2$`, or the whole of `%2%`. */
function opening(scan: Scan): void {
  scan.accept("|");
  if (scan.sees("0")) return;
  scan.key = hasBars(scan) ? undefined : scan.numberBefore("%");
  if (scan.key === undefined) scan.key = scan.numberBefore("$");
  else takeAnything(scan);
}

/** Between bars the conversion letter is optional. */
function earlyBar(scan: Scan): void {
  if (hasBars(scan) && scan.accept("|")) takeAnything(scan);
}

function closingBar(scan: Scan): void {
  if (hasBars(scan) && !scan.accept("|")) scan.failAtNext();
}

/** `%10Tx` fills up to column 10 with x. */
function tabulation(scan: Scan): void {
  if (scan.peek() === "") scan.failAtNext();
  // The filler is one byte, so the rest of a longer character would stand where the bar must.
  else if (hasBars(scan) && scan.text.charCodeAt(scan.at) >= 0x80) scan.failAtNext();
  else scan.at++;
}

export function boost(): Grammar {
  return {
    prefix: [
      opening,
      flags("-+ #0'=_hl"),
      width(numberedStar),
      precision(numberedStar),
      (scan) => scan.run("hlL"),
      earlyBar,
    ],
    conversions: {
      "%": bare(nothing),
      nt: nothing,
      T: tabulation,
      cC: CHARACTER,
      sS: ANYTHING,
      diouxX: INTEGER,
      eEfgG: FLOAT,
      p: POINTER,
    },
    suffix: closingBar,
    unify: unifyAnything,
    omission: "any",
  };
}
