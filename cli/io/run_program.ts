import { catalogError, quote } from "../../lib/catalog/diagnostic.ts";
import { isClosedPipe } from "./streams.ts";

export interface ProgramOptions {
  /** Its standard input. Without this it has none. */
  input?: Uint8Array;
  env?: Record<string, string>;
  /** Whether its standard output is collected, rather than being ours. */
  capture?: boolean;
  signal?: AbortSignal;
  /** What to do if it cannot be started. */
  hint?: string;
}

/** Runs a program to its end. Throws if it cannot be started, or is killed. */
export async function runProgram(
  [program, ...args]: readonly string[],
  { input, env, capture, signal, hint }: ProgramOptions,
): Promise<{ status: number; output: Uint8Array }> {
  forgetLauncher();
  let child: Deno.ChildProcess;
  try {
    const stdin = input ? "piped" : "null", stdout = capture ? "piped" : "inherit";
    child = new Deno.Command(program, { args, env, signal, stdin, stdout }).spawn();
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    const cause = error instanceof Deno.errors.NotFound
      ? "no such program"
      : (error as Error).message.replace(/^Failed to spawn '.*?': | \(os error.*/gs, "");
    throw catalogError("program-failed", `cannot run ${quote(program)}: ${cause}`, { hint });
  }
  // Both at once, or a long text would fill the pipes and stop both sides.
  const [result] = await Promise.all([child.output(), input && feed(child, input)]);
  if (result.signal) {
    throw catalogError("program-failed", `${quote(program)} was ended by ${result.signal}`);
  }
  return { status: result.code, output: capture ? result.stdout : new Uint8Array() };
}

/** What a launcher sets is for this process. It would mislead a msgkit or a Deno that we start. */
function forgetLauncher(): void {
  if (!Deno.env.has("MSGKIT_CALLED_AS")) return;
  for (const name of ["MSGKIT_CALLED_AS", "DENO_NO_PACKAGE_JSON"]) Deno.env.delete(name);
}

async function feed(child: Deno.ChildProcess, input: Uint8Array): Promise<void> {
  const writer = child.stdin.getWriter();
  try {
    if (input.length > 0) await writer.write(input);
    await writer.close();
  } catch (error) {
    // A program need not read its input.
    if (!isClosedPipe(error)) throw error;
  }
}
