import { CHARACTER, FLOAT, type Grammar, INTEGER, STRING } from "./grammar.ts";
import { flags, nothing, numberedStar, position, precision, size, sized, width } from "./steps.ts";

export function ocaml(): Grammar {
  return {
    prefix: [position, flags("-+ #0"), width(numberedStar), precision(numberedStar), size("l L n")],
    conversions: {
      "%!,@": nothing,
      c: CHARACTER,
      s: STRING,
      diouxX: sized(INTEGER, {}),
      eEfgGhH: FLOAT,
    },
    omission: "any",
  };
}
