import { CHARACTER, FLOAT, type Grammar, INTEGER, POINTER, STRING, UNSIGNED } from "./grammar.ts";
import type { Scan } from "./scan.ts";
import * as steps from "./steps.ts";

const BITS = ["8", "16", "32", "64"];
const WIDE_CHARACTER = "a wide character";
const WIDE_STRING = "a wide string";
const LONG_DOUBLE = "a long double";

/** The C type behind each size modifier and each `<PRI...>` suffix. */
function integerSizes(): { modifiers: Record<string, string>; macros: Map<string, string> } {
  const modifiers: Record<string, string> = {
    hh: "char",
    h: "short",
    ll: "long long",
    l: "long",
    L: "long long",
    q: "long long",
    j: "intmax_t",
    z: "size_t",
    Z: "size_t",
    t: "ptrdiff_t",
  };
  const macros = new Map([["MAX", "intmax_t"], ["PTR", "intptr_t"]]);
  for (const bits of BITS) {
    macros.set(bits, `int${bits}_t`);
    macros.set(`LEAST${bits}`, modifiers[`w${bits}`] = `int_least${bits}_t`);
    macros.set(`FAST${bits}`, modifiers[`wf${bits}`] = `int_fast${bits}_t`);
  }
  return { modifiers, macros };
}

/** glibc's `I` flag, which asks for the locale's digits, is for translations only. */
function flags(scan: Scan): void {
  scan.run(scan.dialect === "source" ? "-+ #0'" : "-+ #0'I");
}

/** Reads a macro of <inttypes.h>, as xgettext writes it: `<PRIu64>`. */
function readMacro(scan: Scan, macros: Map<string, string>): void {
  if (!scan.accept("<")) return;
  const letter = scan.accept("PRI") && scan.sees("diouxX") ? scan.text[scan.at++] : undefined;
  const size = letter && macros.get(scan.run("AEFLMPRSTX123468"));
  if (!size || !scan.accept(">")) return scan.failAtNext();
  scan.take(`${letter === "d" || letter === "i" ? INTEGER : UNSIGNED} (${size})`, scan.key);
  scan.complete = true;
}

export function c(): Grammar {
  const { modifiers, macros } = integerSizes();
  const unsigned = steps.sized(UNSIGNED, modifiers);
  return {
    prefix: [
      steps.position,
      flags,
      steps.width(steps.numberedStar),
      steps.precision(steps.numberedStar),
      (scan) => readMacro(scan, macros),
      steps.size(Object.keys(modifiers).join(" ")),
    ],
    conversions: {
      "%m": steps.nothing,
      "di": steps.sized(INTEGER, modifiers),
      "bouxX": unsigned,
      "aAeEfFgG": steps.bySize({
        "": FLOAT,
        l: steps.ifTolerant(FLOAT),
        ll: LONG_DOUBLE,
        L: LONG_DOUBLE,
        q: LONG_DOUBLE,
      }),
      "c": steps.bySize({ "": CHARACTER, l: WIDE_CHARACTER }),
      "C": WIDE_CHARACTER,
      "s": steps.bySize({ "": STRING, l: WIDE_STRING }),
      "S": WIDE_STRING,
      "p": POINTER,
      "n": steps.sized("a pointer to a count", modifiers),
    },
    tolerated: { "B": unsigned },
    common: /[-.*\d]*l{0,2}[cdiosux]|%|<PRI\w+>/y,
    gapless: true,
    omission: "trailing",
  };
}

export function objc(): Grammar {
  const grammar = c();
  return { ...grammar, conversions: { ...grammar.conversions, "@": "an object" } };
}
