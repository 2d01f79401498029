/**
 * The `msgconv` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgconv } from "../msgconv.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgconv, Deno.args);
