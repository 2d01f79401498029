/**
 * The `msgconv` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgconv } from "../gnu/msgconv.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msgconv, host.args);
