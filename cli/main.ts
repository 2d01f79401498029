import { quote } from "../lib/catalog/diagnostic.ts";
import { SUBCOMMANDS, TOOLS } from "./commands.ts";
import { calledName } from "./install/called_name.ts";
import { type Command, runCommand } from "./args/command.ts";
import { usageError } from "../lib/options/arguments.ts";
import { host } from "./host/current.ts";

/** Runs `msgkit COMMAND ...`, or the command that this program is named after. */
export async function main(words: readonly string[]): Promise<void> {
  if (host.threads.isWorker) return (await import("./project/pool.ts")).serveJobs();
  const named = TOOLS.get(calledName());
  if (named) return runCommand(await named(), words);
  const load = TOOLS.get(words[0]) ?? SUBCOMMANDS.get(words[0]);
  if (load) return runCommand(await load(), words.slice(1));
  // What follows a mistyped command is not ours to parse.
  return runCommand(await overview(), words.slice(0, 1));
}

async function overview(): Promise<Command> {
  const rows = await Promise.all(
    [...TOOLS, ...SUBCOMMANDS].map(async ([name, load]) =>
      `  ${name.padEnd(14)}${(await load()).summary}`
    ),
  );
  return {
    name: "msgkit",
    usage: "COMMAND [ARGUMENT]...",
    summary: `The gettext toolchain.\n\nCommands:\n${rows.join("\n")}`,
    groups: [],
    notes: ["msgkit COMMAND --help describes a command."],
    run({ operands: [name] }) {
      throw usageError(name === undefined ? "give a command" : `unknown command ${quote(name)}`);
    },
  };
}
