// All that the commands ask of the runtime. `deno.ts` and `node.ts` each provide it.

import type { Disk, OpenFile } from "../../lib/files/disk.ts";

export interface Host {
  /** `linux`, `darwin`, `windows` and so on. */
  os: string;
  args: readonly string[];
  env: { get(name: string): string | undefined; delete(name: string): void };
  cwd(): string;
  disk: HostDisk;
  stdin: Reader & Stream;
  stdout: Writer;
  stderr: Writer;
  /** Undefined if there is no terminal. */
  terminalColumns(): number | undefined;
  setExitStatus(status: number): void;
  atExit(action: () => void): void;
  /** Calls `action` in place of ending the process. Gives the function that undoes this. */
  onSignal(signal: Signal, action: () => void): () => void;
  /** Throws the system's error if the program cannot be started. */
  run(program: string, args: string[], options: RunOptions): Promise<Ending>;
  /** Frees this thread's garbage now, where the runtime was told to put that off. */
  collectGarbage?: (() => void) | undefined;
  program: OwnProgram;
  threads: Threads;
}

/** Like `Disk`, a subset of Deno's calls. */
export interface HostDisk extends Disk {
  openSync(path: string, options: { write: true; createNew?: true; mode?: number }): OpenFile;
  openSync(path: string): Reader & { close(): void };
  mkdirSync(path: string, options?: { recursive: true }): void;
  removeSync(path: string, options?: { recursive: true }): void;
  makeTempDirSync(options: { prefix: string }): string;
  writeTextFileSync(path: string, text: string, options: { mode: number }): void;
  copyFileSync(from: string, to: string): void;
  linkSync(target: string, path: string): void;
  symlinkSync(target: string, path: string): void;
  utimeSync(path: string, accessed: Date, modified: Date): void;
}

export interface Stream {
  isTerminal(): boolean;
}

export interface Reader {
  /** Null at the end. */
  readSync(into: Uint8Array): number | null;
}

export interface Writer extends Stream {
  writeSync(bytes: Uint8Array): number;
}

export type Signal = "SIGINT" | "SIGTERM" | "SIGHUP";

export interface RunOptions {
  /** Its standard input, which it need not read. Without this it has none. */
  input?: Uint8Array;
  /** Variables beside ours. */
  env?: Record<string, string>;
  /** Whether its standard output is collected, rather than being ours. */
  capture?: boolean;
  signal?: AbortSignal;
}

export interface Ending {
  status: number;
  /** The signal that ended it, if one did. */
  signal: string | null;
  output: Uint8Array;
}

export interface OwnProgram {
  /** Whether the runtime and our code are one executable. */
  isStandalone: boolean;
  /** The path of that executable, or else of the runtime. */
  executable(): string;
  /** The path or URL that it was started by. It may be a link's. */
  startedAs(): string;
  /** The URL of the main module. */
  module(): string;
  /** What a launcher sets, as `NAME=VALUE`, and what it puts between the runtime and the module. */
  launcher: { variables: readonly string[]; flags(command: string): string[] };
  /** A module's URL as the runtime's command line takes it. */
  argumentFor(module: string): string;
}

export interface Threads {
  coreCount(): number;
  /** Runs the main module again on another thread, and sends it `task`. */
  start<Reply>(task: unknown, take: (reply: Reply) => void, fail: () => void): { stop(): void };
  /** Whether this is such a thread. */
  isWorker: boolean;
  /** Waits there for the task. The buffers that are `moved` with a reply become empty here. */
  serve<Task>(
    work: (task: Task, reply: (value: unknown, moved: ArrayBuffer[]) => void) => void,
  ): void;
}
