import type { LineClass, Traits } from "./line_class.ts";
import { KINDS, RUN_COUNT, RUNS } from "./table.ts";

export function narrowTraits(lineClass: LineClass, width = 1): Traits {
  return { lineClass, width, eastAsian: false, quote: undefined };
}

/** The ASCII characters that are not letters to UAX #14, apart from most controls. */
// deno-fmt-ignore
const ASCII_CLASSES: readonly (readonly [LineClass, string])[] = [
  ["BA", "\t|"], ["BK", "\n\v\f\r"], ["CL", "}"], ["CP", ")]"], ["EX", "!?"], ["HY", "-"],
  ["IS", ",.:;"], ["NU", "0123456789"], ["OP", "([{"], ["PO", "%"], ["PR", "$+\\"],
  ["QU", "\"'"], ["SP", " "], ["SY", "/"],
];

const ascii: (Traits | undefined)[] = new Array(0x80);

function asciiTraits(code: number): Traits {
  const char = String.fromCharCode(code), isControl = code < 0x20 || code === 0x7f;
  const listed = ASCII_CLASSES.find((entry) => entry[1].includes(char));
  return narrowTraits(listed?.[0] ?? (isControl ? "CM" : "AL"), isControl ? 0 : 1);
}

interface Table {
  kinds: Traits[];
  /** The first code point of each run. */
  runStarts: Int32Array;
  runKinds: Uint8Array;
  /** One more than the kind of each BMP character looked up so far. */
  seen: Uint8Array;
}

let table: Table | undefined;

function readKind(kind: string): Traits {
  const [lineClass, rest] = kind.split(":");
  return {
    lineClass: lineClass as LineClass,
    width: Number(rest[0]),
    eastAsian: rest.includes("e"),
    quote: rest.includes("i") ? "initial" : rest.includes("f") ? "final" : undefined,
  };
}

function unpack(): Table {
  const runStarts = new Int32Array(RUN_COUNT), runKinds = new Uint8Array(RUN_COUNT);
  let at = 0;
  const readNumber = () => {
    for (let value = 0, shift = 0;; shift += 5) {
      const digit = RUNS.charCodeAt(at++) - 0x3b;
      value |= (digit & 31) << shift;
      if (digit < 32) return value;
    }
  };
  for (let run = 0, code = 0; run < RUN_COUNT; run++) {
    runStarts[run] = code;
    code += readNumber();
    runKinds[run] = readNumber();
  }
  const kinds = [...KINDS.split(" "), "H2:2e"].map(readKind);
  return { kinds, runStarts, runKinds, seen: new Uint8Array(0x10000) };
}

function findKind({ kinds, runStarts, runKinds }: Table, code: number): number {
  // Every 28th Hangul syllable lacks a final consonant. Their kind, H2, was added last.
  if (code >= 0xac00 && code <= 0xd7a3 && (code - 0xac00) % 28 === 0) return kinds.length - 1;
  let low = 0, high = RUN_COUNT - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (runStarts[middle] <= code) low = middle;
    else high = middle - 1;
  }
  return runKinds[low];
}

/** The traits of a code point. The table is unpacked when the first non-ASCII one is asked for. */
export function traitsOf(code: number): Traits {
  if (code < 0x80) return ascii[code] ??= asciiTraits(code);
  table ??= unpack();
  if (code > 0xffff) return table.kinds[findKind(table, code)];
  return table.kinds[(table.seen[code] ||= findKind(table, code) + 1) - 1];
}
