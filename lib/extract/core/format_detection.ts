import type { FormatName, FormatState } from "../../catalog/flags.ts";
import type { FormatProblem } from "../../format/language.ts";
import type { PrintfArguments } from "../../format/printf/parser.ts";
import { formatLanguage } from "../../format/registry.ts";
import type { FormatContext } from "./flag_rules.ts";

/** A message's formats. A language that is absent is undecided. */
export type FormatStates = Map<FormatName, FormatState>;

/** A language is not guessed for a message that already has one of these. */
const RIVALS: Partial<Record<FormatName, FormatName[]>> = {
  "c": ["objc", "qt", "qt-plural", "kde", "kde-kuit", "boost"],
  "objc": ["c"],
  "kde": ["kde-kuit"],
  "kde-kuit": ["kde"],
};

/** The languages in which `100% done` holds a directive, by accident. */
const HAS_SPACE_FLAG: readonly FormatName[] = [
  "c",
  "objc",
  "python",
  "javascript",
  "boost",
  "sh-printf",
  "tcl",
  "perl",
  "php",
  "go",
];

/** The sign that every directive or fault starts with, and the uses of it that need a parser. */
interface Shortcut {
  sign: RegExp;
  unusual?: RegExp;
}

const PERCENT: Shortcut = { sign: /%/, unusual: /%(?![sd])/ };
const BRACE: Shortcut = { sign: /[{}]/ };

/** Most messages have no directive or only `%s` and `%d`, and need no parsing. */
const SHORTCUTS: Partial<Record<FormatName, Shortcut>> = {
  "c": PERCENT,
  "objc": PERCENT,
  // All its directives have names, or none has.
  "python": { sign: /%/, unusual: /^(?=[^]*%(?![sd]))(?=[^]*%(?!\(\w+\)s))/ },
  "javascript": PERCENT,
  "java-printf": PERCENT,
  "go": PERCENT,
  "lua": PERCENT,
  "perl": PERCENT,
  "php": PERCENT,
  "tcl": PERCENT,
  "c++": BRACE,
  "csharp": BRACE,
  "perl-brace": BRACE,
  "python-brace": BRACE,
  "rust": BRACE,
};

/** What a glance at the text tells, if anything. */
function glance(format: FormatName, text: string): "plain" | "usual" | undefined {
  const shortcut = SHORTCUTS[format];
  if (!shortcut) return undefined;
  if (!shortcut.sign.test(text)) return "plain";
  return shortcut.unusual?.test(text) === false ? "usual" : undefined;
}

export function isOn(state: FormatState | undefined): boolean {
  return state === "yes" || state === "possible";
}

function parse(format: FormatName, text: string) {
  return formatLanguage(format).parse(text, "source");
}

/** Takes over what the code around `text` says, and lists the formats that it cannot be. */
export function applyContext(
  states: FormatStates,
  context: FormatContext,
  text: string,
): [FormatName, FormatProblem][] {
  const refused: [FormatName, FormatProblem][] = [];
  context.forEach((state, format) => {
    if (!states.has(format)) states.set(format, state);
    const problem = isOn(states.get(format)) && !glance(format, text) &&
      parse(format, text).problem;
    if (!problem) return;
    states.set(format, "impossible");
    refused.push([format, problem]);
  });
  return refused;
}

function looksIntended(format: FormatName, text: string, directives: number[]): boolean {
  // A doubled brace alone makes no format string.
  if (format === "csharp") {
    return directives.some((at, i) => i % 2 === 0 && text[at] !== text[at + 1]);
  }
  if (!HAS_SPACE_FLAG.includes(format)) return directives.length > 0;
  let isIntended = false;
  for (let i = 0; i < directives.length; i += 2) {
    const directive = text.slice(directives[i], directives[i + 1]);
    // An escape such as `\n` is a directive of the shell's printf, but any text may have one.
    if (directive.startsWith("\\")) continue;
    // C allows `%20%`, but it is more likely part of a URL.
    const isPaddedPercent = directive.length > 2 && directive.endsWith("%");
    if (isPaddedPercent && (format === "c" || format === "objc")) return false;
    // A space in Python's `%(a name)s` is no flag.
    // Nor is the padding in PHP's `%' 5d`.
    const flags = format === "php" ? directive.replaceAll("' ", "") : directive;
    isIntended ||= !flags.includes(" ", flags.lastIndexOf(")"));
  }
  return isIntended;
}

/** Judges the undecided formats by the text. A plural may also overturn the singular's guess. */
export function guessFormats(
  states: FormatStates,
  formats: readonly FormatName[],
  text: string,
  isPlural: boolean,
): void {
  for (let i = 0; i < formats.length; i++) {
    const format = formats[i];
    const seen = glance(format, text);
    if (seen === "plain") continue;
    const state = states.get(format);
    if (state !== undefined && !(isPlural && state === "possible")) continue;
    if (states.size > 0 && RIVALS[format]?.some((rival) => isOn(states.get(rival)))) continue;
    if (seen === "usual") {
      states.set(format, "possible");
      continue;
    }
    const { directives, problem } = parse(format, text);
    if (problem) states.set(format, "impossible");
    else if (looksIntended(format, text, directives)) states.set(format, "possible");
  }
}

/** The first format in which the singular needs arguments that the plural does not give. */
export function findPluralMismatch(
  states: FormatStates,
  singular: string,
  plural: string,
): FormatName | undefined {
  return [...states.keys()].find((format) => {
    if (!isOn(states.get(format))) return false;
    const one = parse(format, singular), many = parse(format, plural);
    return !one.problem && !many.problem &&
      formatLanguage(format).compare(many.arguments, one.arguments, false) !== undefined;
  });
}

/** Whether a Python format string has several arguments that a translator cannot reorder. */
export function hasFixedOrder(states: FormatStates, text: string): boolean {
  if (!isOn(states.get("python")) || !/%[^(]/.test(text)) return false;
  const parsed = parse("python", text), { set } = parsed.arguments as PrintfArguments;
  return !parsed.problem && set.length > 1 && typeof set[0].key === "number";
}
