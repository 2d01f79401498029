import { type Message, messageKey } from "../../catalog/message.ts";
import type { CheckSettings } from "../../check/options.ts";
import { readCheckedPo } from "../../check/read_checked.ts";
import { isKnownLanguage } from "../../locale/names.ts";
import { keySourceOf } from "../sets/key_source.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobOutput, JobReport } from "./job.ts";

export function check(
  job: Job & { kind: "check" },
  inputs: JobInputs,
  report: JobReport,
): JobOutput {
  readChecked(job, inputs, report);
  return {};
}

/** Reads a catalog, and reports each finding at its very character, with its level. */
export function readChecked(
  { catalog, checks }: Job & { checks: CheckSettings },
  inputs: JobInputs,
  report: JobReport,
  bytes: Uint8Array = readCatalogFile(inputs.files, catalog.path),
): Message[] {
  const { path, language, levels } = catalog;
  const known = isKnownLanguage(language) ? language : undefined;
  return readCheckedPo(
    bytes,
    path,
    { ...checks, levels, pathLanguage: language, language: known },
    (found, entry) => report(entry ? { ...found, subject: messageKey(entry) } : found),
    keySourceOf(catalog, (source) => inputs.keyTexts(source, checks.useFuzzy)),
  );
}
