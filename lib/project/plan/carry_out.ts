import { isError } from "../../catalog/diagnostic.ts";
import type { Job, JobResult } from "../jobs/job.ts";
import type { Runner } from "../jobs/run_jobs.ts";
import { type Gate, type PlannedFile, staleError, type Verdict } from "./gate.ts";

/** What became of one file: it was written, was as it should be, or has an error. */
export type WriteOutcome = "written" | "unchanged" | "failed";

/** A job, and the file that its result is for. */
export interface Step {
  job: Job;
  target: Pick<PlannedFile, "path" | "kind" | "set">;
}

/**
 * Files wait for the disk together, since that takes hardly longer than for one. The bounds keep
 * open files below any system's limit, and memory from growing with the project.
 */
export const BATCH_FILES = 32;
const BATCH_BYTES = 8e6;

/** How often a job is done whose file keeps changing under it. */
const MOST_TRIES = 3;

/** Does the jobs, and takes what they would write through the gate as it comes. */
export async function carryOut(
  runner: Runner,
  gate: Gate,
  steps: Step[],
  triesLeft: number = MOST_TRIES,
): Promise<(JobResult & { outcome: WriteOutcome })[]> {
  const verdicts = new Map<number, Verdict>();
  let batch: (() => Promise<void>)[] = [], batchBytes = 0, writing = Promise.resolve();
  // Gives the batch before, so that the jobs go on while this one waits for the disk.
  const startBatch = () => {
    const writes = batch, earlier = writing;
    [batch, batchBytes] = [[], 0];
    writing = earlier.then(async () => void await Promise.all(writes.map((write) => write())));
    // A failure is thrown where `writing` is awaited, which may be some jobs later.
    writing.catch(() => {});
    return earlier;
  };
  gate.tidyBeside(steps.map(({ target }) => target.path));
  const results = await runner.runJobs(steps.map(({ job }) => job), (result, index) => {
    const { edit, diagnostics } = result;
    if (!edit) return undefined;
    result.edit = undefined;
    batch.push(async () => {
      const planned = { ...steps[index].target, ...edit };
      verdicts.set(index, await gate.pass(planned, (found) => diagnostics.push(found)));
    });
    batchBytes += edit.bytes.length + (edit.read?.length ?? 0);
    return batch.length >= BATCH_FILES || batchBytes >= BATCH_BYTES ? startBatch() : undefined;
  });
  await startBatch();
  await writing;

  const stale = steps.filter((_, index) => verdicts.get(index) === "stale");
  const redone = stale.length > 0 && triesLeft > 1
    ? await carryOut(runner, gate, stale, triesLeft - 1)
    : [];
  return results.map((result, index) => {
    const verdict = verdicts.get(index);
    if (verdict === "stale") {
      return redone.shift() ??
        { diagnostics: [staleError(steps[index].target.path)], outcome: "failed" };
    }
    return {
      ...result,
      outcome: result.diagnostics.some(isError) ? "failed" : verdict ? "written" : "unchanged",
    };
  });
}
