import { CatalogError, isError } from "../../catalog/diagnostic.ts";
import { withLevels } from "../../check/levels.ts";
import { readChecked } from "./check.ts";
import { compile } from "./compile.ts";
import { count } from "./count.ts";
import { fix } from "./fix.ts";
import { format } from "./format.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobDiagnostic, JobReport, JobResult } from "./job.ts";
import { update } from "./update.ts";

/** A job that fails gives nothing to write, and so leaves its catalog as it is. */
export function runJob(job: Job, inputs: JobInputs): JobResult {
  const { edit, ...rest } = resultOf(job, inputs);
  // A string that was cut from a catalog keeps the whole text alive, and a copy does not.
  return { ...structuredClone(rest), edit };
}

function resultOf(job: Job, inputs: JobInputs): JobResult {
  const diagnostics: JobDiagnostic[] = [];
  const report: JobReport = (found) =>
    void diagnostics.push(
      ...withLevels([found], job.catalog.levels),
    );
  try {
    if (job.kind === "update") {
      const result = update(job, inputs, report);
      return diagnostics.some(isError) ? { diagnostics } : { diagnostics, ...result };
    }
    if (job.kind === "count") return { diagnostics, counts: count(job.catalog, inputs, report) };
    if (job.kind === "fix") return { diagnostics, ...fix(job, inputs) };
    if (job.kind === "format") return { diagnostics, edit: format(job, inputs) };
    const add: JobReport = (found) => void diagnostics.push(found);
    if (job.kind === "compile") return { diagnostics, edit: compile(job, inputs, add) };
    readChecked(job, inputs, add);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    for (const found of error.diagnostics) diagnostics.push(found);
  }
  return { diagnostics };
}
