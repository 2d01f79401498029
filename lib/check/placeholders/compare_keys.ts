import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import {
  type Placeholder,
  readPlaceholders,
  textBefore,
} from "../../format/pieces/placeholders.ts";
import { sourceTexts } from "../source_text.ts";
import type { Fault } from "../fault.ts";

export type Mismatch = Pick<Fault, "problem" | "offset"> & { hint?: string };

/** An option or an editor's command, as a synopsis has before a metavariable. */
const COMMAND = /(?:^|[\s"'`[])(?:--?[a-z][\w-]*[ =]|:[a-z]+!? (?:[a-z]+ )?)$/i;
const BRACKETED = /\{[^{}]+\}|<[^<>]+>/g;

/** The first placeholder that the translation lacks, and the first that it adds. */
export function compareKeys(entry: Message, text: string, sigils: boolean): Mismatch | undefined {
  const source = entry.msgidPlural ?? entry.msgid;
  const allowed = new Set(sourceTexts(entry).flatMap((one) => keysOf(one, sigils)));
  const present = new Set(keysOf(text, sigils));
  const hasCurrency = /\p{Sc}(?!\{)|USD/u.test(text);
  const keepsBrackets = count(text, BRACKETED) >= count(source, BRACKETED);
  const wanted = readPlaceholders(source, sigils);
  let missing: Placeholder | undefined, metavariables = 0;
  for (const one of wanted) {
    const moved = withSignMoved(one, source, hasCurrency);
    allowed.add(moved);
    if (!one.isCertain || present.has(one.key) || present.has(moved)) continue;
    if (one.syntax === "sigil" && text.includes(one.key)) continue;
    if (keepsBrackets && isMetavariable(one, source)) metavariables++;
    // A plural form may spell its number out.
    else if (entry.msgstr.length === 1) missing ??= one;
  }
  const foreign = readPlaceholders(text, sigils)
    .filter((one) => one.isCertain && !allowed.has(one.key) && !isLookalike(one, wanted));
  const added = foreign.length > metavariables ? foreign[0] : undefined;
  if (!missing && !added) return undefined;
  const faults = [missing && `lacks ${quote(missing.text)}`, added && `adds ${quote(added.text)}`];
  return { problem: faults.filter(Boolean).join(" and "), offset: added?.offset };
}

/** Qt replaces `%1` whatever stands round it: `%%1` is a percentage in Turkish, and `%1s` seconds. */
function keysOf(text: string, sigils: boolean): string[] {
  return readPlaceholders(text, sigils).map(({ key }) => key)
    .concat(text.match(/%[1-9](?![\d$])/g) ?? []);
}

/** `%5` is a percentage in Turkish, and Drupal replaces the `@name` of `@names`. */
function isLookalike({ syntax, key }: Placeholder, wanted: Placeholder[]): boolean {
  if (syntax === "numbered") return !wanted.some((one) => one.syntax === "numbered");
  return syntax === "sigil" &&
    (!wanted.some((one) => one.key[0] === key[0]) || wanted.some((one) => key.startsWith(one.key)));
}

/** Languages put a percent or dollar sign on either side: `{share}%` is `%{share}` in Turkish. */
function withSignMoved(original: Placeholder, source: string, hasCurrency: boolean): string {
  const { key, offset } = original, end = offset + original.text.length;
  if (key.startsWith("$")) return hasCurrency ? key.slice(1) : key;
  if (!key.endsWith("}") || !/^\s?%(?![{(])/.test(source.slice(end, end + 3))) return key;
  return key.startsWith("%") ? key.slice(1) : `%${key}`;
}

/** Braces round a word that the translation rightly translates: `--file {name}`, or just `{none}`. */
function isMetavariable({ key, text, offset }: Placeholder, source: string): boolean {
  return /^\{[a-z]/i.test(key) && (text === source || COMMAND.test(textBefore(source, offset)));
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
