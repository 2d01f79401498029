import { attempt, type Diagnostic } from "../catalog/diagnostic.ts";
import { lazy } from "../catalog/lazy.ts";
import type { Message } from "../catalog/message.ts";
import { decodeForDisplay } from "../syntax/po/read/locate.ts";
import { readPo } from "../syntax/po/read/parse.ts";
import { emptyFileWarning, isBlankFile } from "./blank_file.ts";
import { looksFor } from "./check_messages.ts";
import { requireCompilable } from "./compilable.ts";
import { toDiagnostic } from "./finding.ts";
import { checkWithTexts } from "./keys/check_with_texts.ts";
import type { KeySource } from "./keys/key_texts.ts";
import { withLevels } from "./levels.ts";
import type { CheckSettings } from "./options.ts";
import { SILENCER } from "./silenced.ts";

/**
 * Reads a PO file, and reports the reader's warnings and then each finding at its very character,
 * with `levels` applied. For the purpose `full`, what would stop compiling comes between them.
 * For the purpose `compile`, the messages that it returns have no comments.
 * With `keys`, translations under keys are compared with the keys' texts.
 *
 * @throws {CatalogError} If the file cannot be read.
 */
export function readCheckedPo(
  content: string | Uint8Array,
  file: string | undefined,
  settings: CheckSettings,
  onDiagnostic: (diagnostic: Diagnostic, entry: Message | undefined) => void,
  keys?: KeySource,
): Message[] {
  const report = (diagnostic: Diagnostic, entry?: Message, isAdvisory = false) => {
    for (const kept of withLevels([diagnostic], settings.levels)) {
      onDiagnostic(isAdvisory ? { ...kept, severity: "warning" } : kept, entry);
    }
  };
  // The error for a missing header would say the same, but it may have a lower level.
  const mindsBlank = !looksFor("header-missing", settings) ||
    settings.levels?.["empty-catalog"] === "error";
  if (mindsBlank && isBlankFile(content)) report(emptyFileWarning(file, "it has no messages"));
  const onWarning = (warning: Diagnostic) => {
    // Compiling, or the trial of it below, makes an error of an unknown charset.
    if (settings.purpose === "template" || warning.code !== "unknown-charset") report(warning);
  };
  // Compiling needs comments only to see whether one silences a finding.
  const flagsOnly = settings.purpose === "compile";
  const { messages } = readPo(content, { file, flagsOnly, onWarning });
  if (settings.purpose === "full") {
    attempt(() => requireCompilable(messages, file, settings.useFuzzy), report);
  }
  // Without checks, compiling needs the texts of keys only to see whether one clears a finding.
  const isUnchecked = flagsOnly && settings.format === false;
  let findings = checkWithTexts(messages, settings, isUnchecked ? undefined : keys);
  const text = lazy(() => decodeForDisplay(content));
  if (flagsOnly && findings.some(({ entry }) => entry)) {
    const whole = SILENCER.test(text().text) ? readPo(content, { file }).messages : undefined;
    if (whole || isUnchecked && keys) findings = checkWithTexts(whole ?? messages, settings, keys);
  }
  for (const found of findings) {
    const place = found.entry &&
      text().locate(found.entry.line!, found.form, found.offset);
    report({ ...toDiagnostic(found, file), ...place }, found.entry, found.isAdvisory);
  }
  return messages;
}
