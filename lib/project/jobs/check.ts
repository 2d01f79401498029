import { type Message, messageKey } from "../../catalog/message.ts";
import type { CheckSettings } from "../../check/options.ts";
import { readCheckedPo } from "../../check/read_checked.ts";
import { isKnownLanguage } from "../../locale/names.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobReport } from "./job.ts";

/** Reads a catalog, and reports each finding at its very character. */
export function readChecked(
  { catalog: { path, language, levels }, checks }: Job & { checks: CheckSettings },
  { files }: JobInputs,
  report: JobReport,
  bytes: Uint8Array = readCatalogFile(files, path),
): Message[] {
  const known = isKnownLanguage(language) ? language : undefined;
  return readCheckedPo(
    bytes,
    path,
    { ...checks, levels, pathLanguage: language, language: known },
    (found, entry) => report(entry ? { ...found, subject: messageKey(entry) } : found),
  );
}
