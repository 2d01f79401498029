import { CHARACTER, FLOAT, type Grammar, INTEGER, STRING } from "./grammar.ts";
import type { Scan } from "./scan.ts";
import { closeGaps, numberedStar, precision } from "./steps.ts";

/** Even a directive that takes no argument must refer to it as the others do. */
function checkKey(scan: Scan): void {
  if (scan.key !== undefined) scan.checkStyle(typeof scan.key === "string" ? "named" : "numbered");
}

function setKey(scan: Scan, key: number | string): void {
  if (scan.key !== undefined) return scan.fail("names its argument twice");
  scan.key = key;
  checkKey(scan);
}

/** `<name>`, or `{name}`, which ends the directive. */
function name(scan: Scan): void {
  const closer = scan.peek() === "<" ? ">" : "}";
  const from = scan.at + 1, end = scan.text.indexOf(closer, from);
  scan.at = end < 0 ? scan.text.length : end + 1;
  if (end < 0) return scan.fail(`has no "${closer}" after its name`);
  setKey(scan, scan.text.slice(from, end));
  if (closer === ">") return;
  scan.take(STRING, scan.key);
  scan.complete = true;
}

function flag(scan: Scan): void {
  scan.at++;
  if (scan.hasWidth || scan.precision !== undefined) scan.fail("has a flag after its width");
}

function numberOrWidth(scan: Scan): void {
  const number = scan.numberBefore("$");
  if (number !== undefined) return setKey(scan, number);
  if (!numberedStar(scan)) scan.digits();
  if (scan.hasWidth || scan.precision !== undefined) scan.fail("has a width out of place");
  scan.hasWidth = true;
}

export function ruby(): Grammar {
  const readPrecision = precision(numberedStar);
  // The argument's name or number may stand anywhere among the other parts.
  const parts = (scan: Scan) => {
    while (!scan.problem && !scan.complete) {
      if (scan.sees("-+ #0")) flag(scan);
      else if (scan.sees("<{")) name(scan);
      else if (scan.sees("*123456789")) numberOrWidth(scan);
      else if (scan.sees(".") && scan.precision === undefined) readPrecision(scan);
      else return;
    }
  };
  return {
    prefix: [parts],
    conversions: {
      "%\n": checkKey,
      c: CHARACTER,
      s: STRING,
      p: "an object to inspect",
      bBdiouxX: INTEGER,
      aAeEfgG: FLOAT,
    },
    // GNU compares the order of numbered arguments, not their numbers.
    finish: closeGaps,
    omission: "named",
  };
}
