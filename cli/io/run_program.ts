import { catalogError, quote } from "../../lib/catalog/diagnostic.ts";
import { errorCode, isRefusal } from "../../lib/files/disk.ts";
import { host } from "../host/current.ts";
import type { RunOptions } from "../host/host.ts";

export interface ProgramOptions extends RunOptions {
  /** What to do if it cannot be started. */
  hint?: string;
}

/** Runs a program to its end. Throws if it cannot be started, or is killed. */
export async function runProgram(
  [program, ...args]: readonly string[],
  options: ProgramOptions,
): Promise<{ status: number; output: Uint8Array }> {
  forgetLauncher();
  const ending = await host.run(program, args, options).catch((error) => {
    if (isRefusal(error)) throw error;
    const message = `cannot run ${quote(program)}: ${whyNotStarted(error)}`;
    throw catalogError("program-failed", message, { hint: options.hint });
  });
  if (!ending.signal) return ending;
  throw catalogError("program-failed", `${quote(program)} was ended by ${ending.signal}`);
}

const CAUSES: Record<string, string> = {
  ENOENT: "no such program",
  EACCES: "Permission denied",
  E2BIG: "Argument list too long",
};

function whyNotStarted(error: Error): string {
  return CAUSES[errorCode(error)] ??
    error.message.replace(/^Failed to spawn '.*?': | \(os error.*/gs, "");
}

/** What a launcher sets is for this process. It would mislead a msgkit or a Deno that we start. */
function forgetLauncher(): void {
  if (host.env.get("MSGKIT_CALLED_AS") === undefined) return;
  for (const name of ["MSGKIT_CALLED_AS", "DENO_NO_PACKAGE_JSON"]) host.env.delete(name);
}
