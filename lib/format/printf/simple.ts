/** The languages that need next to nothing but the common steps. */
import { quote } from "../arguments.ts";
import { ANYTHING, CHARACTER, FLOAT, type Grammar, INTEGER, STRING, UNSIGNED } from "./grammar.ts";
import type { Scan } from "./scan.ts";
import {
  allowing,
  bare,
  cursorPosition,
  digitPrecision,
  flags,
  nothing,
  numberedStar,
  position,
  precision,
  size,
  sized,
  star,
  width,
} from "./steps.ts";

const LISP_OBJECT = "an object to print in Lisp syntax";

export function awk(): Grammar {
  return {
    prefix: [position, flags("-+ #0"), width(numberedStar), precision(numberedStar)],
    conversions: {
      "%": nothing,
      c: CHARACTER,
      s: STRING,
      di: INTEGER,
      ouxX: UNSIGNED,
      eEfgG: FLOAT,
    },
    omission: "any",
  };
}

export function elisp(): Grammar {
  return {
    prefix: [cursorPosition, flags("-+ #0"), width(star), precision(star)],
    conversions: {
      "%": nothing,
      c: CHARACTER,
      s: STRING,
      S: LISP_OBJECT,
      dioxX: INTEGER,
      eEfgG: FLOAT,
    },
    mixesStyles: true,
    omission: "any",
  };
}

export function librep(): Grammar {
  return {
    prefix: [cursorPosition, flags("-+ ^0"), width(), precision()],
    conversions: { "%": nothing, c: CHARACTER, s: STRING, S: LISP_OBJECT, doxX: INTEGER },
    mixesStyles: true,
    omission: "any",
  };
}

export function javascript(): Grammar {
  return {
    prefix: [position, flags("-+ 0I"), width(), digitPrecision],
    conversions: { "%": nothing, c: CHARACTER, s: STRING, bdoxX: INTEGER, f: FLOAT, j: ANYTHING },
    omission: "any",
    wildcard: ANYTHING,
    wildcardByIndex: true,
  };
}

function luaAmounts(scan: Scan): void {
  const widthDigits = scan.digits();
  if (scan.accept(".")) scan.precision = scan.digits();
  if (Math.max(widthDigits.length, scan.precision?.length ?? 0) > 2) {
    scan.fail("has a number of more than two digits");
  }
}

export function lua(): Grammar {
  return {
    prefix: [flags("", "-"), luaAmounts],
    conversions: {
      "%": bare(nothing),
      c: CHARACTER,
      s: STRING,
      q: allowing(".", "a string to quote"),
      diouxX: INTEGER,
      aAeEfgG: FLOAT,
    },
    omission: "trailing",
  };
}

export function modula2(): Grammar {
  return {
    prefix: [(scan) => scan.accept("-"), width()],
    conversions: { "%": bare(nothing), c: CHARACTER, s: STRING, d: INTEGER, ux: UNSIGNED },
    omission: "trailing",
  };
}

/** `1:` names the argument and `:` alone the first; with `*:` it is known at run time only. */
function pascalIndex(scan: Scan): void {
  if (scan.accept("*:")) {
    scan.take(INTEGER);
    scan.flags = "*";
  } else scan.key = scan.accept(":") ? 0 : scan.numberBefore(":");
}

export function objectPascal(): Grammar {
  const value = (type: string) => (scan: Scan) => {
    if (scan.flags !== "*") scan.take(type, scan.key);
  };
  return {
    prefix: [pascalIndex, (scan) => scan.accept("-"), width(star), precision(star)],
    conversions: {
      "%": bare(nothing),
      dDuUxX: value(INTEGER),
      eEfFgGmMnN: value(FLOAT),
      sS: value(STRING),
      pP: value("a pointer"),
    },
    mixesStyles: true,
    firstArgument: 0,
    omission: "any",
  };
}

/** Among PHP's flags, `'x` pads with the byte x. */
function phpFlags(scan: Scan): void {
  const letters = scan.dialect === "tolerant" ? "- 0+" : "- 0";
  for (scan.run(letters); scan.accept("'"); scan.run(letters)) {
    if (!(scan.text.charCodeAt(scan.at) < 0x80)) return scan.failAtNext();
    scan.at++;
  }
}

export function php(): Grammar {
  return {
    prefix: [position, phpFlags, width(), digitPrecision, size("l")],
    conversions: { "%": bare(nothing), c: CHARACTER, s: STRING, bdouxX: INTEGER, eEfFgGhH: FLOAT },
    mixesStyles: true,
    omission: "any",
  };
}

/** The shell's printf interprets backslashes itself, and POSIX defines only some escapes. */
function checkShellEscapes(scan: Scan, end: number): void {
  while (scan.at < end && !scan.problem) {
    if (scan.text[scan.at++] !== "\\") continue;
    scan.start = scan.at - 1;
    const isKnown = scan.sees("\\abfnrtv01234567");
    scan.at++;
    if (isKnown) scan.directives.push(scan.start, scan.at);
    else {scan.fail(
        "is not an escape of POSIX printf",
        `for a literal backslash, write ${quote("\\\\")}`,
      );}
  }
}

export function shPrintf(): Grammar {
  return {
    prefix: [position, flags("-+ #0"), width(), precision()],
    conversions: {
      "%": bare(nothing),
      c: allowing("-+ .", CHARACTER),
      s: allowing("-+ .", STRING),
      di: allowing("-+ 0.", INTEGER),
      u: allowing("-+ 0.", UNSIGNED),
      oxX: UNSIGNED,
      aAeEfFgG: FLOAT,
    },
    plainText: checkShellEscapes,
    omission: "any",
  };
}

export function tcl(): Grammar {
  const sizes = { h: "short" };
  return {
    prefix: [cursorPosition, flags("-+ #0"), width(star), precision(star), size("h l")],
    conversions: {
      "%": bare(nothing),
      c: CHARACTER,
      s: STRING,
      di: sized(INTEGER, sizes),
      ouxX: sized(UNSIGNED, sizes),
      eEfgG: FLOAT,
    },
    omission: "any",
  };
}
