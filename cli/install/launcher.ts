import { IS_WINDOWS } from "../io/paths.ts";
import { batchFiles } from "./batch_file.ts";
import { DENO_FLAGS } from "./deno_flags.ts";

/** Every launcher of any release holds this text, and so does every executable, in its `--version`. */
export const OWN_MARK = "msgkit) 1.0";

const ENVIRONMENT = ["DENO_NO_UPDATE_CHECK=1", "DENO_NO_PACKAGE_JSON=1"];

/** The scripts, by file name, that run a module with this Deno as the command `name`. */
export function launcherFiles(
  name: string,
  module: string,
  windows = IS_WINDOWS,
): [file: string, text: string][] {
  const words = [Deno.execPath(), "run", ...DENO_FLAGS, module];
  const title = `Launcher for ${name} (${OWN_MARK}`;
  const forShell = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const shell = `#!/bin/sh\n# ${title}\n` +
    `${ENVIRONMENT.join(" ")} MSGKIT_CALLED_AS="$0" exec ${forShell} "$@"\n`;
  if (!windows) return [[name, shell]];
  const variables = [...ENVIRONMENT, "MSGKIT_CALLED_AS=%~n0"];
  // Git Bash and MSYS run the shell script on Windows too.
  return [[name, shell], ...batchFiles(name, title, variables, words)];
}
