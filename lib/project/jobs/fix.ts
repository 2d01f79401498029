import { attempt } from "../../catalog/diagnostic.ts";
import { isKnownLanguage } from "../../locale/names.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import { mend } from "../tidy/mend.ts";
import { readChecked } from "./check.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobDiagnostic, JobOutput, JobReport } from "./job.ts";

/** Mends a file, and checks the mended bytes, which a dry run never puts on the disk. */
export function fix(
  job: Job & { kind: "fix" },
  inputs: JobInputs,
): JobOutput {
  const { catalog: { path, language, levels }, checks, layout, isShared } = job;
  const read = readCatalogFile(inputs.files, path);
  const { bytes, fixes } = mend(read, path, {
    layout,
    levels,
    isTemplate: checks.purpose === "template" || /\.pot$/i.test(path),
    language: !isShared && isKnownLanguage(language) ? language : undefined,
  });
  if (fixes.length === 0) return {};
  const left: JobDiagnostic[] = [], report: JobReport = (found) => void left.push(found);
  attempt(() => readChecked(job, inputs, report, bytes), report);
  return { edit: { read, bytes }, mended: { fixes, left } };
}
