import { quote } from "../catalog/diagnostic.ts";
import type { Message } from "../catalog/message.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { finding, type Findings, formName } from "./finding.ts";
import { isIcuMessage } from "./icu/dialect.ts";
import { sourceTexts } from "./source_text.ts";

interface Placeholder {
  text: string;
  offset: number;
  /** The same for all ways to write one value: `%s` and `%1$s`, `{0}` and `{0:N2}`. */
  key: string;
  /** Whether it can hardly be plain text. One that can is never missed, nor too many. */
  isCertain: boolean;
}

const PLACEHOLDER = new RegExp(
  [
    // Matched so that it hides nothing.
    /%%/,
    /%\((?<named>\w{1,64})\)[-#0-9.]{0,8}[sdifr]/,
    /%(?:\d{1,2}\$)?(?<style>[-+#'I0-9.l]{0,8})(?<letter>[sdiu])/,
    /\$(?<variable>[A-Za-z_]\w{0,63})/,
    /\{\{ ?(?<doubled>\w{1,64}) ?\}\}/,
    /(?<sign>[%$]?)\{(?<braced>[\p{L}\p{M}\d_]{1,64})(?<spec>[:!,][^{}]{1,32})?\}/u,
  ].map(({ source }) => source).join("|"),
  "gu",
);

/** In a date, each language picks its own fields, and `%d` is the day. */
const STRFTIME = /%[-_0^]?[YymBbAaHM](?![A-Za-z0-9])/;
/** reStructuredText's roles in which braces mark a word for the reader to replace. */
const VARIABLE_ROLE = /:(?:file|samp):`[^`]{0,200}$/;
/** An option or an editor's command, as a synopsis has before a metavariable. */
const COMMAND = /(?:^|[\s"'`[])(?:--?[a-z][\w-]*[ =]|:[a-z]+!? (?:[a-z]+ )?)$/i;
const BRACKETED = /\{[^{}]+\}|<[^<>]+>/g;

function readPlaceholders(text: string): Placeholder[] {
  return [...text.matchAll(PLACEHOLDER)].filter(([match]) => match !== "%%").map((match) => {
    const { named, letter, variable, doubled, sign, braced, spec } = match.groups!;
    const found = { text: match[0], offset: match.index };
    if (named) return { ...found, key: `%(${named})`, isCertain: true };
    if (variable) return { ...found, key: `\${${variable}}`, isCertain: false };
    if (doubled) return { ...found, key: `{{${doubled}}}`, isCertain: true };
    if (letter) return { ...found, key: letter === "s" ? "%s" : "%d", isCertain: isPrintf(match) };
    const isCertain = !spec && !VARIABLE_ROLE.test(textBefore(text, match.index));
    return { ...found, key: `${sign}{${braced}}`, isCertain };
  });
}

/** The placeholders that can hardly be plain text, each in one spelling. */
export function certainPlaceholders(text: string): string[] {
  return readPlaceholders(text).filter(({ isCertain }) => isCertain).map(({ key }) => key);
}

function textBefore(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - 200), offset);
}

/** In `50%dan`, `5 %d'eau` or a URL's `%d0`, a percent sign only happens to come before a letter. */
function isPrintf({ 0: match, groups, index, input }: RegExpExecArray): boolean {
  if (groups!.style !== "" || !/[sd]$/.test(match)) return false;
  if (match.length > 2) return true;
  const before = textBefore(input, index), after = input.slice(index + 2, index + 4);
  return !(/\d\s?$/.test(before) && /^['\u2019]?\p{Ll}/u.test(after)) &&
    !(match === "%d" && /^[\da-f]%/i.test(after));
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

function compare(
  entry: Message,
  text: string,
): { missing: Placeholder | undefined; added: Placeholder | undefined } {
  const source = entry.msgidPlural ?? entry.msgid;
  const allowed = new Set(sourceTexts(entry).flatMap(readPlaceholders).map(({ key }) => key));
  const translated = readPlaceholders(text), present = new Set(translated.map(({ key }) => key));
  const hasCurrency = /\p{Sc}(?!\{)|USD/u.test(text);
  const keepsBrackets = count(text, BRACKETED) >= count(source, BRACKETED);
  let missing: Placeholder | undefined, metavariables = 0;
  for (const wanted of readPlaceholders(source)) {
    const moved = withSignMoved(wanted, source, hasCurrency);
    allowed.add(moved);
    if (!wanted.isCertain || present.has(wanted.key) || present.has(moved)) continue;
    if (keepsBrackets && isMetavariable(wanted, source)) metavariables++;
    else missing ??= wanted;
  }
  const added = translated.filter(({ key, isCertain }) => isCertain && !allowed.has(key));
  return {
    // A plural form may spell its number out.
    missing: entry.msgstr.length > 1 ? undefined : missing,
    added: added.length > metavariables ? added[0] : undefined,
  };
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function hasPlaceholders(source: string): boolean {
  if (!/[%{]/.test(source)) return false;
  const certain = readPlaceholders(source).filter(({ isCertain }) => isCertain);
  return certain.length > 0 &&
    !(certain.every(({ key }) => key === "%d") && STRFTIME.test(source));
}

/** Warns of placeholders that differ, in an entry that no flag says anything about. */
export function checkUnflagged(
  entry: Message,
  findings: Findings<"placeholder-mismatch">,
  catalog: CheckedCatalog,
): void {
  if (catalog.meaningOf(entry.flags).formatStates.size > 0) return;
  // The branches of an ICU message look like placeholders.
  if (!sourceTexts(entry).some(hasPlaceholders) || isIcuMessage(entry, catalog)) return;
  entry.msgstr.forEach((text, form) => {
    const { missing, added } = compare(entry, text);
    if (!missing && !added) return;
    const faults = [
      missing && `lacks ${quote(missing.text)}`,
      added && `adds ${quote(added.text)}`,
    ];
    findings.push(
      finding(
        entry,
        "placeholder-mismatch",
        `${formName(entry, form)} ${faults.filter(Boolean).join(" and ")}`,
        {
          severity: "warning",
          hint: "if this is not a format string, say so with a flag such as no-c-format",
          form,
          offset: added?.offset,
        },
      ),
    );
  });
}
