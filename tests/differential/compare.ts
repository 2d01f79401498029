// Runs one command line with two sets of commands, and compares all that a script could see.

import { dirname, join } from "@std/path";
import { filesUnder } from "../../tools/support/files.ts";

export interface Case {
  /** The command's name, then its arguments. */
  argv: string[];
  /** Made in an empty working folder before the run. */
  files?: Record<string, string | Uint8Array>;
  stdin?: Uint8Array;
  env?: Record<string, string>;
  /** The part of stderr that must match. Diagnostics are in our own words. */
  stderr?: RegExp;
  /** Says where generated files came from. */
  label?: string;
}

export interface Tally {
  passed: number;
  failures: string[];
  skipped?: number;
  /** How many of those that passed are refusals by both sides, which compare no output. */
  refused?: number;
}

export interface Folders {
  ours: string;
  gnu: string;
}

/** One character for each byte, so that comparing strings compares bytes. */
const asText = (bytes: Uint8Array) => new TextDecoder("latin1").decode(bytes);

export async function observe(bin: string, { argv, files = {}, stdin, env, stderr }: Case) {
  const cwd = Deno.makeTempDirSync();
  try {
    for (const [name, content] of Object.entries(files)) {
      Deno.mkdirSync(dirname(join(cwd, name)), { recursive: true });
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      Deno.writeFileSync(join(cwd, name), bytes);
    }
    const child = new Deno.Command(join(bin, argv[0]), {
      args: argv.slice(1),
      cwd,
      // With several threads, GNU miscounts its progress dots.
      env: { LC_ALL: "C", ...stderr && { OMP_NUM_THREADS: "1" }, ...env },
      stdin: stdin ? "piped" : "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    const feeding = stdin && new Blob([stdin.slice()]).stream().pipeTo(child.stdin).catch(() => {});
    const [output] = await Promise.all([child.output(), feeding]);
    const seen = new Map([["status", String(output.code)], ["stdout", asText(output.stdout)]]);
    if (stderr) seen.set("stderr", stderr.exec(asText(output.stderr))?.[0] ?? "");
    const bytes = new Map<string, Uint8Array>();
    for (const path of filesUnder(cwd)) {
      bytes.set(path.slice(cwd.length + 1), Deno.readFileSync(path));
    }
    for (const [name, content] of bytes) seen.set(name, asText(content));
    const messages = new TextDecoder().decode(output.stderr);
    return { seen, bytes, messages, crashed: !!output.signal };
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}

function firstDifference(ours: string | undefined, gnu: string | undefined): string {
  if (ours === undefined || gnu === undefined) {
    return `only ${gnu === undefined ? "we" : "GNU"} made it`;
  }
  let at = 0;
  while (ours[at] === gnu[at]) at++;
  const around = (text: string) => JSON.stringify(text.slice(Math.max(0, at - 100), at + 100));
  return `at byte ${at}\n    ours ${around(ours)}\n    GNU  ${around(gnu)}`;
}

const DEPARTURE = "GNU crashed or dropped text", REFUSAL = "both refused";

async function compareCase(folders: Folders, test: Case): Promise<string | undefined> {
  const ours = await observe(folders.ours, test), gnu = await observe(folders.gnu, test);
  const title = `${test.label ?? ""} ${test.argv.join(" ")}`.trim();
  if (ours.messages.includes("[internal]")) return `${title}: ${ours.messages}`;
  // The two documented departures that generated input runs into.
  if (gnu.crashed || gnu.seen.get("status") === "0" && gnu.messages.includes("invalid multibyte")) {
    return DEPARTURE;
  }
  for (const part of new Set([...gnu.seen.keys(), ...ours.seen.keys()])) {
    const [a, b] = [ours.seen.get(part), gnu.seen.get(part)];
    if (a === b) continue;
    const said = part === "status"
      ? `\n${ours.messages.slice(0, 400)}${gnu.messages.slice(0, 400)}`
      : "";
    return `${title}: ${part} differs, ${firstDifference(a, b)}${said}`;
  }
  return gnu.seen.get("status") === "0" ? undefined : REFUSAL;
}

export async function compareCases(folders: Folders, cases: Iterable<Case>): Promise<Tally> {
  const tally = { passed: 0, failures: [] as string[], skipped: 0, refused: 0 };
  const queue = Iterator.from(cases);
  await Promise.all(Array.from({ length: navigator.hardwareConcurrency }, async () => {
    for (const test of queue) {
      const failure = await compareCase(folders, test);
      if (failure === DEPARTURE) tally.skipped++;
      else if (failure === undefined || failure === REFUSAL) tally.passed++;
      else tally.failures.push(failure);
      if (failure === REFUSAL) tally.refused++;
    }
  }));
  return tally;
}
