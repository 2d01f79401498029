/** The parts that printf-like directives are made of. */
import { type Argument, quote } from "../arguments.ts";
import { ANYTHING, type Conversion, INTEGER, type Step } from "./grammar.ts";
import type { Scan } from "./scan.ts";

/** `2$` names this directive's argument. */
export function position(scan: Scan): void {
  scan.key = scan.argumentNumber();
}

export function moveCursor(scan: Scan, number: number | undefined): void {
  if (number === undefined) return;
  scan.cursor = number;
  scan.movedCursor = true;
}

/** `2$` says where this directive, and those that follow, go on taking arguments. */
export function cursorPosition(scan: Scan): void {
  moveCursor(scan, scan.argumentNumber());
}

/** Any number of flags. The tolerant dialect also has those in `tolerated`. */
export function flags(letters: string, tolerated = ""): Step {
  const all = letters + tolerated;
  return (scan) => void (scan.flags = scan.run(scan.dialect === "tolerant" ? all : letters));
}

/** Reads a `*` that takes a width or a precision from the next argument. */
export function star(scan: Scan): boolean {
  if (!scan.accept("*")) return false;
  scan.take(INTEGER);
  return true;
}

/** Reads `*` or `*2$`. */
export function numberedStar(scan: Scan): boolean {
  if (!scan.accept("*")) return false;
  scan.take(INTEGER, scan.argumentNumber());
  return true;
}

type Star = (scan: Scan) => boolean;

/** Digits, or the language's kind of star. */
export function width(readStar?: Star): Step {
  return (scan) => void (scan.hasWidth = readStar?.(scan) || scan.digits() !== "");
}

/** A period, then digits, the language's kind of star, or nothing. */
export function precision(readStar?: Star): Step {
  return (scan) => {
    if (scan.accept(".")) scan.precision = readStar?.(scan) ? "*" : scan.digits();
  };
}

/** A period, then at least one digit. */
export function digitPrecision(scan: Scan): void {
  if (!scan.accept(".")) return;
  scan.precision = scan.digits();
  if (scan.precision === "") scan.failAtNext();
}

/** The first of the space-separated `words` that comes next. */
export function size(words: string): Step {
  const choices = words.split(" ");
  const initials = choices.map((word) => word[0]).join("");
  return (scan) => {
    if (!scan.sees(initials)) return;
    for (let i = 0; i < choices.length && scan.size === ""; i++) {
      if (scan.accept(choices[i])) scan.size = choices[i];
    }
  };
}

/** A conversion that takes no argument. */
export function nothing(): void {}

/** Whether the conversion letter that was just read came directly after the `%`. */
export function isBare(scan: Scan): boolean {
  return scan.at === scan.start + 2;
}

/** Restricts a conversion to its plain form: `%%`, but not `%5%`. */
export function bare(step: Step): Step {
  return (scan) => isBare(scan) ? step(scan) : scan.fail("is not a valid placeholder");
}

export function convert(scan: Scan, conversion: Conversion): void {
  if (typeof conversion === "string") scan.take(conversion, scan.key);
  else conversion(scan);
}

/** A conversion whose type depends on the size. Sizes that `types` lacks are invalid. */
export function bySize(types: Record<string, Conversion>): Step {
  return (scan) => {
    const type: Conversion | undefined = types[scan.size];
    if (type !== undefined) convert(scan, type);
    else scan.fail(`cannot have the size ${quote(scan.size)}`, "remove the size");
  };
}

/** `type` in every size. `sizes` gives each size's name; sizes of one name are the same type. */
export function sized(type: string, sizes: Record<string, string>): Step {
  const types = new Map(Object.keys(sizes).map((size) => [size, `${type} (${sizes[size]})`]));
  return (scan) => scan.take(types.get(scan.size) ?? type, scan.key);
}

/** A conversion that is valid in the tolerant dialect only. */
export function ifTolerant(conversion: Conversion): Step {
  return (scan) =>
    scan.dialect === "tolerant"
      ? convert(scan, conversion)
      : scan.fail("is not a valid placeholder");
}

/** A conversion that goes with only some of the language's flags; a period stands for a precision. */
export function allowing(allowed: string, conversion: Conversion): Step {
  return (scan) => {
    for (const flag of scan.precision === undefined ? scan.flags : scan.flags + ".") {
      if (allowed.includes(flag)) continue;
      return scan.fail(`cannot have ${flag === "." ? "a precision" : `the flag ${quote(flag)}`}`);
    }
    convert(scan, conversion);
  };
}

/** Numbers a set's arguments 1, 2, 3 and so on. Names stay. */
export function closeGaps(set: Argument[]): Argument[] {
  return set.map((use, i) => typeof use.key === "number" ? { ...use, key: i + 1 } : use);
}

/** A use that takes any value leaves the type to the other use. */
export function unifyAnything(a: string, b: string): string | undefined {
  return a === ANYTHING ? b : b === ANYTHING ? a : undefined;
}
