import { type Message, messageKey } from "../../catalog/message.ts";
import { checkCatalog, type CheckOptions } from "../../check/check.ts";
import { toDiagnostic } from "../../check/finding.ts";
import { isSilenced } from "../../check/levels.ts";
import { findUnresolved } from "../../check/conflicts.ts";
import { missingHeaderError } from "../../check/header.ts";
import { decodeForDisplay, type PoText } from "../../syntax/po/read/locate.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import { emptyFileWarning, isBlankFile, type JobInputs } from "./inputs.ts";
import { isKnownLanguage } from "../../locale/names.ts";
import type { Job, JobReport } from "./job.ts";

/** Reads a catalog, and reports each finding at its very character. */
export function readChecked(
  job: Job & { checks: CheckOptions },
  { files }: JobInputs,
  report: JobReport,
): Message[] {
  const { catalog: { path: file, language, levels }, checks } = job, bytes = files.readFile(file);
  if (!checks.header && isBlankFile(bytes)) report(emptyFileWarning(file, "it has no messages"));
  const isTemplate = language === "", isCompiling = job.kind === "compile";
  // Compiling needs comments only to see whether one silences a finding.
  const read = (flagsOnly: boolean, onWarning?: JobReport) =>
    readPo(bytes, { file, flagsOnly, onWarning }).messages;
  const options = { ...checks, language: isKnownLanguage(language) ? language : undefined };
  const inspect = (messages: Message[]) => {
    const { hasHeader, findings } = checkCatalog(
      { messages },
      options,
      !isCompiling && !isTemplate,
    );
    const unresolved = checks.format ? findUnresolved(messages, checks.useFuzzy) : [];
    // Of msgfmt's header fields, runtimes read only the charset, which the reader has looked at.
    const news = findings.filter(({ code }) =>
      isTemplate
        ? code === "newline-mismatch"
        : code in (levels ?? {}) || !code.startsWith("header-field-")
    );
    return {
      hasHeader,
      findings: news.concat(unresolved.filter(({ entry, code }) => !isSilenced(entry, code))),
    };
  };
  const messages = read(isCompiling, report), first = inspect(messages);
  const { hasHeader, findings } = isCompiling && first.findings.length > 0
    ? inspect(read(false))
    : first;
  if (checks.header && !hasHeader) report(missingHeaderError(file));
  let text: PoText | undefined;
  for (const found of findings) {
    text ??= decodeForDisplay(bytes);
    const place = text.locate(found.entry.line!, found.form, found.offset);
    report({ ...toDiagnostic(found, file), ...place, subject: messageKey(found.entry) });
  }
  return messages;
}
