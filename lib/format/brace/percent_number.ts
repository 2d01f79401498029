/** Languages whose placeholders are `%1`, `%2` and so on, without types. */
import { type Argument, invalidFormat, quote } from "../arguments.ts";
import type { FormatLanguage, FormatProblem, ParsedFormat } from "../language.ts";
import { compareSets, omitted, secondOmission, withLiteralHint, wrappedIndex } from "./rules.ts";
import { Scanner } from "./scanner.ts";
import { markupProblem } from "./xml_markup.ts";

const DIGITS = "0123456789";
const DOUBLE_THE_PERCENT = 'write "%%" for a literal "%"';
const SPACE_THE_PERCENT = 'for a literal "%", put a space after it';

function parseSmalltalk(text: string) {
  const scanner = new Scanner(text);
  while (scanner.seek("%")) {
    const digit = scanner.take("123456789");
    if (digit) scanner.uses.push(scanner.argument(Number(digit)));
    else if (!scanner.take("%")) {
      return scanner.finish(scanner.unexpected("a digit from 1 to 9", DOUBLE_THE_PERCENT));
    }
    scanner.endDirective();
  }
  return scanner.finish();
}

/** Smalltalk's and YCP's strings have the same grammar. */
export function smalltalk(): FormatLanguage<Argument[]> {
  return {
    parse: parseSmalltalk,
    compare: (source, translation, strict) =>
      withLiteralHint(compareSets(source, translation, strict), DOUBLE_THE_PERCENT),
  };
}

interface QtArguments {
  set: Argument[];
  /** The first `%L1` or `%01`, which the `QString::arg` of several strings may not know. */
  elaborate: Argument | undefined;
}

function parseQt(text: string): ParsedFormat<QtArguments> {
  const scanner = new Scanner(text);
  let elaborate: Argument | undefined;
  while (scanner.seek("%")) {
    const localized = scanner.take("L"), digits = scanner.take(DIGITS) + scanner.take(DIGITS);
    if (!digits) continue;
    const use = scanner.argument(Number(digits));
    if (localized || digits.length > 1) elaborate ??= use;
    scanner.uses.push(use);
    scanner.endDirective();
  }
  const parsed = scanner.finish();
  return { ...parsed, arguments: { set: parsed.arguments, elaborate } };
}

function compareQt(
  source: QtArguments,
  { set, elaborate }: QtArguments,
): FormatProblem | undefined {
  const problem = withLiteralHint(compareSets(source.set, set, true), SPACE_THE_PERCENT);
  if (problem || source.elaborate || !elaborate) return problem;
  const { text, start, end, key } = elaborate;
  return {
    code: "format-type-mismatch",
    message: `${quote(text.slice(start, end))} in the translation has an "L" or two digits, ` +
      "but no placeholder in the source has",
    hint: `write it as the source does: "%${key}"`,
    offset: start,
  };
}

export function qt(): FormatLanguage<QtArguments> {
  return { parse: parseQt, compare: compareQt };
}

function parseQtPlural(text: string) {
  const scanner = new Scanner(text);
  while (scanner.seek("%")) {
    scanner.take("L");
    if (!scanner.take("n")) continue;
    scanner.uses.push(scanner.argument("n"));
    scanner.endDirective();
  }
  return scanner.finish();
}

export function qtPlural(): FormatLanguage<Argument[]> {
  return {
    parse: parseQtPlural,
    compare: (source, translation, strict) =>
      withLiteralHint(compareSets(source, translation, strict), SPACE_THE_PERCENT),
  };
}

/** KDE lets a string skip one number, which is a plural form's count. */
function secondGap(set: readonly Argument[]): FormatProblem | undefined {
  const place = set.findIndex(({ key }, i) => Number(key) > i + 2);
  if (place < 0) return undefined;
  const { text, start, end } = set[place];
  const used = new Set(set.map(({ key }) => key)), skipped: string[] = [];
  for (let n = 1; skipped.length < 2; n++) if (!used.has(n)) skipped.push(`"%${n}"`);
  const message = `${quote(text.slice(start, end))} is used without ${skipped.join(" and ")}`;
  return invalidFormat(message, start, `skip at most one number; ${SPACE_THE_PERCENT}`);
}

function parseKde(text: string) {
  const scanner = new Scanner(text);
  while (scanner.seek("%")) {
    const digits = scanner.digits();
    if (!digits || digits[0] === "0") continue;
    scanner.uses.push(scanner.argument(wrappedIndex(digits)));
    scanner.endDirective();
  }
  const parsed = scanner.finish();
  return { ...parsed, problem: secondGap(parsed.arguments) };
}

function compareKde(source: Argument[], translation: Argument[], strict: boolean) {
  return withLiteralHint(compareSets(source, translation, strict), SPACE_THE_PERCENT) ??
    secondOmission(omitted(source, translation));
}

export function kde(): FormatLanguage<Argument[]> {
  return { parse: parseKde, compare: compareKde };
}

/** KUIT is KDE's format within markup, which must be well formed but need not match. */
export function kdeKuit(): FormatLanguage<Argument[]> {
  return {
    parse(text) {
      const parsed = parseKde(text);
      return { ...parsed, problem: markupProblem(text) ?? parsed.problem };
    },
    compare: compareKde,
  };
}
