import { CatalogError, type Diagnostic, isError } from "../../catalog/diagnostic.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { foldShared } from "./fold_shared.ts";
import { JobInputs } from "./inputs.ts";
import type { Job, JobResult } from "./job.ts";
import { runJob } from "./run_job.ts";

/** The commands' file system, which has threads that can read the same files. */
export interface ThreadedFileSystem extends FileSystem {
  runJobs(jobs: Job[]): Promise<JobResult[]>;
}

/** Results are in the jobs' order. */
export async function runJobs(
  files: FileSystem | ThreadedFileSystem,
  jobs: Job[],
): Promise<JobResult[]> {
  if ("runJobs" in files) return await files.runJobs(jobs);
  const inputs = new JobInputs(files);
  return jobs.map((job) => runJob(job, inputs));
}

/** What became of one file: it was written, was as it should be, or has an error. */
export type Outcome = "written" | "unchanged" | "failed";

/** Well below any system's limit of open files. */
const FILES_AT_ONCE = 64;

/** Writes each result that has bytes to its path. A failure joins that result's diagnostics. */
export async function writeResults(
  files: FileSystem,
  results: JobResult[],
  paths: string[],
  durable: boolean,
): Promise<Outcome[]> {
  const write = async ({ bytes, diagnostics }: JobResult, path: string): Promise<Outcome> => {
    try {
      if (bytes) await files.writeFile(path, bytes, { durable });
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      diagnostics.push(...error.diagnostics);
    }
    return diagnostics.some(isError) ? "failed" : bytes ? "written" : "unchanged";
  };
  const outcomes: Outcome[] = [];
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
