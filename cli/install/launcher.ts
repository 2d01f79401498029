import { IS_WINDOWS } from "../io/paths.ts";

/** Every launcher holds this text, and so does every executable, in its `--version`. */
export const OWN_MARK = " (msgkit) 1.0";

/** These keep Deno from reading the project files of the user's folder, and from asking. */
const DENO_RUN = ["run", "--no-config", "--no-lock", "--no-prompt", "-RWE"];

/** V8's defaults suit a server. These suit a run of a few hundred milliseconds. */
const V8_FLAGS = "--v8-flags=" + [
  // Deno keeps compiled code for the next run, but only what is compiled before the program starts.
  "--no-lazy",
  // The last optimising tier finishes too late to repay its work.
  "--no-turbofan",
  // A catalog lives to the end: full collections free little, and a large nursery only takes memory.
  "--initial-old-space-size=512",
  "--min-semi-space-size=8",
  "--max-semi-space-size=8",
  // The other cores are busy compiling, or with other catalogs.
  "--no-parallel-scavenge",
].join(",");

const ENVIRONMENT = ["DENO_NO_UPDATE_CHECK=1", "DENO_NO_PACKAGE_JSON=1"];

/** The scripts, by file name, that run a module with this Deno as the command `name`. */
export function launcherFiles(
  name: string,
  module: string,
  windows = IS_WINDOWS,
): [file: string, text: string][] {
  const words = [Deno.execPath(), ...DENO_RUN, V8_FLAGS, module];
  const title = `Launcher for ${name}${OWN_MARK}`;
  const forShell = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const shell = `#!/bin/sh\n# ${title}\n` +
    `${ENVIRONMENT.join(" ")} MSGKIT_CALLED_AS="$0" exec ${forShell} "$@"\n`;
  if (!windows) return [[name, shell]];
  const cmd = [
    "@echo off",
    `rem ${title}`,
    "setlocal",
    ...[...ENVIRONMENT, "MSGKIT_CALLED_AS=%~n0"].map((setting) => `set "${setting}"`),
    words.map((word) => `"${word.replaceAll("%", "%%")}"`).join(" ") + " %*",
  ];
  // Git Bash and MSYS run the shell script on Windows too.
  return [[name, shell], [name + ".cmd", cmd.join("\r\n") + "\r\n"]];
}
