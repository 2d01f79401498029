import { quote } from "../catalog/diagnostic.ts";
import type { Message } from "../catalog/message.ts";
import { type Finding, finding, formName } from "./finding.ts";

/**
 * Only what is hardly ever plain text: `%s`, `%d`, `%1$s`, `%(name)s`, `%{name}`, `${name}`,
 * `{{name}}`, `{0}` and `{name}`. `%%` is matched so that it hides nothing.
 */
const PLACEHOLDER =
  /%%|%\(\w{1,64}\)[-#0-9.]{0,8}[sdifr]|%(?:\d{1,2}\$)?[sd]|[%$]\{\w{1,64}\}|\{\{ ?\w{1,64} ?\}\}|\{\w{1,64}\}/g;

function placeholders(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)]
    // In `50%dan` or a URL's `%d0`, a number's percent sign only happens to come before a letter.
    .filter(({ 0: match, index }) =>
      match !== "%%" &&
      !(match.length === 2 && /\d/.test(text[index - 1] ?? "") &&
        /[a-z]/.test(text[index + 2] ?? ""))
    )
    .map(([match]) => match.replace(/^%\d+\$/, "%").replaceAll(" ", ""));
}

/** Warns of placeholders that differ, in an entry that no flag says anything about. */
export function checkUnflagged(entry: Message, findings: Finding[]): void {
  const wanted = [...new Set(placeholders(entry.msgidPlural ?? entry.msgid))];
  const allowed = new Set(
    wanted.concat(entry.msgidPlural === undefined ? [] : placeholders(entry.msgid)),
  );
  if (allowed.size === 0) return;
  entry.msgstr.forEach((text, form) => {
    const found = new Set(placeholders(text));
    const added = [...found].find((one) => !allowed.has(one));
    // A plural form may spell its number out.
    const missing = entry.msgstr.length > 1 ? undefined : wanted.find((one) => !found.has(one));
    if (added === undefined && missing === undefined) return;
    const faults = [missing && `lacks ${quote(missing)}`, added && `adds ${quote(added)}`];
    findings.push(
      finding(
        entry,
        "placeholder-mismatch",
        `${formName(entry, form)} ${faults.filter(Boolean).join(" and ")}`,
        {
          severity: "warning",
          hint: "if this is not a format string, say so with a flag such as no-c-format",
          form,
          offset: added && text.includes(added) ? text.indexOf(added) : undefined,
        },
      ),
    );
  });
}
