import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { errorCode } from "../../lib/files/disk.ts";
import { nodeDisk } from "../../lib/files/node_disk.ts";
import type {
  Ending,
  Host,
  HostDisk,
  OwnProgram,
  Reader,
  RunOptions,
  Threads,
  Writer,
} from "./host.ts";

/** The modules that few runs need. Each takes milliseconds to load. */
interface RareModules {
  child_process: typeof import("node:child_process");
  os: typeof import("node:os");
  "stream/consumers": typeof import("node:stream/consumers");
  tty: typeof import("node:tty");
  worker_threads: typeof import("node:worker_threads");
}

function load<Name extends keyof RareModules>(name: Name): RareModules[Name] {
  return createRequire(import.meta.url)("node:" + name);
}

// Importing node:process would set up its streams, which makes the pipes behind them non-blocking.
const { process } = globalThis;

const IS_WINDOWS = process.platform === "win32";

/** Marks our threads, as the last word of their `process.argv`. No command line can hold a NUL. */
const WORKER_MARK = "\0msgkit-worker";

const isTerminal = (descriptor: number): boolean => load("tty").isatty(descriptor);

function reader(descriptor: number): Reader & { close(): void } {
  return {
    readSync(into) {
      try {
        return fs.readSync(descriptor, into) || null;
      } catch (error) {
        // That is how a pipe ends on Windows.
        if (errorCode(error) === "EOF") return null;
        throw error;
      }
    },
    close: () => fs.closeSync(descriptor),
  };
}

function writer(descriptor: number, name: "stdout" | "stderr"): Writer {
  return {
    isTerminal: () => isTerminal(descriptor),
    writeSync(bytes) {
      if (!IS_WINDOWS || !isTerminal(descriptor)) return fs.writeSync(descriptor, bytes);
      // Only the stream converts UTF-8 for a console.
      process[name].write(bytes);
      return bytes.length;
    },
  };
}

const common = nodeDisk(fs);

const disk: HostDisk = {
  ...common,
  openSync:
    ((path: string, options?: { write: true }) =>
      options ? common.openSync(path, options) : reader(fs.openSync(path, "r"))) as HostDisk[
        "openSync"
      ],
  mkdirSync: (path, options) => void fs.mkdirSync(path, options),
  removeSync: (path, options) => options ? fs.rmSync(path, options) : fs.unlinkSync(path),
  makeTempDirSync: ({ prefix }) => fs.mkdtempSync(`${load("os").tmpdir()}/${prefix}`),
  writeTextFileSync: fs.writeFileSync,
  copyFileSync: fs.copyFileSync,
  linkSync: fs.linkSync,
  symlinkSync: fs.symlinkSync,
  utimeSync: fs.utimesSync,
};

const program: OwnProgram = {
  isStandalone: false,
  executable: () => process.execPath,
  startedAs: () => process.argv[1] ?? "",
  module: () => pathToFileURL(fs.realpathSync(process.argv[1])).href,
  launcher: { variables: [], flags: () => [] },
  argumentFor: (module) => fileURLToPath(module),
};

const threads: Threads = {
  coreCount: () => load("os").availableParallelism(),
  start(task, take, fail) {
    const { Worker } = load("worker_threads");
    const worker = new Worker(new URL(program.module()), { argv: [WORKER_MARK] });
    worker.on("message", take).on("error", fail).postMessage(task);
    return { stop: () => void worker.terminate() };
  },
  isWorker: process.argv.at(-1) === WORKER_MARK,
  serve(work) {
    const port = load("worker_threads").parentPort!;
    port.on("message", (task) => work(task, (value, moved) => port.postMessage(value, moved)));
  },
};

export const host: Host = {
  os: IS_WINDOWS ? "windows" : process.platform,
  args: process.argv.slice(2),
  env: { get: (name) => process.env[name], delete: (name) => delete process.env[name] },
  cwd: () => process.cwd(),
  disk,
  stdin: { ...reader(0), isTerminal: () => isTerminal(0) },
  stdout: writer(1, "stdout"),
  stderr: writer(2, "stderr"),
  terminalColumns: () => isTerminal(2) ? process.stderr.columns : undefined,
  setExitStatus: (status) => process.exitCode = status,
  atExit: (action) => process.on("exit", action),
  onSignal(signal, action) {
    process.on(signal, action);
    return () => process.off(signal, action);
  },
  run,
  program,
  threads,
};

function run(
  program: string,
  args: string[],
  { input, env, capture, signal }: RunOptions,
): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const child = load("child_process").spawn(program, args, {
      env: { ...process.env, ...env },
      stdio: [input ? "pipe" : "ignore", capture ? "pipe" : "inherit", "inherit"],
    });
    signal?.addEventListener("abort", () => child.kill());
    const output = child.stdout ? load("stream/consumers").arrayBuffer(child.stdout) : undefined;
    child.stdin?.on("error", (error) => errorCode(error) === "EPIPE" || reject(error)).end(input);
    child.on("error", reject).on("close", async (status, signal) => {
      resolve({ status: status ?? 1, signal, output: new Uint8Array(await output ?? []) });
    });
  });
}
