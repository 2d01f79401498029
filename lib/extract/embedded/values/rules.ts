// Messages that are values of a data file, chosen by their paths.

import { globTest } from "../../../files/glob.ts";
import type { Sink } from "../../core/reader.ts";
import { argumentOf } from "../template_message.ts";

/** Which values of a JSON or XML file are messages. */
export interface ValueRule {
  /** Globs for their paths, such as `menu/*\/label`, or for XML `**\/item/@title`. */
  paths: string[];
  /** Their msgctxt. */
  context?: string | undefined;
  /** A comment for their translators. */
  comment?: string | undefined;
}

export interface Value {
  /** The keys, indexes or names of elements that lead to it, with slashes between. */
  path: string;
  text: string;
  line: number;
}

/** A glob takes in all that lies under what it fits, but for attributes. */
function pathTest(globs: string[]): (path: string) => boolean {
  const isAttribute = (path: string) => /(?:^|\/)@[^/]*$/.test(path);
  const fitsAttribute = globTest(globs.filter(isAttribute)), fitsOther = globTest(globs);
  return (path) => (isAttribute(path) ? fitsAttribute : fitsOther)(path);
}

/** Makes a message of each value that a rule takes. The first rule that fits counts. */
export function addValues(
  sink: Sink,
  values: Iterable<Value>,
  rules: readonly ValueRule[],
  origin: { file: string; reference: string },
): void {
  const tests = rules.map(({ paths }) => pathTest(paths));
  // KDE hands such texts to i18n().
  const isKde = sink.settings.library === "kde";
  for (const { path, text, line } of values) {
    const rule = rules.find((_, index) => tests[index](path));
    if (!rule || text.trim() === "") continue;
    sink.add({
      context: rule.context === undefined ? undefined : argumentOf(rule.context, line),
      singular: argumentOf(text, line),
      notes: rule.comment === undefined ? [] : [rule.comment],
      flags: isKde ? ["kde-format"] : [],
    }, { ...origin, formats: [] });
  }
}
