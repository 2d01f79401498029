/**
 * The `msgcat` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgcat } from "../gnu/msgcat.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msgcat, host.args);
