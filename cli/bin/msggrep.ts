/**
 * The `msggrep` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msggrep } from "../gnu/msggrep.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msggrep, Deno.args);
