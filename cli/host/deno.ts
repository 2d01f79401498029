import { errorCode } from "../../lib/files/disk.ts";
import { denoFlags } from "./deno_flags.ts";
import type { Ending, Host, OwnProgram, RunOptions, Threads } from "./host.ts";

const WORKER_NAME = "msgkit-worker";

const program: OwnProgram = {
  isStandalone: Deno.build.standalone,
  executable: () => Deno.execPath(),
  startedAs() {
    if (!Deno.build.standalone) return Deno.mainModule;
    // Only `process` knows the name of a symbolic link, but loading it takes about 13 ms.
    const { process } = Deno.build.os === "windows" ? { process: undefined } : globalThis;
    return process?.argv0 ?? Deno.execPath();
  },
  module: () => Deno.mainModule,
  launcher: {
    variables: ["DENO_NO_UPDATE_CHECK=1", "DENO_NO_PACKAGE_JSON=1"],
    flags: (command) => ["run", ...denoFlags(command)],
  },
  argumentFor: (module) => module,
};

const threads: Threads = {
  coreCount: () => navigator.hardwareConcurrency,
  start(task, take, fail) {
    const worker = new Worker(Deno.mainModule, { type: "module", name: WORKER_NAME });
    worker.onmessage = ({ data }) => take(data);
    worker.onerror = (event) => {
      event.preventDefault();
      fail();
    };
    worker.postMessage(task);
    return { stop: () => worker.terminate() };
  },
  isWorker: (globalThis as { name?: string }).name === WORKER_NAME,
  serve(work) {
    const scope = globalThis as unknown as Pick<Worker, "onmessage" | "postMessage">;
    scope.onmessage = ({ data }) => work(data, (value, moved) => scope.postMessage(value, moved));
  },
};

export const host: Host = {
  os: Deno.build.os,
  args: Deno.args,
  env: Deno.env,
  cwd: () => Deno.cwd(),
  disk: Deno,
  stdin: Deno.stdin,
  stdout: Deno.stdout,
  stderr: Deno.stderr,
  terminalColumns() {
    try {
      return Deno.consoleSize().columns;
    } catch {
      return undefined;
    }
  },
  // Deno.exit would keep Deno from saving the compiled code for the next run.
  setExitStatus: (status) => Deno.exitCode = status,
  atExit: (action) => addEventListener("unload", action),
  onSignal(signal, action) {
    Deno.addSignalListener(signal, action);
    return () => Deno.removeSignalListener(signal, action);
  },
  run,
  program,
  collectGarbage: (globalThis as { gc?: () => void }).gc,
  threads,
};

async function run(
  program: string,
  args: string[],
  { input, env, capture, signal }: RunOptions,
): Promise<Ending> {
  const stdin = input ? "piped" : "null", stdout = capture ? "piped" : "inherit";
  const child = new Deno.Command(program, { args, env, signal, stdin, stdout }).spawn();
  // Both at once, or a long text would fill the pipes and stop both sides.
  const [result] = await Promise.all([child.output(), input && feed(child, input)]);
  const output = capture ? result.stdout : new Uint8Array();
  return { status: result.code, signal: result.signal, output };
}

async function feed(child: Deno.ChildProcess, input: Uint8Array): Promise<void> {
  const writer = child.stdin.getWriter();
  try {
    if (input.length > 0) await writer.write(input);
    await writer.close();
  } catch (error) {
    if (errorCode(error) !== "EPIPE") throw error;
  }
}
