import { quote } from "../../lib/catalog/diagnostic.ts";
import { groupBy } from "../../lib/catalog/group_by.ts";
import { usageError } from "../../lib/options/arguments.ts";
import type { Command } from "./command.ts";
import type { CommandDescription } from "./help.ts";

/** A command, and its place in the table of commands. */
export interface ListedCommand {
  /** What follows `msgkit` to run it. */
  word: string;
  /** The title of its group. */
  group: string;
  /** Whether it also runs without `msgkit` before it. */
  hasOwnName: boolean;
  command: Command;
}

/** What `msgkit` says about itself, apart from its commands. */
export const MSGKIT: CommandDescription = {
  name: "msgkit",
  usage: "COMMAND [ARGUMENT]...",
  summary: "The gettext toolchain.",
  groups: [],
  notes: ["msgkit COMMAND --help describes a command."],
};

/** `msgkit` without a command that it knows. Its help lists them. */
export function overview(commands: ListedCommand[]): Command {
  const width = Math.max(...commands.map(({ word }) => word.length));
  const lists = [...groupBy(commands, ({ group }) => group)].map(([title, members]) =>
    [
      `${title}:`,
      ...members.map(({ word, command }) => `  ${word.padEnd(width)}  ${command.summary}`),
    ].join("\n")
  );
  return {
    ...MSGKIT,
    summary: [MSGKIT.summary, ...lists].join("\n\n"),
    run({ operands: [name] }) {
      throw usageError(name === undefined ? "give a command" : `unknown command ${quote(name)}`);
    },
  };
}
