import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { foldShared } from "./fold_shared.ts";
import type { Job, JobResult } from "./job.ts";
import { jobWorker } from "./run_job.ts";

/** What a command works with: the files, and whatever does its jobs, such as a pool of threads. */
export interface Runner {
  files: FileSystem;
  /**
   * The jobs read the same files. Results are in the jobs' order. `take` gets each as it comes, and
   * may hold up further work with a promise.
   */
  runJobs(jobs: Job[], take?: TakeResult): Promise<JobResult[]>;
}

export type TakeResult = (result: JobResult, index: number) => Promise<void> | undefined;

/** What the library's own callers get, as their file system cannot be handed to another thread. */
export function onOneThread(files: FileSystem): Runner {
  return {
    files,
    async runJobs(jobs, take) {
      const run = await jobWorker(jobs, files), results: JobResult[] = [];
      for (const [index, job] of jobs.entries()) {
        results.push(run(job));
        await take?.(results[index], index);
      }
      return results;
    },
  };
}

/** The jobs' diagnostics. A template's fault, which each of its catalogs runs into, comes once. */
export function diagnosticsOf(results: JobResult[]): Diagnostic[] {
  const all = results.flatMap(({ diagnostics }) => diagnostics);
  return foldShared([...new Map(all.map((one) => [JSON.stringify(one), one])).values()]);
}
