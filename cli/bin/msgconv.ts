/**
 * The `msgconv` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgconv } from "../gnu/msgconv.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgconv, Deno.args);
