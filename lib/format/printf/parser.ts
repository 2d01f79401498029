import { type Argument, compareArguments, invalidFormat, mergeUses, quote } from "../arguments.ts";
import type { FormatLanguage, FormatProblem } from "../language.ts";
import type { Conversion, Grammar } from "./grammar.ts";
import { LITERAL_HINT, Scan } from "./scan.ts";
import { convert } from "./steps.ts";

/** What a printf-like string demands. */
export interface PrintfArguments {
  set: Argument[];
  markers: Argument[] | undefined;
}

type Conversions = Map<string, Conversion>;

function byLetter(groups: Record<string, Conversion>): Conversions {
  const table: Conversions = new Map();
  for (const letters in groups) for (const letter of letters) table.set(letter, groups[letters]);
  return table;
}

function readDirective(scan: Scan, { prefix, suffix }: Grammar, conversions: Conversions): void {
  // Most directives are a bare letter, and no prefix begins with a conversion letter.
  let conversion = conversions.get(scan.peek());
  if (conversion === undefined) {
    for (let i = 0; i < prefix.length; i++) {
      prefix[i](scan);
      if (scan.problem || scan.complete) return;
    }
    conversion = conversions.get(scan.peek());
    if (conversion === undefined) return scan.failAtNext();
  }
  scan.at++;
  convert(scan, conversion);
  suffix?.(scan);
}

/** Reads up to the first invalid directive. */
function readDirectives(scan: Scan, grammar: Grammar, conversions: Conversions): void {
  const { text, uses, directives } = scan;
  while (true) {
    const start = text.indexOf("%", scan.at);
    grammar.plainText?.(scan, start < 0 ? text.length : start);
    if (start < 0 || scan.problem) return;
    const firstUse = uses.length;
    scan.begin(start);
    readDirective(scan, grammar, conversions);
    if (scan.problem) return;
    // A star is taken before the end of its directive is known.
    for (let i = firstUse; i < uses.length; i++) uses[i].end = scan.at;
    directives.push(start, scan.at);
  }
}

function problemAt({ text, start, end }: Argument, reason: string, hint: string): FormatProblem {
  return invalidFormat(`${quote(text.slice(start, end))} ${reason}`, start, hint);
}

function findGap(set: Argument[]): FormatProblem | undefined {
  if (set.length === 0 || set[set.length - 1].key === set.length) return undefined;
  const gap = set.findIndex((argument, i) => argument.key !== i + 1);
  const hint = "use every argument up to the highest one";
  return problemAt(set[gap], `skips argument ${gap + 1}, which no placeholder takes`, hint);
}

function checkWhole({ uses, groups, markers }: Scan, grammar: Grammar): FormatProblem | undefined {
  const open = groups?.at(-1);
  if (open) return problemAt(open, "is never closed", `close it with "%${open.key}"`);
  if (markers) mergeUses(markers);
  return mergeUses(uses, grammar.unify) ?? (grammar.gapless ? findGap(uses) : undefined);
}

function compareMarkers(wanted?: Argument[], found?: Argument[]): FormatProblem | undefined {
  return (wanted ?? found) && compareArguments(wanted ?? [], found ?? [], "none");
}

/** In `100% done`, the directive `% d` is surely an accident. */
function withLiteralHint(problem: FormatProblem, { set }: PrintfArguments): FormatProblem {
  const isStray = problem.offset !== undefined && set[0]?.text[problem.offset + 1] === " ";
  return isStray ? { ...problem, hint: LITERAL_HINT } : problem;
}

/** Whether both strings have the same common directives, in the same order, and nothing else. */
function haveSameDirectives(source: string, translation: string, common?: RegExp): boolean {
  for (let a = 0, b = 0;;) {
    a = source.indexOf("%", a) + 1;
    b = translation.indexOf("%", b) + 1;
    if (a === 0 || b === 0) return a === b;
    const letter = source.charAt(a);
    if (letter === "s" || letter === "d") {
      if (letter !== translation.charAt(b)) return false;
      continue;
    }
    if (!common) return false;
    common.lastIndex = a;
    if (!common.test(source)) return false;
    const directive = source.slice(a, a = common.lastIndex);
    if (!translation.startsWith(directive, b)) return false;
    b += directive.length;
  }
}

/** The parser and the comparison for a grammar. */
export function languageOf(grammar: Grammar): FormatLanguage<PrintfArguments> {
  const { conversions, tolerated, wildcard, mixesStyles = false, firstArgument = 1 } = grammar;
  const exact = byLetter(conversions);
  const tolerant = tolerated ? byLetter({ ...conversions, ...tolerated }) : exact;
  const language: FormatLanguage<PrintfArguments> = {
    parse(text, dialect) {
      const scan = new Scan(text, dialect, mixesStyles);
      scan.cursor = firstArgument;
      readDirectives(scan, grammar, dialect === "tolerant" ? tolerant : exact);
      const problem = scan.problem ?? checkWhole(scan, grammar);
      const set = grammar.finish?.(scan.uses) ?? scan.uses;
      return { directives: scan.directives, arguments: { set, markers: scan.markers }, problem };
    },
    isPlainMatch: grammar.plainText || grammar.suffix
      ? undefined
      : (source, translation) => haveSameDirectives(source, translation, grammar.common),
    compare(source, translation, strict) {
      let omission = strict ? "none" : grammar.omission;
      if (omission === "named") omission = typeof source.set[0]?.key === "string" ? "any" : "none";
      const fits = strict || wildcard === undefined
        ? undefined
        : (a: string, b: string, index: number) =>
          a === wildcard || b === wildcard ||
          grammar.wildcardByIndex === true && translation.set[index]?.type === wildcard;
      const problem = compareArguments(source.set, translation.set, omission, fits) ??
        compareMarkers(source.markers, translation.markers);
      return problem && withLiteralHint(problem, translation);
    },
  };
  const { unbreakable } = grammar;
  if (!unbreakable) return language;
  return {
    ...language,
    unbreakable: (text, dialect, byteLength) =>
      unbreakable(text, language.parse(text, dialect).directives, byteLength),
  };
}
