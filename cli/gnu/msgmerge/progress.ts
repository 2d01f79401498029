import { splitDomains } from "../../../lib/catalog/catalog.ts";
import { quote } from "../../../lib/catalog/diagnostic.ts";
import { hasHeaderKey } from "../../../lib/catalog/message.ts";
import type { Match } from "../../../lib/merge/match.ts";
import type { MergeDetails } from "../../../lib/merge/merge.ts";
import type { Reporter } from "../../report/reporter.ts";
import { writeStderr } from "../../io/streams.ts";

const ENTRIES_PER_DOT = 10;

interface ProgressSettings {
  quiet: boolean;
  verbosity: number;
  keepsObsolete: boolean;
}

/** Prints `msgmerge`'s dots and counts. Scripts read both, so they match GNU's. */
export function reportProgress(
  { domains, inputs }: MergeDetails,
  templateFile: string | undefined,
  { quiet, verbosity, keepsObsolete }: ProgressSettings,
  reporter: Reporter,
): void {
  if (quiet && verbosity === 0) return;
  let entries = 0, merged = 0, fuzzied = 0, missing = 0, obsolete = 0;
  for (const { matches, unused } of domains) {
    entries += matches.length;
    if (keepsObsolete) obsolete += unused.length;
    for (const match of matches) {
      if (match.source && !match.isGuess) merged++;
      else if (!hasHeaderKey(match.wanted)) {
        if (match.isGuess) fuzzied++;
        else missing++;
        if (verbosity > 1) describeMiss(match, templateFile, reporter);
      }
    }
  }
  const progress = quiet || verbosity > 1
    ? ""
    : ".".repeat(Math.ceil(entries / ENTRIES_PER_DOT) + fuzzied);
  if (verbosity === 0) return writeStderr(progress + " done.\n");
  const [old, reference] = [inputs.old, inputs.template].map((all) => splitDomains(all).length);
  writeStderr(
    `${progress}${quiet || verbosity > 1 ? "" : "\n"}Read ${old} old + ${reference} reference, ` +
      `merged ${merged}, fuzzied ${fuzzied}, missing ${missing}, obsolete ${obsolete}.\n`,
  );
}

function describeMiss({ wanted, source }: Match, file: string | undefined, reporter: Reporter) {
  const guess = source ? `; using the translation of ${quote(source.msgid)}` : "";
  const message = `${quote(wanted.msgid)} is new${guess}`;
  reporter.report({ severity: "warning", code: "new-message", message, file, line: wanted.line });
}
