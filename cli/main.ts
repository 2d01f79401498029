import { listCommands, SUBCOMMANDS, TOOLS } from "./commands.ts";
import { calledName } from "./install/called_name.ts";
import { runCommand } from "./args/command.ts";
import { host } from "./host/current.ts";

/** Runs `msgkit COMMAND ...`, or the command that this program is named after. */
export async function main(words: readonly string[]): Promise<void> {
  if (host.threads.isWorker) return (await import("./project/pool.ts")).serveJobs();
  const named = TOOLS.get(calledName());
  if (named) return runCommand(await named(), words);
  const load = TOOLS.get(words[0]) ?? SUBCOMMANDS.get(words[0]);
  if (load) return runCommand(await load(), words.slice(1));
  const { overview } = await import("./args/overview.ts");
  // What follows a mistyped command is not ours to parse.
  return runCommand(overview(await listCommands()), words.slice(0, 1));
}
