/** The diagnostics of GCC and of its Fortran front end. */
import type { Argument } from "../arguments.ts";
import {
  CHARACTER,
  FLOAT,
  type Grammar,
  INTEGER,
  POINTER,
  type Step,
  STRING,
  UNSIGNED,
} from "./grammar.ts";
import type { Scan } from "./scan.ts";
import {
  bare,
  bySize,
  closeGaps,
  cursorPosition,
  isBare,
  nothing,
  position,
  size,
  sized,
} from "./steps.ts";

const CURRENT_LOCATION = "the current location";

function mark(scan: Scan): void {
  (scan.markers ??= []).push(scan.use(scan.text[scan.at - 1], ""));
}

/** Opens the group that `closer` ends. Groups of different kinds may overlap, but none nests. */
function opens(closer: string, type?: string): Step {
  return (scan) => {
    scan.groups ??= [];
    if (scan.groups.some((group) => group.key === closer)) {
      return scan.fail("opens a group inside one of its kind", `end the first with "%${closer}"`);
    }
    scan.groups.push(scan.use(closer, ""));
    if (type) scan.take(type, scan.key);
  };
}

function closes(scan: Scan): void {
  const index = scan.groups?.findIndex((group) => group.key === scan.text[scan.at - 1]) ?? -1;
  if (index < 0) scan.fail("closes a group that is not open");
  else scan.groups?.splice(index, 1);
}

/** Flags and one size, in any order, each at most once. */
function modifiers(scan: Scan): void {
  while (scan.sees("q+#lwzt")) {
    const letter = scan.text[scan.at++];
    const isFlag = "q+#".includes(letter);
    const isRepeated = isFlag
      ? scan.flags.includes(letter)
      : scan.size !== "" && scan.size + letter !== "ll";
    if (isRepeated) return scan.fail("repeats a flag or a size");
    if (isFlag) scan.flags += letter;
    else scan.size += letter;
  }
}

/** Only `%s` has a precision, and a star's argument comes just before the string. */
function stringPrecision(scan: Scan): void {
  if (!scan.accept(".")) return;
  if (scan.accept("*")) {
    const number = scan.argumentNumber();
    if (number !== undefined && scan.key !== undefined && scan.key !== number + 1) {
      scan.fail("must take its precision from the argument before the string");
    }
    scan.take(INTEGER, number);
  } else if (scan.digits() === "") scan.failAtNext();
  if (!scan.sees("s")) scan.failAtNext();
}

/** `%Z` takes an array and its length. */
function integerArray(scan: Scan): void {
  scan.take("an array of integers", scan.key);
  scan.take("the length of an array", typeof scan.key === "number" ? scan.key + 1 : undefined);
}

export function gccInternal(): Grammar {
  const sizes = { l: "long", ll: "long long", w: "HOST_WIDE_INT", z: "size_t", t: "ptrdiff_t" };
  return {
    prefix: [position, modifiers, stringPrecision],
    conversions: {
      "%'": bare(nothing),
      m: bare(mark),
      "<": bare(opens(">")),
      r: opens("R", "a color name"),
      "{": opens("}", "a URL"),
      ">R}": bare(closes),
      c: CHARACTER,
      s: STRING,
      di: sized(INTEGER, sizes),
      oux: sized(UNSIGNED, sizes),
      f: FLOAT,
      p: POINTER,
      Z: integerArray,
      "@": "an event",
      e: "a message element",
      v: "a set of qualifiers",
      A: "an argument list",
      C: (scan) => isBare(scan) ? mark(scan) : scan.take("a tree code", scan.key),
      D: "a declaration",
      E: "an expression",
      F: "a function declaration",
      H: "the type converted from",
      I: "the type converted to",
      L: "a language",
      O: "a binary operator",
      P: "a parameter number",
      Q: "an assignment operator",
      S: "a substitution",
      T: "a type",
      V: "a const or volatile qualifier",
      X: "an exception specification",
    },
    omission: "any",
  };
}

/** `%C` has a number like any directive, but the caller passes nothing for it. */
function withoutCurrentLocation(set: Argument[]): Argument[] {
  return closeGaps(set.filter(({ type }) => type !== CURRENT_LOCATION));
}

export function gfcInternal(): Grammar {
  const currentLocation = (scan: Scan) => {
    mark(scan);
    scan.take(CURRENT_LOCATION);
  };
  return {
    prefix: [cursorPosition, size("l")],
    conversions: {
      "%": bare(nothing),
      C: bySize({ "": currentLocation }),
      L: bySize({ "": "a location" }),
      c: bySize({ "": CHARACTER }),
      s: bySize({ "": STRING }),
      di: sized(INTEGER, { l: "long" }),
      u: sized(UNSIGNED, { l: "long" }),
    },
    mixesStyles: true,
    gapless: true,
    finish: withoutCurrentLocation,
    omission: "trailing",
  };
}
