// What msgfmt does with its catalogs in every mode: check them, pick the entries, and count.

import { quote } from "../../../lib/catalog/diagnostic.ts";
import {
  createMessage,
  hasHeaderKey,
  hasTranslation,
  isCompiled,
  isFuzzy,
  type Message,
} from "../../../lib/catalog/message.ts";
import { countMessages, type Statistics } from "../../../lib/catalog/statistics.ts";
import { counted } from "../../../lib/catalog/text.ts";
import { convertMessages } from "../../../lib/charset/convert.ts";
import { UTF_8 } from "../../../lib/charset/utf8.ts";
import { ACCELERATOR_MARK } from "../../../lib/check/accelerators.ts";
import { checkCompiled, checkInputFile } from "../../../lib/check/msgfmt.ts";
import type { CheckOptions } from "../../../lib/check/options.ts";
import type { InputCatalog } from "../../catalog/input.ts";
import { type CompileUnit, moFileName } from "./units.ts";
import { type Arguments, usageError } from "../../../lib/options/arguments.ts";
import { isStdout } from "../../io/paths.ts";
import type { Reporter } from "../../report/reporter.ts";
import { writeStderr } from "../../io/streams.ts";

export function outputPath(args: Arguments): string | undefined {
  const given = args.value("output-file");
  return given !== undefined && args.has("strict") && !isStdout(given) ? moFileName(given) : given;
}

export function readCheckOptions(args: Arguments): CheckOptions {
  const marks = args.values("check-accelerators");
  if (marks.some((mark) => !ACCELERATOR_MARK.test(mark))) {
    throw usageError("--check-accelerators takes one punctuation character, such as & or _");
  }
  return {
    header: args.has("check") || args.has("check-header"),
    format: args.has("check") || args.has("check-format"),
    accelerator: args.has("check-accelerators") ? marks.at(-1) ?? "&" : undefined,
    compatibility: args.has("check-compatibility"),
    useFuzzy: args.has("use-fuzzy"),
  };
}

/**
 * The checks on an input as a whole. If one fails, nothing is written. `joiner` is the option, if
 * any, that sends all domains to one file.
 */
export function checkInput(
  input: InputCatalog,
  args: Arguments,
  checks: CheckOptions,
  reporter: Reporter,
  joiner: string | undefined = args.has("output-file") ? "-o" : undefined,
) {
  const { messages, file } = input;
  for (const found of checkInputFile(messages, checks)) reporter.reportFinding(found, file);
  if (joiner && (args.has("check") || args.has("check-domain"))) {
    for (const { name, line } of input.domainLines) {
      const message = `${joiner} overrides the domain ${quote(name)}`;
      const hint = `leave out ${joiner} to get one MO file for each domain`;
      reporter.report({ severity: "error", code: "domain-overridden", message, hint, file, line });
    }
  }
}

/** The entries that go into the output. What the checks find in them is reported. */
export function checkedMessages(
  unit: CompileUnit,
  args: Arguments,
  checks: CheckOptions,
  reporter: Reporter,
): Message[] {
  const keepsEmpty = args.has("use-untranslated");
  const messages = unit.messages.filter((message) =>
    isCompiled(message, checks.useFuzzy) ||
    keepsEmpty && !message.obsolete &&
      (checks.useFuzzy || !isFuzzy(message) || hasHeaderKey(message))
  );
  if (messages.length === 0) return messages;
  for (const found of checkCompiled(messages, checks)) {
    reporter.reportFinding(found, unit.fileOf(found.entry));
  }
  return messages;
}

/** The messages' strings alone, in Unicode. As in an MO file, one header speaks for all domains. */
export function inUnicode(messages: Message[], file: string | undefined): Message[] {
  const bare = messages.map(({ msgctxt, msgid, msgidPlural, msgstr, line }) =>
    createMessage({ msgctxt, msgid, msgidPlural, msgstr, line })
  );
  return convertMessages(bare, UTF_8, file);
}

/** Scripts parse this line, so it matches GNU's. */
export function reportStatistics(inputs: InputCatalog[], args: Arguments): void {
  const level = args.count("verbose") + (args.has("statistics") ? 1 : 0);
  if (level === 0) return;
  const messages = inputs.flatMap(({ messages }) => messages);
  const counts = countMessages(
    args.has("use-untranslated") ? messages.map(asTranslated) : messages,
  );
  writeStderr((level > 1 ? args.operands.join(", ") + ": " : "") + describeCounts(counts) + ".\n");
}

function asTranslated(message: Message): Message {
  return hasTranslation(message) ? message : { ...message, msgstr: ["-"] };
}

function describeCounts({ translated, fuzzy, untranslated }: Statistics): string {
  return counted(translated, "translated message") +
    (fuzzy > 0 ? ", " + counted(fuzzy, "fuzzy translation") : "") +
    (untranslated > 0 ? ", " + counted(untranslated, "untranslated message") : "");
}
