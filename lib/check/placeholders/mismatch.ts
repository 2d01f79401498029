import type { Message } from "../../catalog/message.ts";
import { isDatePattern } from "../../format/pieces/dates.ts";
import { readPlaceholders } from "../../format/pieces/placeholders.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { anyFormHas, reportFaults } from "../fault.ts";
import type { Findings } from "../finding.ts";
import { passesItsFormats } from "../format.ts";
import { isIcuMessage } from "../icu/dialect.ts";
import { isKey, someText, sourceTexts } from "../source_text.ts";
import { findHiddenFault } from "../text/invisible.ts";
import { compareKeys, type Mismatch } from "./compare_keys.ts";
import { comparePrintf, findLostDollar } from "./printf.ts";
import { usesSigils } from "./sigils.ts";

const NO_FORMAT = "if this is not a format string, say so with a flag such as no-c-format";

/** Warns of placeholders that differ, where no format flag has them checked. */
export function checkUnflagged(
  entry: Message,
  findings: Findings<"placeholder-mismatch">,
  catalog: CheckedCatalog,
): void {
  const findFault = faultFinder(entry, catalog);
  if (!findFault) return;
  reportFaults(entry, findings, catalog, ({ translation }) => {
    const found = findFault(translation);
    const fault = found && (findHiddenFault(translation, (plain) => !findFault(plain)) ?? found);
    return fault && { code: "placeholder-mismatch", hint: NO_FORMAT, ...fault };
  });
}

function faultFinder(
  entry: Message,
  catalog: CheckedCatalog,
): ((text: string) => Mismatch | undefined) | undefined {
  const source = entry.msgidPlural ?? entry.msgid;
  const { formatStates, formats } = catalog.meaningOf(entry.flags);
  if (formatStates.size > 0) {
    // To printf, `%2s` is a width, so the flag's own check lets it pass.
    const mayLackDollar = formats.length > 0 && anyFormHas(entry, /%[1-9][sd]/);
    if (!mayLackDollar || !passesItsFormats(entry, catalog)) return undefined;
    return (text) => findLostDollar(source, text);
  }
  const sigils = catalog.once(usesSigils);
  if (!someText(entry, sigils ? /[%{@:]/ : /[%{]/)) return undefined;
  // The branches of an ICU message look like placeholders.
  if (isDatePattern(source) || isIcuMessage(entry, catalog)) return undefined;
  const hasPlaceholders = sourceTexts(entry)
    .some((text) => readPlaceholders(text, sigils).some(({ isCertain }) => isCertain));
  if (!hasPlaceholders) return isPlainProse(entry) ? (text) => findAdded(entry, text) : undefined;
  return (text) =>
    findLostDollar(source, text) ?? compareKeys(entry, text, sigils) ??
      comparePrintf(entry, text, sigils);
}

/** A source with brackets or percent signs may mean by them what a translation spells otherwise. */
function isPlainProse(entry: Message): boolean {
  return !isKey(entry) && !sourceTexts(entry).some((text) => /%\S|[{<$]/.test(text));
}

function findAdded(entry: Message, text: string): Mismatch | undefined {
  // Braces round a word in another script mark a metavariable.
  return isDatePattern(text) || /\{[^ -~]/.test(text) ? undefined : compareKeys(entry, text, false);
}
