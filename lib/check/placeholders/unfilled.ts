// The flags that extraction gives the runtime's messages name Python's and Perl's formats, which allow
// more than the runtime fills. So a translation is also filled here, as the runtime would fill it.

import { quote } from "../../catalog/diagnostic.ts";
import type { FormatName } from "../../catalog/flags.ts";
import type { Message } from "../../catalog/message.ts";
import { filesOf } from "../../catalog/reference.ts";
import { fill, PLACEHOLDER } from "../../runtime/format.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { reportFaults } from "../fault.ts";
import type { Findings } from "../finding.ts";
import { passesItsFormats } from "../format.ts";
import { sourceTexts } from "../source_text.ts";
import type { Mismatch } from "./compare_keys.ts";

const FILLED_FORMATS: readonly FormatName[] = ["python-brace", "perl-brace", "python"];
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)$/i;
/** What a reader would take for a placeholder: a name in braces, the start of a spec, or Python's. */
const RAW =
  /\{ ?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.[\]]*(?: ?\}|[:!](?! ))|%\([^()]*\)[-+#.\d]*[a-z]/giu;
/** Stands for a value, and is part of no name. */
const VALUE = "\ufffc";

/** Warns of a translation that fits its format flag, and that the runtime would not fill. */
export function checkFilled(
  entry: Message,
  findings: Findings<"placeholder-mismatch">,
  catalog: CheckedCatalog,
): void {
  if (entry.flags.length === 0) return;
  const { formats } = catalog.meaningOf(entry.flags);
  if (!formats.some((format) => FILLED_FORMATS.includes(format))) return;
  if (entry.references.length > 0 && !filesOf(entry.references).some((file) => SCRIPT.test(file))) {
    return;
  }
  const source = sourceTexts(entry).join(" "), wanted = show(source, source);
  // Extraction gives Python's flags only where the runtime fills every placeholder.
  if (wanted.names.size === 0 || wanted.raw.size > 0 && !formats.includes("perl-brace")) return;
  const findFault = (translation: string): Mismatch | undefined => {
    // The runtime holds a form against the singular or the plural, by the number.
    for (const one of sourceTexts(entry)) {
      const { names, raw } = show(translation, one, wanted.names);
      const left = [...raw].find((text) => !wanted.raw.has(text));
      if (left) return { problem: `would show ${quote(left)} to users` };
      // A plural form may spell its number out.
      const lost = entry.msgstr.length === 1 && [...wanted.names].find((name) => !names.has(name));
      if (lost) return { problem: `would not show the value of ${quote(lost)}` };
    }
  };
  let passes: boolean | undefined;
  const isSound = () => passes ??= passesItsFormats(entry, catalog);
  reportFaults(entry, findings, catalog, ({ translation }) => {
    const fault = findFault(translation), hint = "write each placeholder just as the source does";
    return fault && isSound() ? { code: "placeholder-mismatch", hint, ...fault } : undefined;
  });
}

/** The names that are filled in the text, and the placeholders that stay. `given` have values. */
function show(text: string, source: string, given: Iterable<string> = namesIn(text)) {
  const names = new Set<string>(),
    values = Object.fromEntries([...given].map((name) => [name, [name]]));
  const shown = fill(text, values, source, (value) => {
    if (!Array.isArray(value)) return value;
    names.add(value[0]);
    return VALUE;
  });
  return { names, raw: new Set(shown.match(RAW)) };
}

function namesIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].flatMap((match) => match[2] ?? match[3] ?? []);
}
