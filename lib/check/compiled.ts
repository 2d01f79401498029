import { flagReader } from "../catalog/flags.ts";
import { hasHeaderKey, type Message } from "../catalog/message.ts";
import { checkAccelerator } from "./accelerators.ts";
import { checkPortablePlural } from "./compatibility.ts";
import type { Finding } from "./finding.ts";
import { checkFormats } from "./format.ts";
import { checkHeaderFields } from "./header.ts";
import { checkNewlines } from "./newlines.ts";
import type { CheckOptions } from "./options.ts";
import { checkPlurals } from "./plural.ts";

/** Runs msgfmt's checks on the entries of one MO file. */
export function checkCompiled(messages: Message[], options: CheckOptions): Finding[] {
  const { header = true, format = true, accelerator, compatibility } = options;
  if (accelerator === "") throw new RangeError("accelerator must not be empty");
  const findings: Finding[] = [];
  const usage = header ? checkPlurals(messages, findings) : undefined;
  const meaningOf = flagReader();
  for (let i = 0; i < messages.length; i++) {
    const entry = messages[i];
    if (entry.msgid === "") {
      if (header && hasHeaderKey(entry)) checkHeaderFields(entry, findings);
      continue;
    }
    checkNewlines(entry, findings);
    if (format && entry.flags.length > 0) {
      checkFormats(entry, meaningOf(entry.flags), usage, findings);
    }
    if (accelerator !== undefined) checkAccelerator(entry, accelerator, findings);
    if (compatibility) checkPortablePlural(entry, findings);
  }
  return findings;
}
