// What `fmt` and `check --fix` share: each replaces the very files that it reads.

import type { Job, JobResult, Mode } from "../jobs/job.ts";
import type { Runner } from "../jobs/run_jobs.ts";
import { carryOut, type WriteOutcome } from "../plan/carry_out.ts";
import { Gate } from "../plan/gate.ts";
import { byRealFile, type Target } from "../sets/target.ts";
import type { PageLayout } from "../tidy/lay_out.ts";

/** Does one job for each real file. `isShared` says that links give it several names. */
export async function rewriteTargets(
  runner: Runner,
  targets: Target[],
  mode: Mode,
  jobFor: (target: Target, layout: PageLayout, isShared: boolean) => Job,
): Promise<Map<Target, JobResult & { outcome: WriteOutcome }>> {
  const groups = byRealFile(runner.files, targets);
  const steps = groups.map(([first, ...links]) => {
    const { catalog: { path }, isTemplate, set } = first;
    // Only what msgkit.json says counts, and no guess.
    const { width, wrap }: PageLayout = set?.basis === "configured" ? set.config : {};
    const target = { path, kind: isTemplate ? "template" : "catalog", set } as const;
    return { job: jobFor(first, { width, wrap }, links.length > 0), target };
  });
  const results = await carryOut(runner, new Gate(runner.files, mode), steps);
  return new Map(groups.map(([first], index) => [first, results[index]]));
}
