/**
 * The `msggrep` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msggrep } from "../gnu/msggrep.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msggrep, host.args);
