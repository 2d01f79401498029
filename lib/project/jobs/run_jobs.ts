import { attemptAsync, type Diagnostic, isError, type Report } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { foldShared } from "./fold_shared.ts";
import { JobInputs } from "./inputs.ts";
import type { Job, JobResult } from "./job.ts";
import { runJob } from "./run_job.ts";

/** What a command works with: the files, and whatever does its jobs, such as a pool of threads. */
export interface Runner {
  files: FileSystem;
  /** The jobs read the same files. Results are in the jobs' order. */
  runJobs(jobs: Job[]): Promise<JobResult[]>;
}

/** What the library's own callers get, as their file system cannot be handed to another thread. */
export function onOneThread(files: FileSystem): Runner {
  return {
    files,
    runJobs(jobs) {
      const inputs = new JobInputs(files);
      return Promise.resolve(jobs.map((job) => runJob(job, inputs)));
    },
  };
}

/** What became of one file: it was written, was as it should be, or has an error. */
export type WriteOutcome = "written" | "unchanged" | "failed";

/** Well below any system's limit of open files. */
const FILES_AT_ONCE = 64;

/** Writes each result that has bytes to its path. A failure joins that result's diagnostics. */
export async function writeResults(
  files: FileSystem,
  results: JobResult[],
  paths: string[],
  durable: boolean,
): Promise<WriteOutcome[]> {
  const write = async ({ bytes, diagnostics }: JobResult, path: string): Promise<WriteOutcome> => {
    const report: Report = (fault) => diagnostics.push(fault);
    if (bytes) {
      await attemptAsync(async () => await files.writeFile(path, bytes, { durable }), report);
    }
    return diagnostics.some(isError) ? "failed" : bytes ? "written" : "unchanged";
  };
  const outcomes: WriteOutcome[] = [];
  for (let start = 0; start < results.length; start += FILES_AT_ONCE) {
    const batch = results.slice(start, start + FILES_AT_ONCE);
    outcomes.push(
      ...await Promise.all(batch.map((result, index) => write(result, paths[start + index]))),
    );
  }
  return outcomes;
}

/** The jobs' diagnostics. A template's fault, which each of its catalogs runs into, comes once. */
export function diagnosticsOf(results: JobResult[]): Diagnostic[] {
  const all = results.flatMap(({ diagnostics }) => diagnostics);
  return foldShared([...new Map(all.map((one) => [JSON.stringify(one), one])).values()]);
}
