import { IS_WINDOWS } from "../io/paths.ts";
import { batchFiles } from "./batch_file.ts";
import { host } from "../host/current.ts";

/** Every launcher of any release holds this text, and so does every executable, in its `--version`. */
export const OWN_MARK = "msgkit) 1.0";

/** The scripts, by file name, that run a module with this runtime as the command `name`. */
export function launcherFiles(
  name: string,
  module: string,
  windows = IS_WINDOWS,
): [file: string, text: string][] {
  const { executable, launcher, argumentFor } = host.program;
  const words = [executable(), ...launcher.flags(name), argumentFor(module)];
  const title = `Launcher for ${name} (${OWN_MARK}`;
  const forShell = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const shell = `#!/bin/sh\n# ${title}\n` +
    [...launcher.variables, `MSGKIT_CALLED_AS="$0" exec ${forShell} "$@"\n`].join(" ");
  if (!windows) return [[name, shell]];
  const variables = [...launcher.variables, "MSGKIT_CALLED_AS=%~n0"];
  // Git Bash and MSYS run the shell script on Windows too.
  return [[name, shell], ...batchFiles(name, title, variables, words)];
}
