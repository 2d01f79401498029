// Times programs that do the same work, in turn, once each has shown that it does the work.

import { copySync } from "@std/fs";
import { join } from "@std/path";
import { median, peakIn, run, underTime } from "./measure.ts";
import type { Setting } from "./setting.ts";

export interface Outcome {
  /** The side's own copy of the input, in which it ran. */
  folder: string;
  /** Standard output and standard error. */
  printed: string;
}

/** What a run achieved, as facts that can be compared, such as the msgids that it wrote. */
export type Evidence = (outcome: Outcome) => string[];

/** One program's way to do the work. */
export interface Side {
  commands: string[][];
  /** Run before the clock starts. */
  preparation?: string[][];
  env?: Record<string, string>;
  /** Whether status 1 reports findings, and so is no failure. */
  reportsFindings?: boolean;
  /** In place of the work's, for a program that leaves its results elsewhere. */
  evidence?: Evidence;
  /** Whether its evidence may hold more than is expected. */
  findsMore?: boolean;
}

export interface Work {
  title: string;
  /** The folder of which each side gets a copy. Without it, each gets an empty one. */
  input?: string;
  /** Spares the fresh copy for each round. */
  keepsInput?: boolean;
  /** Whether to measure peak memory too. */
  weighs?: boolean;
  evidence: Evidence;
  /** By default, the evidence of our side. */
  expected?: string[];
  /** A side that is not installed is `undefined`. */
  sides: { ours: Side } & Record<string, Side | undefined>;
}

export interface Figures {
  ms: number;
  /** In MiB. */
  peak?: number;
}

/** The medians of the sides that did the work. */
export type Result = { title: string; sides: { ours: Figures } & Partial<Record<string, Figures>> };

interface Entrant {
  name: string;
  work: Work;
  side: Side;
  folder: string;
  runs: Figures[];
}

/** Work that takes longer than this many milliseconds gets only so many rounds. */
const SLOW = 5000, SLOW_ROUNDS = 3;

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function execute(argv: string[], { side, folder }: Entrant): string {
  const { code, stdout, stderr } = run(argv, folder, side.env);
  if (code !== 0 && !side.reportsFindings) throw new Error(`it failed: ${decode(stderr)}`);
  return decode(stdout) + decode(stderr);
}

function prepare(entrant: Entrant): void {
  const { work, side, folder } = entrant;
  Deno.removeSync(folder, { recursive: true });
  if (work.input) copySync(work.input, folder);
  else Deno.mkdirSync(folder);
  run(["chmod", "-R", "u+w", folder]);
  for (const argv of side.preparation ?? []) execute(argv, entrant);
  // Or the side that syncs a file would pay for writing the copy.
  run(["sync"]);
}

function runOnce(entrant: Entrant): Figures & Outcome {
  const { work, side, folder } = entrant;
  const lines = work.weighs ? side.commands.map(underTime) : side.commands;
  const start = performance.now();
  const outputs = lines.map((argv) => execute(argv, entrant));
  const ms = performance.now() - start;
  const peak = work.weighs && Math.max(...outputs.map((output) => peakIn(output) ?? 0));
  return { ms, peak: peak || undefined, folder, printed: outputs.join("") };
}

function verify(found: string[], expected: string[], { findsMore }: Side): void {
  if (expected.length === 0) throw new Error("there is no sign of any work");
  const [own, wanted] = [new Set(found), new Set(expected)];
  const differences = { lacks: wanted.difference(own), adds: own.difference(wanted) };
  if (findsMore) differences.adds.clear();
  for (const [verb, facts] of Object.entries(differences)) {
    if (facts.size === 0) continue;
    const example = JSON.stringify([...facts][0].slice(0, 100));
    throw new Error(`it ${verb} ${facts.size} results, such as ${example}`);
  }
}

/** An untimed round, which also warms the caches. Gives the sides that did the work. */
function qualify(work: Work, scratch: string): { entrant: Entrant; ms: number }[] {
  const { ours, ...others } = work.sides;
  let { expected } = work;
  return Object.entries({ ours, ...others }).flatMap(([name, side]) => {
    if (!side) return [];
    const entrant = { name, work, side, folder: Deno.makeTempDirSync({ dir: scratch }), runs: [] };
    try {
      prepare(entrant);
      const outcome = runOnce(entrant), found = (side.evidence ?? work.evidence)(outcome);
      verify(found, expected ??= found, side);
      return [{ entrant, ms: outcome.ms }];
    } catch (cause) {
      if (name === "ours") throw new Error(`${work.title}: msgkit did not do it`, { cause });
      const reason = cause instanceof Error ? cause.message.trimEnd() : cause;
      console.log(`\n${work.title}: ${name} is not timed, as ${reason}`);
      Deno.exitCode = 1;
      return [];
    }
  });
}

function medians({ runs }: Entrant): Figures {
  return {
    ms: median(runs.map(({ ms }) => ms)),
    peak: median(runs.map(({ peak }) => peak ?? 0)) || undefined,
  };
}

/** All sides of all the works take turns, so that a busy moment hits them alike. */
export function race({ scratch, rounds }: Setting, works: Work[]): Result[] {
  const copies = join(scratch, "race");
  Deno.mkdirSync(copies);
  try {
    const trials = works.flatMap((work) => qualify(work, copies));
    const entrants = trials.map(({ entrant }) => entrant);
    const count = trials.some(({ ms }) => ms > SLOW) ? Math.min(rounds, SLOW_ROUNDS) : rounds;
    for (let round = 0; round < count; round++) {
      for (const entrant of entrants) {
        if (!entrant.work.keepsInput) prepare(entrant);
        const { ms, peak } = runOnce(entrant);
        entrant.runs.push({ ms, peak });
      }
    }
    return works.map((work) => {
      const [ours, ...others] = entrants.filter((entrant) => entrant.work === work);
      const figures = Object.fromEntries(others.map((other) => [other.name, medians(other)]));
      return { title: work.title, sides: { ours: medians(ours), ...figures } };
    });
  } finally {
    Deno.removeSync(copies, { recursive: true });
  }
}
