import { CHARACTER, FLOAT, type Grammar, INTEGER, type Step, STRING } from "./grammar.ts";
import { ocamlSpans } from "./ocaml_spans.ts";
import type { Scan } from "./scan.ts";
import { flags, nothing, numberedStar, position, precision, sized, star, width } from "./steps.ts";

const AS_LITERAL = " to print in OCaml syntax";
const EITHER_WAY = " to print either way";
/** Each nested `%(` doubles the description of the format that holds it. */
const LONGEST_SIGNATURE = 2000;

function isNested(scan: Scan): boolean {
  return scan.groups !== undefined && scan.groups.length > 0;
}

/** Numbers are for translations, and not for the formats inside `%{` and `%(`. */
function mayNumber(scan: Scan): boolean {
  return scan.dialect !== "source" && !isNested(scan);
}

function anyStar(scan: Scan): boolean {
  return mayNumber(scan) ? numberedStar(scan) : star(scan);
}

function integerSize(scan: Scan): void {
  if (!scan.sees("lLn")) return;
  scan.size = scan.text[scan.at++];
  if (!scan.sees("diuxXo")) scan.failAtNext();
}

/** A nested format states only types, so there `%s` and `%S` are the same. */
function printed(type: string, manner = ""): Step {
  return (scan) => scan.take(type + (isNested(scan) ? EITHER_WAY : manner), scan.key);
}

function unifyManners(a: string, b: string): string | undefined {
  const narrows = (wide: string, narrow: string) =>
    wide === narrow.replace(AS_LITERAL, "") + EITHER_WAY;
  return narrows(a, b) ? b : narrows(b, a) ? a : undefined;
}

/** Opens a format whose directives describe the argument, itself a format. */
function opens(closer: string): Step {
  return (scan) => {
    scan.take("a format", scan.key);
    const outer = { firstUse: scan.uses.length, style: scan.style };
    (scan.groups ??= []).push({ ...scan.use(closer, ""), outer });
    scan.style = undefined;
  };
}

function closes(scan: Scan): void {
  const group = scan.groups?.pop();
  if (!group?.outer || group.key !== scan.text[scan.at - 1]) {
    return scan.fail("closes a group that is not open");
  }
  const inner = scan.uses.splice(group.outer.firstUse);
  const format = scan.uses[scan.uses.length - 1];
  format.type = `a format for (${inner.map(({ type }) => type).join(", ")})`;
  format.end = scan.at;
  if (format.type.length > LONGEST_SIGNATURE) {
    const message = "a nested format has too many placeholders or levels";
    scan.problem = { code: "format-too-complex", message, offset: group.start };
    return;
  }
  scan.style = group.outer.style;
  scan.cursor = Number(format.key) + 1;
  // After `%(`, the arguments of the format follow it.
  if (group.key === ")") {
    for (const use of inner) {
      scan.uses.push({ ...use, key: scan.cursor++ });
    }
  }
}

export function ocaml(): Grammar {
  return {
    prefix: [
      (scan) => mayNumber(scan) && position(scan),
      flags("-+ #0"),
      width(anyStar),
      precision(anyStar),
      integerSize,
    ],
    conversions: {
      "%!,@": nothing,
      "{": opens("}"),
      "(": opens(")"),
      "})": closes,
      diuxXo: sized(INTEGER, { l: "int32", L: "int64", n: "nativeint" }),
      c: printed(CHARACTER),
      C: printed(CHARACTER, AS_LITERAL),
      s: printed(STRING),
      S: printed(STRING, AS_LITERAL),
      eEfgGhH: printed(FLOAT),
      F: printed(FLOAT, AS_LITERAL),
      B: "a boolean",
      a: "a printer and its value",
      t: "a printer",
    },
    tolerated: { b: "a boolean" },
    unbreakable: ocamlSpans,
    unify: unifyManners,
    omission: "any",
  };
}
