import { quote } from "../../lib/catalog/diagnostic.ts";
import { listChoices, usageError } from "../../lib/options/arguments.ts";
import type { Command } from "../args/command.ts";
import type { ListedCommand } from "../args/overview.ts";
import { writeStdout } from "../io/streams.ts";
import { bashScript } from "./bash.ts";
import { fishScript } from "./fish.ts";
import { type Grammar, grammarOf } from "./grammar.ts";
import { powershellScript } from "./powershell.ts";
import { zshScript } from "./zsh.ts";

const SHELLS: ReadonlyMap<string, (grammar: Grammar) => string> = new Map([
  ["bash", bashScript],
  ["zsh", zshScript],
  ["fish", fishScript],
  ["powershell", powershellScript],
]);

const SHELL_NAMES = [...SHELLS.keys()];

/** The command that describes these commands to a shell. */
export const completionsCommand = (listCommands: () => Promise<ListedCommand[]>): Command => ({
  name: "msgkit completions",
  usage: "SHELL",
  operandChoices: SHELL_NAMES,
  summary: "Print the script with which a shell completes these commands.",
  groups: [],
  notes: [
    `SHELL is ${listChoices(SHELL_NAMES)}. Save the script, and load it when the shell starts.`,
  ],
  async run({ operands }) {
    const hint = `choose ${listChoices(SHELL_NAMES)}`;
    if (operands.length !== 1) throw usageError("give one shell", hint);
    const script = SHELLS.get(operands[0]);
    if (!script) throw usageError(`unknown shell ${quote(operands[0])}`, hint);
    writeStdout(script(grammarOf(await listCommands())));
  },
});
