/**
 * The `msgconv` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgconv } from "../gnu/msgconv.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgconv, Deno.args);
