import type { CheckSettings } from "../../check/options.ts";
import type { Job, JobResult, Mode } from "../jobs/job.ts";
import type { Runner } from "../jobs/run_jobs.ts";
import type { AppliedFix } from "../tidy/fixes/fixer.ts";
import { rewriteTargets } from "./rewrite_targets.ts";
import type { Target } from "../sets/target.ts";

/** Mends the files, and gives for each the findings that are left. */
export async function fixTargets(
  runner: Runner,
  targets: Target[],
  mode: Mode,
  checksOf: (target: Target) => CheckSettings,
): Promise<{ fixes: AppliedFix[]; results: JobResult[] }> {
  const tried = await rewriteTargets(runner, targets, mode, (target, layout, isShared) => (
    { kind: "fix", catalog: target.catalog, checks: checksOf(target), layout, isShared }
  ));
  // What could not be written has not been mended.
  const mendingOf = (target: Target) =>
    tried.get(target)?.outcome === "written" ? tried.get(target)!.mended : undefined;
  const others = targets.filter((target) => !mendingOf(target));
  const checked = others.length === 0 ? [] : await runner.runJobs(
    others.map((one): Job => ({ kind: "check", catalog: one.catalog, checks: checksOf(one) })),
  );
  let next = 0;
  return {
    fixes: targets.flatMap((target) => mendingOf(target)?.fixes ?? []),
    results: targets.map((target) => ({
      diagnostics: (tried.get(target)?.diagnostics ?? [])
        .concat(mendingOf(target)?.left ?? checked[next++].diagnostics),
    })),
  };
}
