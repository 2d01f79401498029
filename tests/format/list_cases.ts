import { assertEquals } from "@std/assert";
import type { FormatName } from "../../lib/catalog/flags.ts";
import { checkFormatPair } from "../../lib/format/compare_strings.ts";
import { formatLanguage } from "../../lib/format/registry.ts";

/** A pair passes always, only where arguments may be left out, or never. */
export type Case = [source: string, translation: string, passes: "always" | "lenient" | "never"];

export function problemOf(name: FormatName, source: string, translation: string, strict = true) {
  return checkFormatPair(formatLanguage(name), source, translation, { strict, tolerant: false });
}

export function assertCases(name: FormatName, cases: Case[]) {
  for (const [source, translation, passes] of cases) {
    const verdicts = [true, false].map((strict) => !problemOf(name, source, translation, strict));
    assertEquals(verdicts, [passes === "always", passes !== "never"], `${source} → ${translation}`);
  }
}

/** Asserts the problem code of each of some strings, which are separated by spaces. */
export function assertProblems(name: FormatName, code: string | undefined, strings: string) {
  for (const text of strings.split(" ")) {
    assertEquals(formatLanguage(name).parse(text, "source").problem?.code, code, text);
  }
}
