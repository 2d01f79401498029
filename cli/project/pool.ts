import { counted } from "../../lib/catalog/text.ts";
import type { Job, JobResult } from "../../lib/project/jobs/job.ts";
import { jobWorker } from "../../lib/project/jobs/run_job.ts";
import type { Runner, TakeResult } from "../../lib/project/jobs/run_jobs.ts";
import { HOST_FILES } from "../io/host_files.ts";
import { statIfPresent } from "../io/read_file.ts";
import { terminalProgress, withProgress } from "../report/progress.ts";
import { host } from "../host/current.ts";

/** A thread must start and warm up, which takes as long as reading this much PO text. */
const BYTES_PER_THREAD = 2 * 1024 * 1024;
/** The last core is not idle: it optimises the other threads' code. It takes this much to pay. */
const BYTES_FOR_LAST_CORE = 16e6;
/** How many times longer updating takes than reading. */
const UPDATE_COST = 3;

/** A catalog leaves about six times its size in garbage. Collecting takes as long as reading 1 MB. */
const BYTES_PER_COLLECTION = 6e6;
/** A run of up to this much leaves its garbage where it is. */
const BYTES_UNCOLLECTED = 32e6;

const progress = terminalProgress();

/** What the commands hand to the library. Slow work on it shows progress. */
export const RUNNER: Runner = { files: withProgress(HOST_FILES, progress), runJobs };

/** What a worker is sent. Threads take the next job by adding to `next`. */
interface Assignment {
  jobs: Job[];
  /** Of each job's catalog, in bytes. */
  sizes: number[];
  next: Int32Array;
  /** How many jobs all threads have done. The main one hears no message while it works. */
  doneCount: Int32Array;
}

type Reply = [index: number, result: JobResult];

function* work(
  { jobs, sizes, next, doneCount }: Assignment,
  run: (job: Job) => JobResult,
): Generator<Reply> {
  const collects = sumOf(sizes) > BYTES_UNCOLLECTED;
  let sinceCollection = 0;
  for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
    if (collects && sinceCollection >= BYTES_PER_COLLECTION) {
      host.collectGarbage?.();
      sinceCollection = 0;
    }
    const result = run(jobs[index]);
    sinceCollection += sizes[index];
    Atomics.add(doneCount, 0, 1);
    yield [index, result];
  }
}

/** The whole life of a worker. */
export function serveJobs(): void {
  host.threads.serve(async (assignment: Assignment, reply) => {
    for (const [index, result] of work(assignment, await jobWorker(assignment.jobs, HOST_FILES))) {
      // The new bytes may be a view of a larger buffer, all of which would be copied twice.
      const edit = result.edit && { read: result.edit.read, bytes: result.edit.bytes.slice() };
      const buffers = [edit?.read, edit?.bytes].flatMap((bytes) =>
        bytes ? bytes.buffer as ArrayBuffer : []
      );
      reply([index, { ...result, edit }], buffers);
    }
  });
}

/** Runs the jobs on as many threads as pays, this one included. Results are in the jobs' order. */
async function runJobs(jobs: Job[], take?: TakeResult): Promise<JobResult[]> {
  const sizes = jobs.map(({ catalog }) => sizeOf(catalog.path));
  const costs = jobs.map(({ kind }, index) => sizes[index] * (kind === "update" ? UPDATE_COST : 1));
  const assignment = { jobs, sizes, next: sharedCounter(), doneCount: sharedCounter() };
  const results = new Map<number, JobResult>();
  let finish = () => {};
  const finished = new Promise<void>((resolve) => finish = resolve);
  const done = (index: number, result: JobResult) => {
    progress.show(`${Atomics.load(assignment.doneCount, 0)} of ${counted(jobs.length, "catalog")}`);
    if (results.set(index, result).size === jobs.length) finish();
    return take?.(result, index);
  };
  const workers = Array.from(
    { length: threadCount(costs) - 1 },
    () => host.threads.start(assignment, (reply: Reply) => done(...reply), finish),
  );
  const run = await jobWorker(jobs, HOST_FILES);
  for (const [index, result] of work(assignment, run)) {
    const pause = done(index, result);
    if (!pause) continue;
    await pause;
    // The timer lets the workers' results in, which would otherwise pile up until the end.
    if (workers.length > 0) await new Promise((resume) => setTimeout(resume));
  }
  if (results.size < jobs.length) await finished;
  for (const worker of workers) worker.stop();
  // Whatever a failed worker left is done here.
  for (const [index, job] of jobs.entries()) {
    if (!results.has(index)) await done(index, run(job));
  }
  return jobs.map((_, index) => results.get(index)!);
}

function sharedCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

function sumOf(costs: number[]): number {
  return costs.reduce((sum, cost) => sum + cost, 0);
}

function threadCount(costs: number[]): number {
  const size = sumOf(costs);
  const worthwhile = Math.min(costs.length, Math.floor(size / BYTES_PER_THREAD));
  if (worthwhile < 2) return 1;
  const cores = host.threads.coreCount() - (size < BYTES_FOR_LAST_CORE ? 1 : 0);
  return Math.max(1, Math.min(worthwhile, cores));
}

function sizeOf(path: string): number {
  try {
    return statIfPresent(path)?.size ?? 0;
  } catch {
    // The file's own job reports this.
    return 0;
  }
}
