import { ANYTHING, CHARACTER, FLOAT, type Grammar, INTEGER, POINTER, STRING } from "./grammar.ts";
import type { Scan } from "./scan.ts";
import { flags, moveCursor, nothing, star } from "./steps.ts";

/** Package fmt refuses larger indexes, widths and precisions. */
const LARGEST_NUMBER = 1_000_000;
const TYPE_NAME = "a value whose type is printed";
const OR = " or ";

function checkNumber(scan: Scan, number: number): void {
  if (number > LARGEST_NUMBER) {
    scan.fail(`has a number above ${LARGEST_NUMBER}`, "use a smaller one");
  }
}

/** `[2]` */
function index(scan: Scan): void {
  const from = scan.at;
  const number = scan.accept("[") ? scan.argumentNumber("]") : undefined;
  if (number === undefined) scan.at = from;
  else checkNumber(scan, number);
  moveCursor(scan, number);
}

/** Digits, `*` or `[2]*`. */
function amount(scan: Scan): void {
  const { at, cursor } = scan;
  index(scan);
  if (star(scan) || scan.problem) return;
  // Without a star, the index is the verb's.
  scan.at = at;
  scan.cursor = cursor;
  checkNumber(scan, Number(scan.digits()));
}

/** A verb prints several kinds of value; two verbs leave those that both can print. */
function commonKinds(a: string, b: string): string | undefined {
  if (a === TYPE_NAME || b === TYPE_NAME) return undefined;
  if (a === ANYTHING || b === ANYTHING) return a === ANYTHING ? b : a;
  const kinds = b.split(OR);
  return a.split(OR).filter((kind) => kinds.includes(kind)).join(OR) || undefined;
}

export function go(): Grammar {
  return {
    prefix: [flags("-+ #0"), amount, (scan) => scan.accept(".") && amount(scan), index],
    conversions: {
      "%": nothing,
      v: ANYTHING,
      T: TYPE_NAME,
      t: "a boolean",
      cU: CHARACTER,
      s: STRING,
      q: [CHARACTER, STRING].join(OR),
      O: INTEGER,
      do: [INTEGER, POINTER].join(OR),
      b: [INTEGER, FLOAT, POINTER].join(OR),
      xX: [INTEGER, FLOAT, STRING, POINTER].join(OR),
      eEfFgG: FLOAT,
    },
    tolerated: { w: ANYTHING, p: POINTER },
    mixesStyles: true,
    unify: commonKinds,
    omission: "none",
  };
}
