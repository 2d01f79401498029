import { IS_WINDOWS, splitPath } from "../io/paths.ts";

/** The command that a path names: `C:\bin\MSGFMT.EXE` is `msgfmt`. */
export function commandName(path: string, windows = IS_WINDOWS): string {
  const name = splitPath(path, windows)[1].replace(/\.(?:exe|cmd|js)$/i, "");
  return windows ? name.toLowerCase() : name;
}

/** The name that this program was started under, be it an executable, a launcher or a script. */
export function calledName(): string {
  if (!Deno.build.standalone) {
    return commandName(Deno.env.get("MSGKIT_CALLED_AS") ?? Deno.mainModule);
  }
  // Only `process` knows the name of a symbolic link, but loading it takes about 13 ms.
  const { process } = IS_WINDOWS ? { process: undefined } : globalThis;
  return commandName(process?.argv0 ?? Deno.execPath());
}

export const WORKER_NAME = "msgkit-worker";

/** Whether this is one of the threads of a project command, which all run the same program. */
export function isWorker(): boolean {
  return (globalThis as { name?: string }).name === WORKER_NAME;
}
