import type { Message } from "../../catalog/message.ts";
import { checkCatalog, type CheckOptions, toDiagnostic } from "../../check/check.ts";
import { findUnresolved } from "../../check/conflicts.ts";
import { missingHeaderError } from "../../check/header.ts";
import { decodeForDisplay, type PoText } from "../../syntax/po/read/locate.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import { emptyFileWarning, isBlankFile, type JobInputs } from "./inputs.ts";
import type { Job, Report } from "./job.ts";

/** Reads a catalog, and reports each finding at its very character. */
export function readChecked(
  job: Job & { checks: CheckOptions },
  { files }: JobInputs,
  report: Report,
): Message[] {
  const { catalog: { path: file }, checks } = job, bytes = files.readFile(file);
  if (!checks.header && isBlankFile(bytes)) report(emptyFileWarning(file, "it has no messages"));
  const { messages } = readPo(bytes, {
    file,
    flagsOnly: job.kind === "compile",
    onWarning: report,
  });
  const { hasHeader, findings } = checkCatalog({ messages }, checks);
  if (checks.header && !hasHeader) report(missingHeaderError(file));
  let text: PoText | undefined;
  for (
    const found of findings.concat(checks.format ? findUnresolved(messages, checks.useFuzzy) : [])
  ) {
    text ??= decodeForDisplay(bytes);
    report({
      ...toDiagnostic(found, file),
      ...text.locate(found.entry.line!, found.form, found.offset),
    });
  }
  return messages;
}
