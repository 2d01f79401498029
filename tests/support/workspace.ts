import { assert, assertEquals } from "@std/assert";
import { dirname, join, resolve } from "@std/path";
import { inRepository } from "../../tools/support/repository.ts";

export const IS_WINDOWS = Deno.build.os === "windows";
export const IS_WINE = IS_WINDOWS && Deno.env.has("WINELOADER");

/** The commands under test: the launchers, or with `MSGKIT_BIN` any others, such as executables. */
export const BIN: string = resolve(Deno.env.get("MSGKIT_BIN") ?? inRepository("dist", "bin"));

/** Whether the commands are the executables of `.ci/executables`, which hold Deno 1.41. */
export const IS_OLD_RUNTIME = Deno.env.has("MSGKIT_OLD_RUNTIME");

export function commandPath(name: string): string {
  if (!IS_WINDOWS) return join(BIN, name);
  const hasExecutable = [...Deno.readDirSync(BIN)].some((file) => file.name === name + ".exe");
  return join(BIN, name + (hasExecutable ? ".exe" : ".cmd"));
}

interface RunOptions {
  stdin?: string | Uint8Array;
  env?: Record<string, string>;
}

/** A temporary folder to run commands in. Declare it with `using`. */
export class Workspace {
  readonly root: string = Deno.realPathSync(Deno.makeTempDirSync());

  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.root, { recursive: true });
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(name: string, content: string | Uint8Array): void {
    Deno.mkdirSync(dirname(this.path(name)), { recursive: true });
    if (typeof content === "string") Deno.writeTextFileSync(this.path(name), content);
    else Deno.writeFileSync(this.path(name), content);
  }

  bytes(name: string): Uint8Array {
    return Deno.readFileSync(this.path(name));
  }

  text(name: string): string {
    return Deno.readTextFileSync(this.path(name));
  }

  list(folder = "."): string[] {
    return [...Deno.readDirSync(this.path(folder))].map(({ name }) => name).sort();
  }

  /** Runs one of our commands. A string is split at spaces. */
  run(line: string | string[], options: RunOptions = {}) {
    const [name, ...args] = typeof line === "string" ? line.split(" ") : line;
    return this.spawn(commandPath(name), args, options);
  }

  /** Runs one of our commands, which must succeed, and gives its output. */
  async output(line: string | string[], options: RunOptions = {}): Promise<string> {
    const { code, stdout, stderr } = await this.run(line, options);
    assertEquals(code, 0, stderr);
    return stdout;
  }

  /** Runs one of our commands, which must fail cleanly, and gives its diagnostics. */
  async failure(line: string | string[], options: RunOptions = {}): Promise<string> {
    const { code, stderr } = await this.run(line, options);
    assertEquals(code, 1, stderr);
    assert(!/\[internal\]|^\s+at /m.test(stderr), stderr);
    return stderr;
  }

  async spawn(program: string, args: string[], { stdin, env }: RunOptions = {}) {
    const child = new Deno.Command(program, {
      args,
      cwd: this.root,
      env: { NO_COLOR: "1", ...env },
      stdin: stdin === undefined ? "null" : "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    const feeding = stdin !== undefined && new Blob([stdin.slice()]).stream().pipeTo(child.stdin);
    const [{ code, stdout, stderr }] = await Promise.all([child.output(), feeding]);
    const decoder = new TextDecoder();
    return { code, bytes: stdout, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
  }
}

/** Whether a program can be started, for tests that need one which a machine may lack. */
export function hasProgram(name: string, ...args: string[]): boolean {
  try {
    return new Deno.Command(name, { args: args.length > 0 ? args : ["--version"] }).outputSync()
      .success;
  } catch {
    return false;
  }
}

export function windowsTest(name: string, fn: () => Promise<void>): void {
  Deno.test({ name, fn, ignore: !IS_WINDOWS });
}

/** The references of a catalog, in order. */
export function references(catalog: string): string[] {
  return [...catalog.matchAll(/^#: (.*)/gm)].flatMap(([, line]) => line.split(" "));
}
