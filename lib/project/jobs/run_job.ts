import { CatalogError, type Diagnostic, isError } from "../../catalog/diagnostic.ts";
import { readChecked } from "./check.ts";
import { compile } from "./compile.ts";
import { count } from "./count.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobResult } from "./job.ts";
import { update } from "./update.ts";

/** A job that fails gives nothing to write, and so leaves its catalog as it is. */
export function runJob(job: Job, inputs: JobInputs): JobResult {
  const diagnostics: Diagnostic[] = [],
    report = (found: Diagnostic) => void diagnostics.push(found);
  try {
    if (job.kind === "update") return { diagnostics, ...update(job, inputs, report) };
    if (job.kind === "count") return { diagnostics, counts: count(job.catalog, inputs, report) };
    const messages = readChecked(job, inputs, report);
    if (job.kind === "compile" && !diagnostics.some(isError)) {
      return { diagnostics, bytes: compile(messages, job, inputs) };
    }
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    error.diagnostics.forEach(report);
  }
  return { diagnostics };
}
