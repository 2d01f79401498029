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
  // Only the help lists the commands, and loading them all takes long.
  const commands = ["--version", "-V"].includes(words[0]) ? [] : await listCommands();
  // What follows a mistyped command is not ours to parse.
  return runCommand(overview(commands), words.slice(0, 1));
}
