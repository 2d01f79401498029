import { IS_WINDOWS } from "./paths.ts";

/** The `--no-` flags keep Deno from reading the project files of the user's folder. */
const DENO_RUN = ["run", "--no-config", "--no-lock", "--no-npm", "--no-prompt", "-RWE"];

/** Scripts, by file name, that run a module with this Deno. `program` is it and its first words. */
export function launcherFiles(
  name: string,
  program: string[],
  windows = IS_WINDOWS,
): [file: string, text: string][] {
  const words = [Deno.execPath(), ...DENO_RUN, ...program];
  const forShell = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const forCmd = words.map((word) => `"${word.replaceAll("%", "%%")}"`).join(" ");
  const shell =
    `#!/bin/sh\n# Made by msgkit.\nDENO_NO_UPDATE_CHECK=1 DENO_NO_PACKAGE_JSON=1 exec ${forShell} "$@"\n`;
  const cmd = [
    "@echo off",
    "rem Made by msgkit.",
    "setlocal",
    "set DENO_NO_UPDATE_CHECK=1",
    "set DENO_NO_PACKAGE_JSON=1",
    `${forCmd} %*`,
    "",
  ];
  // Git Bash and MSYS run the shell script on Windows too.
  return windows ? [[name, shell], [name + ".cmd", cmd.join("\r\n")]] : [[name, shell]];
}
