import { CatalogError, isError } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { JobInputs } from "./inputs.ts";
import type { Job, JobDiagnostic, JobOutput, JobReport, JobResult } from "./job.ts";

type Work<Kind extends Job["kind"] = Job["kind"]> = (
  job: Job & { kind: Kind },
  inputs: JobInputs,
  report: JobReport,
) => JobOutput;

/** A run has one or two kinds of job, and loads the code of no other. */
const KINDS: { [Kind in Job["kind"]]: () => Promise<Work<Kind>> } = {
  check: async () => (await import("./check.ts")).check,
  compile: async () => (await import("./compile.ts")).compile,
  count: async () => (await import("./count.ts")).count,
  fix: async () => (await import("./fix.ts")).fix,
  format: async () => (await import("./format.ts")).format,
  update: async () => (await import("./update.ts")).update,
};

/** A function that does any of these jobs. One that fails gives nothing to write. */
export async function jobWorker(jobs: Job[], files: FileSystem): Promise<(job: Job) => JobResult> {
  const inputs = new JobInputs(files), works = new Map<Job["kind"], Work>();
  for (const { kind } of jobs) {
    if (!works.has(kind)) works.set(kind, await KINDS[kind]() as Work);
  }
  return (job) => {
    const { edit, ...rest } = resultOf(works.get(job.kind)!, job, inputs);
    // A string that was cut from a catalog keeps the whole text alive, and a copy does not.
    return { ...structuredClone(rest), edit };
  };
}

function resultOf(work: Work, job: Job, inputs: JobInputs): JobResult {
  const diagnostics: JobDiagnostic[] = [];
  try {
    const output = work(job, inputs, (found) => void diagnostics.push(found));
    return job.kind === "update" && diagnostics.some(isError)
      ? { diagnostics }
      : { diagnostics, ...output };
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    return { diagnostics: diagnostics.concat(error.diagnostics) };
  }
}
